//! Bounded complexes of sheaves and their maps.

use std::collections::{BTreeMap, BTreeSet};
use std::fmt;

use super::{Sheaf, SheafMap};
use crate::error::check_fit;
use crate::field::sharing::{apply, convertible, shared};
use crate::field::sign;
use crate::linalg::Subquotient;
use crate::{Degree, Error, Field, Matrix, Poset, Result, budget, limits, sample};

/// A bounded complex of sheaves, with `d² = 0`.
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct SheafComplex<F: Field> {
    poset: Poset,
    /// The non-zero terms.
    terms: BTreeMap<Degree, Sheaf<F>>,
    /// The non-zero differentials, by the degree that they leave.
    differentials: BTreeMap<Degree, SheafMap<F>>,
}

fn by_degree<T>(items: impl IntoIterator<Item = (Degree, T)>, what: &str) -> Result<BTreeMap<Degree, T>> {
    let mut map = BTreeMap::new();
    for (degree, item) in items {
        limits::check_degree(degree)?;
        if map.insert(degree, item).is_some() {
            return Err(Error::Repeated { what: format!("the {what} in degree {degree}") });
        }
    }
    Ok(map)
}

// These two only insert. Removing from a map, or collecting one, is far more code to compile for each field.
fn in_degree_zero<T>(item: T) -> BTreeMap<Degree, T> {
    let mut map = BTreeMap::new();
    map.insert(0, item);
    map
}

fn without<T>(items: BTreeMap<Degree, T>, is_zero: fn(&T) -> bool) -> BTreeMap<Degree, T> {
    let mut kept = BTreeMap::new();
    kept.extend(items.into_iter().filter(|(_, item)| !is_zero(item)));
    kept
}

/// The name of an element where a matrix into `target` is not zero.
fn witness<F: Field>(matrix: &Matrix<F>, target: &Sheaf<F>) -> Option<String> {
    matrix.entries().next().map(|(row, _, _)| target.poset().name(target.owner(row)))
}

impl<F: Field> SheafComplex<F> {
    /// The complex with these terms, and these differentials, each by the degree that it leaves.
    /// A term that a differential implies may be left out; all else that is left out is zero.
    pub fn new(
        poset: &Poset,
        terms: impl IntoIterator<Item = (Degree, Sheaf<F>)>,
        differentials: impl IntoIterator<Item = (Degree, SheafMap<F>)>,
    ) -> Result<Self> {
        let (mut terms, differentials) = (by_degree(terms, "term")?, by_degree(differentials, "differential")?);
        for (&degree, d) in &differentials {
            for (at, sheaf) in [(degree, d.source()), (degree + 1, d.target())] {
                if terms.entry(at).or_insert_with(|| sheaf.clone()) != sheaf {
                    return Err(Error::invalid(format!(
                        "the differential from degree {degree} does not fit the term in degree {at}"
                    )));
                }
            }
        }
        terms.values().try_for_each(|term| poset.check_same(term.poset(), "the complex and one of its terms"))?;
        limits::check("the total dimension of a complex", terms.values().map(Sheaf::len).sum(), limits::GENERATORS)?;
        for (&degree, d) in &differentials {
            let Some(next) = differentials.get(&(degree + 1)) else { continue };
            if let Some(element) = witness(&next.matrix().times(d.matrix()), next.target()) {
                return Err(Error::NotAComplex { degree, element });
            }
        }
        Ok(Self::trusted(poset, terms, differentials))
    }

    pub(crate) fn trusted(
        poset: &Poset,
        terms: BTreeMap<Degree, Sheaf<F>>,
        differentials: BTreeMap<Degree, SheafMap<F>>,
    ) -> Self {
        let (terms, differentials) = (without(terms, Sheaf::is_zero), without(differentials, SheafMap::is_zero));
        budget::or_refuse(terms.keys().copied().try_for_each(limits::check_degree));
        debug_assert!(differentials.iter().all(|(degree, d)| {
            differentials.get(&(degree + 1)).is_none_or(|next| next.matrix().sampled_product(d.matrix()).is_zero())
        }));
        SheafComplex { poset: poset.clone(), terms, differentials }
    }

    /// The poset that it lives on.
    pub fn poset(&self) -> &Poset {
        &self.poset
    }

