//! The one type for every spectral sequence.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::Arc;

use super::filtered::Summands;
use super::{Bidegree, Page};
use crate::field::sharing::{Convert, Loan};
use crate::{Degree, Error, Field, GradedDimension, Matrix, Result};

/// Finds `F^p Hⁿ` from `n` and `p`, if it is neither zero nor everything.
type Step<F> = dyn Fn(Degree, Degree) -> Result<Matrix<F>> + Send + Sync;

/// A spectral sequence with all its pages. Each constructor says what its first page and its limit are.
/// Cloning is cheap.
#[derive(Clone)]
pub struct SpectralSequence<F: Field> {
    name: &'static str,
    first_page: usize,
    summands: Arc<Summands>,
    step: Arc<Step<F>>,
}

impl<F: Field> SpectralSequence<F> {
    pub(super) fn new(
        name: &'static str,
        first_page: usize,
        summands: Summands,
        step: impl Fn(Degree, Degree) -> Result<Matrix<F>> + Send + Sync + 'static,
    ) -> Self {
        SpectralSequence { name, first_page, summands: Arc::new(summands), step: Arc::new(step) }
    }

    /// The number of its first page: 1 or 2.
    pub fn first_page(&self) -> usize {
        self.first_page
    }

    /// The number of the first page from which all differentials vanish. That page is `E_∞`.
    pub fn degenerates_at(&self) -> usize {
        self.summands.pairs.keys().next_back().map_or(self.first_page, |last| last + 1)
    }

    /// `E_r`, for any `r` from the first page on.
    pub fn page(&self, r: usize) -> Result<Page<F>> {
        if r < self.first_page {
            return Err(Error::invalid(format!("there is no page {r}: the first is page {}", self.first_page)));
        }
        Ok(self.existing_page(r))
    }

    /// The pages from the first to that at which it degenerates.
    pub fn pages(&self) -> impl Iterator<Item = Page<F>> + '_ {
        (self.first_page..=self.degenerates_at()).map(|r| self.existing_page(r))
    }

    /// The pages with a differential that is not zero, and the last. The others repeat the terms of the next.
    pub(crate) fn distinct_pages(&self) -> impl Iterator<Item = Page<F>> + '_ {
        self.summands.pairs.keys().copied().chain([self.degenerates_at()]).map(|r| self.existing_page(r))
    }

    fn existing_page(&self, r: usize) -> Page<F> {
        let mut terms: BTreeMap<Bidegree, usize> = self.summands.singles.clone();
        for (&later, pairs) in self.summands.pairs.range(r..) {
            for (&source, count) in pairs {
                *terms.entry(source).or_default() += count;
                *terms.entry(super::page::target(source, later)).or_default() += count;
            }
        }
        Page::new(r, terms, self.summands.pairs.get(&r).cloned().unwrap_or_default())
    }

    /// The dimensions of the limit `Hⁿ`.
    pub fn limit(&self) -> GradedDimension {
        self.summands.singles.iter().map(|((p, q), &dimension)| (p + q, dimension)).collect()
    }

    /// `F^p Hⁿ`: a basis of it, as columns in the basis of the limit that the constructor names.
    pub fn filtration(&self, n: Degree, p: Degree) -> Result<Matrix<F>> {
        let from_p_on = self.summands.singles.range((p, Degree::MIN)..);
        let dimension: usize = from_p_on.filter(|((p, q), _)| p + q == n).map(|(_, dimension)| dimension).sum();
        let whole = self.limit()[n];
        if dimension == 0 {
            Ok(Matrix::zero(whole, 0))
        } else if dimension == whole {
            Ok(Matrix::identity(whole))
        } else {
            (self.step)(n, p)
        }
    }

    pub(crate) fn heading(&self) -> String {
        format!("{} over {}, which degenerates at page {}", self.name, F::name(), self.degenerates_at())
    }
}

impl<F: Field, G: Field> Convert<G> for SpectralSequence<F> {
    type Converted = SpectralSequence<G>;

    fn convert(&self, _: &mut Loan) -> SpectralSequence<G> {
        let SpectralSequence { name, first_page, summands, step } = self.clone();
        SpectralSequence {
            name,
            first_page,
            summands,
            step: Arc::new(move |n, p| Loan::later::<F, G, _>(|_| step(n, p))),
        }
    }
}

/// A table for each page whose differential is not zero, and for the last.
impl<F: Field> fmt::Display for SpectralSequence<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.heading())?;
        for (i, page) in self.distinct_pages().enumerate() {
            if i == crate::text::shown(f) {
                return f.write_str("\n…");
            }
            f.write_str("\n")?;
            page.fmt(f)?;
        }
        Ok(())
    }
}

crate::debug_as_display!([F: Field] SpectralSequence<F>);
