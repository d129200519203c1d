//! Degrees and graded dimensions.

use std::collections::BTreeMap;
use std::fmt;
use std::ops::Index;

/// A cohomological degree.
pub type Degree = i64;

/// The dimension of a graded vector space in each degree. Index it by any degree.
///
/// ```
/// use posheaf::GradedDimension;
/// let sphere = GradedDimension::from([(0, 1), (2, 1)]);
/// assert_eq!((sphere[1], sphere.euler_characteristic()), (0, 2));
/// assert_eq!(sphere.to_string(), "{0: 1, 2: 1}");
/// ```
#[derive(Clone, Default, PartialEq, Eq, Hash, serde::Serialize)]
#[serde(transparent)]
pub struct GradedDimension(BTreeMap<Degree, usize>);

impl GradedDimension {
    /// The degrees with non-zero dimension, ascending, each with its dimension.
    pub fn iter(&self) -> impl DoubleEndedIterator<Item = (Degree, usize)> + '_ {
        self.0.iter().map(|(&degree, &dimension)| (degree, dimension))
    }

    /// Whether every dimension is zero.
    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// The sum of the dimensions.
    pub fn total(&self) -> usize {
        self.0.values().sum()
    }

    /// The alternating sum of the dimensions.
    pub fn euler_characteristic(&self) -> i64 {
        self.iter().map(|(degree, n)| if degree % 2 == 0 { n as i64 } else { -(n as i64) }).sum()
    }

    /// The graded dimension of the linear dual: degree `d` moves to `−d`.
    pub fn dual(&self) -> Self {
        self.iter().map(|(degree, n)| (degree.saturating_neg(), n)).collect()
    }

    pub(crate) fn add(&mut self, degree: Degree, dimension: usize) {
        if dimension > 0 {
            *self.0.entry(degree).or_default() += dimension;
        }
    }

    pub(crate) fn remove(&mut self, degree: Degree, dimension: usize) {
        match self[degree] - dimension {
            0 => self.0.remove(&degree),
            left => self.0.insert(degree, left),
        };
    }
}

impl Index<Degree> for GradedDimension {
    type Output = usize;

    fn index(&self, degree: Degree) -> &usize {
        self.0.get(&degree).unwrap_or(&0)
    }
}

/// Dimensions in a repeated degree add up.
impl FromIterator<(Degree, usize)> for GradedDimension {
    fn from_iter<I: IntoIterator<Item = (Degree, usize)>>(pairs: I) -> Self {
        let mut sum = Self::default();
        pairs.into_iter().for_each(|(degree, dimension)| sum.add(degree, dimension));
        sum
    }
}

impl<const N: usize> From<[(Degree, usize); N]> for GradedDimension {
    fn from(pairs: [(Degree, usize); N]) -> Self {
        pairs.into_iter().collect()
    }
}

impl fmt::Display for GradedDimension {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{:?}", self.0))
    }
}

crate::debug_as_display!([] GradedDimension);