    /// The non-zero terms, by ascending degree.
    pub fn terms(&self) -> impl Iterator<Item = (Degree, &Sheaf<F>)> {
        self.terms.iter().map(|(&degree, term)| (degree, term))
    }

    /// The term in a degree.
    pub fn term(&self, degree: Degree) -> Sheaf<F> {
        self.terms.get(&degree).cloned().unwrap_or_else(|| Sheaf::zero(&self.poset))
    }

    /// The differential that leaves a degree.
    pub fn differential(&self, degree: Degree) -> SheafMap<F> {
        let zero = || SheafMap::null(&self.term(degree), &self.term(degree.saturating_add(1)));
        self.differentials.get(&degree).cloned().unwrap_or_else(zero)
    }

    /// `C[n]`, with `C[n]^d = C^(d+n)` and the differential times `(−1)^n`.
    pub fn shift(&self, n: i32) -> Self {
        let n = Degree::from(n);
        let terms = self.terms().map(|(degree, term)| (degree - n, term.clone()));
        let differentials = self.differentials.iter().map(|(degree, d)| (degree - n, d.scale(&sign(n))));
        Self::trusted(&self.poset, terms.collect(), differentials.collect())
    }

    /// The cohomology sheaf `H^degree`, with its restrictions.
    #[apply(shared)]
    pub fn cohomology_sheaf(&self, degree: Degree) -> Sheaf<F> {
        self.cohomology_basis(degree).0
    }

    /// Whether every cohomology sheaf is zero.
    pub fn is_exact(&self) -> bool {
        let ranks: usize = self.differentials.values().map(|d| d.matrix().rank()).sum();
        2 * ranks == self.terms.values().map(Sheaf::len).sum::<usize>()
    }

    fn cohomology_basis(&self, degree: Degree) -> (Sheaf<F>, Subquotient<F>) {
        self.term(degree)
            .subquotient(self.differential(degree.saturating_sub(1)).matrix(), self.differential(degree).matrix())
    }
}

/// The sheaf in degree 0.
impl<F: Field> From<Sheaf<F>> for SheafComplex<F> {
    fn from(sheaf: Sheaf<F>) -> Self {
        Self::trusted(&sheaf.poset().clone(), in_degree_zero(sheaf), BTreeMap::new())
    }
}

impl<F: Field> fmt::Display for SheafComplex<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "complex of sheaves over {}", F::name())?;
        for (degree, term) in self.terms() {
            write!(f, "\ndegree {degree}: ")?;
            term.fmt(f)?;
            if let Some(d) = self.differentials.get(&degree) {
                write!(f, "\nd^{degree}: ")?;
                d.fmt(f)?;
            }
        }
        Ok(())
    }
}

crate::debug_as_display!([F: Field] SheafComplex<F>);

/// A map of complexes of sheaves, commuting with the differentials.
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct SheafComplexMap<F: Field> {
    source: SheafComplex<F>,
    target: SheafComplex<F>,
    /// The non-zero components.
    components: BTreeMap<Degree, SheafMap<F>>,
}

impl<F: Field> SheafComplexMap<F> {
    /// The map with these components. Those that are not listed are zero.
    pub fn new(
        source: &SheafComplex<F>,
        target: &SheafComplex<F>,
        components: impl IntoIterator<Item = (Degree, SheafMap<F>)>,
    ) -> Result<Self> {
        source.poset.check_same(&target.poset, "the source and target of the map")?;
        let components = by_degree(components, "component")?;
        let fits = components
            .iter()
            .all(|(&degree, f)| *f.source() == source.term(degree) && *f.target() == target.term(degree));
        check_fit(fits, "each component must go between the terms of its degree")?;
        let map = Self::unchecked(source, target, components);
        map.check_commutes().map(|()| map)
    }

    fn check_commutes(&self) -> Result<()> {
        let (source, target) = (&self.source, &self.target);
        for &degree in source.terms.keys() {
            let across = target.differential(degree).matrix().times(self.component(degree).matrix());
            let around = self.component(degree + 1).matrix().times(source.differential(degree).matrix());
            if let Some(element) = witness(&across.minus(&around), &target.term(degree + 1)) {
                return Err(Error::NotAChainMap { degree, element });
            }
        }
        Ok(())
    }

