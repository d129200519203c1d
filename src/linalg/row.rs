//! One row of a sparse matrix, borrowed.

use std::ops::Range;

use super::Id;

/// The non-zero entries of a row, by ascending column. `I` is what the columns stand for.
pub(crate) struct Row<'a, F, I = u32> {
    pub(crate) columns: &'a [I],
    pub(crate) values: &'a [F],
}

impl<F, I> Clone for Row<'_, F, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F, I> Copy for Row<'_, F, I> {}

impl<F: PartialEq, I: Id> PartialEq for Row<'_, F, I> {
    fn eq(&self, other: &Self) -> bool {
        self.columns == other.columns && self.values == other.values
    }
}

impl<'a, F: Clone, I: Id> Row<'a, F, I> {
    /// The same row, with its columns as another kind of position.
    #[inline]
    pub(crate) fn cast<J: Id>(self) -> Row<'a, F, J> {
        Row { columns: bytemuck::cast_slice(self.columns), values: self.values }
    }

    #[inline]
    pub(crate) fn iter(self) -> impl DoubleEndedIterator<Item = (I, &'a F)> + Clone {
        self.columns.iter().copied().zip(self.values)
    }

    #[inline]
    pub(crate) fn cloned(self) -> impl DoubleEndedIterator<Item = (I, F)> {
        self.iter().map(|(column, value)| (column, value.clone()))
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        self.columns.len()
    }

    #[inline]
    pub(crate) fn is_empty(self) -> bool {
        self.columns.is_empty()
    }

    #[inline]
    pub(crate) fn get(self, column: I) -> Option<&'a F> {
        self.columns.binary_search(&column).ok().map(|i| &self.values[i])
    }

    /// Some of the entries, by their places in this row.
    #[inline]
    pub(crate) fn slice(self, entries: Range<usize>) -> Self {
        Row { columns: &self.columns[entries.clone()], values: &self.values[entries] }
    }

    /// The entries left of `column`.
    #[inline]
    pub(crate) fn before(self, column: I) -> Self {
        self.slice(0..self.columns.partition_point(|&other| other < column))
    }

    /// The entries in `column` and right of it.
    #[inline]
    pub(crate) fn starting_at(self, column: I) -> Self {
        self.slice(self.columns.partition_point(|&other| other < column)..self.len())
    }
}
