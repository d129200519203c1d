//! Finite covering spaces.

use super::FundamentalGroup;
use super::word::Homomorphism;
use crate::linalg::{Id, NONE, indices};
use crate::{Error, MonotoneMap, Poset, Result, budget, limits};

impl FundamentalGroup {
    /// The covering space with this many sheets, and its projection. Going round generator `g` leads
    /// from sheet `i` to sheet `permutations[g][i]`; these must satisfy the relations. The elements
    /// over `x` are named `(x,0)`, `(x,1)` and so on.
    ///
    /// ```
    /// use posheaf::{Derived, Rational, SimplicialComplex, monodromy::FundamentalGroup};
    /// let group = FundamentalGroup::new(&SimplicialComplex::projective_plane(), 0)?;
    /// let (sphere, _projection) = group.covering(2, &[[1, 0]])?;
    /// assert_eq!(Derived::<Rational>::constant(&sphere).hypercohomology(), [(0, 1), (2, 1)].into());
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn covering(&self, sheets: usize, permutations: &[impl AsRef<[usize]>]) -> Result<(Poset, MonotoneMap)> {
        covering(self, sheets, &permutations.iter().map(AsRef::as_ref).collect::<Vec<_>>())
    }
}

fn covering(group: &FundamentalGroup, sheets: usize, permutations: &[&[usize]]) -> Result<(Poset, MonotoneMap)> {
    let base = group.poset();
    limits::check("the number of elements", base.len().saturating_mul(sheets), limits::FACES)?;
    limits::check("the number of covers", base.up().items().len().saturating_mul(sheets), limits::ENTRIES)?;
    group.presentation.check_count("permutation", permutations.len())?;
    let mut images = Vec::new();
    for (i, permutation) in permutations.iter().enumerate() {
        let invalid = || Error::invalid(format!("the permutation of g{i} must list each number below {sheets} once"));
        images.push(with_inverse(permutation, sheets).ok_or_else(invalid)?);
    }
    let product = |g: &Vec<u32>, h: &Vec<u32>| {
        budget::step(h.len());
        h.iter().map(|sheet| g[sheet.index()]).collect()
    };
    let lift = group.presentation.on_covers(Homomorphism { one: indices(0..sheets), product, images })?;

    let mut names = Vec::new();
    let mut projection = Vec::new();
    for x in base.ids() {
        let name = base.name(x);
        for sheet in 0..sheets {
            budget::step(16);
            budget::push(&mut names, format!("({name},{sheet})"));
            projection.push(x);
        }
    }
    let mut covers = Vec::new();
    budget::reserve(&mut covers, base.up().items().len() * sheets);
    for (x, y) in base.up().pairs() {
        budget::step(sheets);
        for (from, to) in lift(x, y).into_iter().enumerate() {
            covers.push((u32::at(x.index() * sheets + from), u32::at(y.index() * sheets + to.index())));
        }
    }
    let total = Poset::from_sorted(names, covers.iter().copied());
    let projection = MonotoneMap::trusted(&total, base, projection);
    Ok((total, projection))
}

/// The list and its inverse, if it is a permutation of the sheets.
fn with_inverse(permutation: &[usize], sheets: usize) -> Option<[Vec<u32>; 2]> {
    let mut inverse = budget::filled(NONE, sheets);
    for (from, &to) in permutation.iter().enumerate() {
        *inverse.get_mut(to)? = from as u32;
    }
    let is_bijective = permutation.len() == sheets && !inverse.contains(&NONE);
    is_bijective.then(|| [permutation.iter().map(|&to| to as u32).collect(), inverse])
}