    pub(crate) fn trusted(
        source: &SheafComplex<F>,
        target: &SheafComplex<F>,
        components: BTreeMap<Degree, SheafMap<F>>,
    ) -> Self {
        let map = Self::unchecked(source, target, components);
        debug_assert!(source.poset.len() > sample::MOST || map.check_commutes().is_ok());
        map
    }

    fn unchecked(
        source: &SheafComplex<F>,
        target: &SheafComplex<F>,
        components: BTreeMap<Degree, SheafMap<F>>,
    ) -> Self {
        let components = without(components, SheafMap::is_zero);
        SheafComplexMap { source: source.clone(), target: target.clone(), components }
    }

    /// The identity.
    pub fn identity(complex: &SheafComplex<F>) -> Self {
        Self::trusted(
            complex,
            complex,
            complex.terms().map(|(degree, term)| (degree, SheafMap::identity(term))).collect(),
        )
    }

    /// The domain.
    pub fn source(&self) -> &SheafComplex<F> {
        &self.source
    }

    /// The codomain.
    pub fn target(&self) -> &SheafComplex<F> {
        &self.target
    }

    /// The component in a degree.
    pub fn component(&self, degree: Degree) -> SheafMap<F> {
        self.components
            .get(&degree)
            .cloned()
            .unwrap_or_else(|| SheafMap::null(&self.source.term(degree), &self.target.term(degree)))
    }

    /// `next ∘ self`.
    pub fn then(&self, next: &Self) -> Result<Self> {
        check_fit(self.target == next.source, "the first must end where the second starts")?;
        let components = self.components.iter().map(|(&degree, f)| Ok((degree, f.then(&next.component(degree))?)));
        Ok(Self::trusted(&self.source, &next.target, components.collect::<Result<_>>()?))
    }

    /// The induced map of the cohomology sheaves in a degree.
    pub fn on_cohomology_sheaf(&self, degree: Degree) -> SheafMap<F> {
        let ((source, from), (target, to)) =
            (self.source.cohomology_basis(degree), self.target.cohomology_basis(degree));
        SheafMap::trusted(
            &source,
            &target,
            to.coordinates.times(&self.component(degree).matrix().times(&from.representatives)),
        )
    }

    /// The mapping cone `A^(d+1) ⊕ B^d`, with `d(a, b) = (−da, fa + db)`.
    pub fn cone(&self) -> SheafComplex<F> {
        let (a, b) = (&self.source, &self.target);
        let degrees: BTreeSet<Degree> =
            a.terms.keys().map(|degree| degree - 1).chain(b.terms.keys().copied()).collect();
        let terms: BTreeMap<_, _> =
            degrees.into_iter().map(|degree| (degree, a.term(degree + 1).plus(&b.term(degree)))).collect();
        let places = |degree| a.term(degree + 1).places_in_sum(&b.term(degree));
        let differential = |(&degree, term): (&Degree, &Sheaf<F>)| {
            let (next, columns, rows) = (terms.get(&(degree + 1))?, places(degree), places(degree + 1));
            let (da, f, db) =
                (a.differential(degree + 1).scale(&-F::one()), self.component(degree + 1), b.differential(degree));
            let blocks = [
                da.matrix().placed(&rows[0], &columns[0]),
                f.matrix().placed(&rows[1], &columns[0]),
                db.matrix().placed(&rows[1], &columns[1]),
            ];
            Some((degree, SheafMap::trusted(term, next, Matrix::scatter(next.len(), term.len(), blocks))))
        };
        let differentials = terms.iter().filter_map(differential).collect();
        SheafComplex::trusted(&a.poset, terms, differentials)
    }

    /// Whether it is an isomorphism on every cohomology sheaf, that is, whether its cone is exact.
    pub fn is_quasi_isomorphism(&self) -> bool {
        self.cone().is_exact()
    }
}

/// The map in degree 0.
impl<F: Field> From<SheafMap<F>> for SheafComplexMap<F> {
    fn from(map: SheafMap<F>) -> Self {
        Self::trusted(&map.source().clone().into(), &map.target().clone().into(), in_degree_zero(map))
    }
}

impl<F: Field> fmt::Display for SheafComplexMap<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "map of complexes of sheaves over {}", F::name())?;
        self.components
            .iter()
            .try_for_each(|(degree, component)| write!(f, "\ndegree {degree}: ").and_then(|()| component.fmt(f)))
    }
}

crate::debug_as_display!([F: Field] SheafComplexMap<F>);
