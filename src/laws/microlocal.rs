//! Microsupports and Morse theory, against their definitions by the four functors.

use super::verdict::{degrees, equal};
use super::{Verdict, ensure};
use crate::functor::{LeftAdjoint, ProperPushforward, Pullback};
use crate::microlocal::{Filtration, Kind};
use crate::{
    Derived, Element, Field, GradedDimension, LocallyClosed, MonotoneMap, Poset, Result, Sheaf, Subset, hom_dimensions,
};

const KINDS: [Kind; 2] = [Kind::Shriek, Kind::Star];

/// `H(Ri^! A)` or `H(Ri_! Ri^* A)`.
fn local_cohomology<F: Field>(a: &Derived<F>, kind: Kind, set: &LocallyClosed) -> Result<GradedDimension> {
    if kind == Kind::Shriek {
        // `Ri^! A` is the very submatrix that the model reads, so take `Hom(k_Z, A[n])` instead.
        return hom_dimensions(&Sheaf::constant_on(set).resolve(), a);
    }
    let i = set.inclusion();
    Ok(a.pullback(&i)?.proper_pushforward(&i)?.hypercohomology())
}

/// Every `x ≤ y`.
fn relations(poset: &Poset) -> Vec<(Element, Element)> {
    poset.elements().flat_map(|x| poset.elements().map(move |y| (x.clone(), y))).filter(|(x, y)| x <= y).collect()
}

fn filtered<T>(items: impl IntoIterator<Item = T>, keep: impl Fn(&T) -> Result<bool>) -> Result<Vec<T>> {
    items.into_iter().filter_map(|item| keep(&item).map(|kept| kept.then_some(item)).transpose()).collect()
}

/// The `!`-support is where `Ri^! A` is not zero, the `*`-support is where `Ri^* A` is not, and the
/// two have one closure.
pub fn supports<F: Field>(a: &Derived<F>) -> Verdict {
    let [shriek, star] = KINDS.map(|kind| a.support(kind));
    for x in a.poset().elements() {
        let point = a.poset().interval(&x, &x)?;
        let costalk = local_cohomology(a, Kind::Shriek, &point)?;
        let stalk = a.pullback(&point.inclusion())?;
        equal(shriek.contains(&x)?, !costalk.is_zero(), "the !-support is that of the costalks")?;
        equal(star.contains(&x)?, !stalk.is_zero(), "the *-support is that of the stalks")?;
    }
    equal(shriek.closure(), star.closure(), "the two supports have one closure")
}

/// The two models give the local cohomologies `H(Ri^! A)` and `H(Ri_! Ri^* A)` of a set, and the
/// intervals on which those are not zero.
pub fn microsupport<F: Field>(a: &Derived<F>, set: &LocallyClosed) -> Verdict {
    let (poset, microsupport) = (a.poset(), a.microsupport()?);
    let supported = a.proper_pullback(&set.inclusion())?.hypercohomology();
    equal(supported, local_cohomology(a, Kind::Shriek, set)?, "H(Ri^! A) = Hom(k_Z, A[n])")?;
    for kind in KINDS {
        equal(
            microsupport.cohomology(kind, set)?,
            local_cohomology(a, kind, set)?,
            "the model gives the local cohomology",
        )?;
        let intervals =
            filtered(relations(poset), |(x, y)| Ok(!local_cohomology(a, kind, &poset.interval(x, y)?)?.is_zero()))?;
        equal(microsupport.intervals(kind), intervals, "the intervals are those with local cohomology")?;
    }
    Ok(())
}

/// A set is in the strict microsupport when one of its locally closed subsets has local cohomology,
/// and those subsets are the ones that [`sets`](crate::microlocal::Microsupport::sets) lists. It
/// tries them all, so the poset must be small.
pub fn strict_microsupport<F: Field>(a: &Derived<F>, set: &LocallyClosed) -> Verdict {
    let microsupport = a.microsupport()?;
    for kind in KINDS {
        let mut listed = microsupport.sets(kind)?;
        listed.retain(|other| other.elements().all(|x| set.contains(x) == Ok(true)));
        let subset = |mask: usize| {
            set.members().iter().enumerate().filter(|(i, _)| mask >> i & 1 == 1).map(|(_, &x)| x).collect()
        };
        let subsets = (0..1 << set.len()).filter_map(|mask| Subset::new(a.poset(), subset(mask)).try_into().ok());
        let found = filtered(subsets, |subset| Ok(!local_cohomology(a, kind, subset)?.is_zero()))?;
        equal(
            microsupport.contains_strictly(kind, set)?,
            !found.is_empty(),
            "a set is strictly in when a subset is in",
        )?;
        equal(listed, found, "the listed sets are those with local cohomology")?;
    }
    Ok(())
}

/// Whether each cohomology sheaf restricts isomorphically from `x` to `y`.
fn restricts_isomorphically<F: Field>(a: &Derived<F>) -> impl Fn(&Element, &Element) -> bool + use<F> {
    let sheaves = a.cohomology_sheaves();
    move |x, y| sheaves.iter().all(|(_, sheaf)| sheaf.between(x.id, y.id).is_invertible())
}

/// `St σ ∖ St τ` is outside the `!`-microsupport exactly when every cohomology sheaf restricts
/// isomorphically from `σ` to `τ`. The propagation set is the pairs `σ ≤ τ` for which both
/// `St σ ∖ St γ` and `St γ ∖ St τ` are outside it, for all `γ` between them.
pub fn propagation<F: Field>(a: &Derived<F>) -> Verdict {
    let (poset, microsupport, invertible) = (a.poset(), a.microsupport()?, restricts_isomorphically(a));
    let outside = filtered(relations(poset), |(x, y)| {
        Ok(!microsupport.contains(Kind::Shriek, &x.star().intersection(&y.star().complement())?)?)
    })?;
    equal(
        &outside,
        &filtered(relations(poset), |(x, y)| Ok(invertible(x, y)))?,
        "the microsupport sees the restrictions",
    )?;
    let propagating = filtered(relations(poset), |(x, y)| {
        Ok(poset
            .interval(x, y)?
            .elements()
            .all(|z| outside.contains(&(x.clone(), z.clone())) && outside.contains(&(z, y.clone()))))
    })?;
    equal(a.propagation_set(), propagating, "the propagation set is as defined")
}

/// The strata partition the poset. Each is connected and locally closed, the cohomology sheaves are
/// locally constant on it, and each initial run of strata has an open union.
pub fn stratification<F: Field>(a: &Derived<F>) -> Verdict {
    let (poset, invertible, mut union) = (a.poset(), restricts_isomorphically(a), Vec::new());
    for stratum in a.stratification() {
        ensure(poset.locally_closed(stratum.elements()).is_ok(), "a stratum is locally closed")?;
        equal(Derived::<F>::constant(stratum.subposet()).hypercohomology()[0], 1, "a stratum is connected")?;
        let constant = stratum.elements().all(|x| stratum.elements().filter(|y| x <= *y).all(|y| invertible(&x, &y)));
        ensure(constant, "the cohomology sheaves are locally constant on a stratum")?;
        union.extend(stratum.elements());
        ensure(poset.open(&union).is_ok(), "an initial run of strata is open")?;
    }
    union.sort_by_key(Element::index);
    equal(union, poset.elements().collect(), "the strata partition the poset")
}

/// `{≤ t}` or `{≥ t}`, in the target of the Morse function.
fn levels(filtration: Filtration, t: &Element) -> LocallyClosed {
    if filtration == Filtration::SuperlevelStar { t.star().into() } else { t.closure().into() }
}

/// The sublevel or superlevel set at `t`, and `Ri^! A` or `Ri^* A` on it.
fn stage<F: Field>(
    a: &Derived<F>,
    f: &MonotoneMap,
    filtration: Filtration,
    t: &Element,
) -> Result<(LocallyClosed, Derived<F>)> {
    let set = f.preimage(&levels(filtration, t))?;
    let i = set.inclusion();
    Ok((set, if filtration == Filtration::SublevelShriek { a.proper_pullback(&i)? } else { a.pullback(&i)? }))
}

/// The Morse table and the critical elements have the cohomology that the functors give on fibres,
/// sublevel sets and superlevel sets.
pub fn morse_table<F: Field>(a: &Derived<F>, f: &MonotoneMap) -> Verdict {
    let morse = a.morse(f)?;
    let table = morse.table();
    equal(
        table.rows().iter().map(|row| row.level.clone()).collect(),
        f.target().elements().collect::<Vec<_>>(),
        "each level has a row",
    )?;
    for (column, kind) in KINDS.into_iter().enumerate() {
        let mut critical = Vec::new();
        for row in table.rows() {
            let local = local_cohomology(a, kind, &f.fibre(&row.level)?)?;
            equal(row.cells()[column], &local, "the table has the local cohomology of the fibre")?;
            critical.extend((!local.is_zero()).then(|| (row.level.clone(), local)));
        }
        equal(morse.critical(kind), critical, "the critical elements are those with local cohomology")?;
    }
    for row in table.rows() {
        for (filtration, &cell) in Filtration::ALL.into_iter().zip(&row.cells()[KINDS.len()..]) {
            let literal = stage(a, f, filtration, &row.level)?.1.hypercohomology();
            equal(cell, &literal, &format!("the table has the {filtration} cohomology"))?;
            equal(
                morse.cohomology(filtration, &row.level)?,
                literal,
                &format!("the model has the {filtration} cohomology"),
            )?;
        }
    }
    Ok(())
}

/// The maps of each filtration compose, and have the shapes and ranks of those that the counit of
/// `i_! ⊣ i^!` and the unit of `i^* ⊣ Ri_*` induce.
pub fn morse_maps<F: Field>(a: &Derived<F>, f: &MonotoneMap) -> Verdict {
    let morse = a.morse(f)?;
    for (filtration, (s, t)) in
        Filtration::ALL.into_iter().flat_map(|each| relations(f.target()).into_iter().map(move |pair| (each, pair)))
    {
        let (small, large) = if filtration == Filtration::SuperlevelStar { (&t, &s) } else { (&s, &t) };
        let ((set, object), inner) = (stage(a, f, filtration, large)?, f.preimage(&levels(filtration, small))?);
        let i = set.subposet().locally_closed(inner.elements().map(|x| x.name()))?.inclusion();
        let natural = match filtration {
            Filtration::SublevelShriek => ProperPushforward::new(&i).counit(&object)?,
            _ => Pullback::new(&i).unit(&object)?,
        };
        for d in degrees([natural.source().hypercohomology(), natural.target().hypercohomology()]) {
            let (map, literal) = (morse.map(filtration, &s, &t, d)?, natural.on_hypercohomology(d));
            equal(
                (map.shape(), map.rank()),
                (literal.shape(), literal.rank()),
                &format!("the {filtration} map is the natural one"),
            )?;
            for between in t.lower_covers().iter().filter(|&between| s <= *between) {
                let (lower, upper) = (morse.map(filtration, &s, between, d)?, morse.map(filtration, between, &t, d)?);
                let product =
                    if filtration == Filtration::SublevelStar { lower.times(&upper) } else { upper.times(&lower) };
                equal(&product, &map, &format!("the {filtration} maps compose"))?;
            }
        }
    }
    Ok(())
}

/// The Morse theorem: for `s ≤ t`, the map of a sublevel filtration is an isomorphism if
/// `{≤ t} ∖ {≤ s}` has no critical element, and that of the superlevel one if `{≥ s} ∖ {≥ t}` has none.
///
/// The paper asks only that `(s, t]` have none. That is false for superlevel sets, and for sublevel
/// sets when the target is not totally ordered.
pub fn morse_theorem<F: Field>(a: &Derived<F>, f: &MonotoneMap) -> Verdict {
    let morse = a.morse(f)?;
    for filtration in Filtration::ALL {
        let critical = morse.critical(filtration.kind());
        for (s, t) in relations(f.target()) {
            let (at_s, at_t) = (levels(filtration, &s), levels(filtration, &t));
            if critical.iter().all(|(c, _)| at_s.contains(c) == at_t.contains(c)) {
                let [first, second] = [&s, &t].map(|level| stage(a, f, filtration, level));
                for d in degrees([first?.1.hypercohomology(), second?.1.hypercohomology()]) {
                    let invertible = morse.map(filtration, &s, &t, d)?.is_invertible();
                    ensure(invertible, &format!("the {filtration} map from {s} to {t} is an isomorphism"))?;
                }
            }
        }
    }
    Ok(())
}

/// For both kinds and every `ℓ`, `Σ_{j ≤ ℓ} (−1)^(ℓ−j) dim Hʲ` is at most as large for the
/// hypercohomology as for the critical fibres together, and the Euler characteristics are equal.
pub fn morse_inequalities<F: Field>(a: &Derived<F>, f: &MonotoneMap) -> Verdict {
    let (morse, global) = (a.morse(f)?, a.hypercohomology());
    let sum = |h: &GradedDimension, l| {
        h.iter().filter(|&(j, _)| j <= l).map(|(j, n)| (l - j, n)).collect::<GradedDimension>().euler_characteristic()
    };
    for kind in KINDS {
        let fibres =
            f.target().elements().map(|t| local_cohomology(a, kind, &f.fibre(t)?)).collect::<Result<Vec<_>>>()?;
        let (critical, report) = (fibres.iter().flat_map(GradedDimension::iter).collect(), morse.inequalities(kind));
        equal((report.global(), report.critical()), (&global, &critical), "the report has both sides")?;
        for row in report.inequalities() {
            equal(
                (row.global, row.critical),
                (sum(&global, row.degree), sum(&critical, row.degree)),
                "the report has the sums",
            )?;
        }
        ensure(
            degrees([global.clone(), critical.clone()]).all(|l| sum(&global, l) <= sum(&critical, l)),
            "the inequalities hold",
        )?;
        equal(global.euler_characteristic(), critical.euler_characteristic(), "the Euler characteristics agree")?;
        ensure(report.hold(), "the report says that they hold")?;
    }
    Ok(())
}

/// Over a totally ordered target, no bar is empty, and the bars that contain two levels count the
/// rank of the map between them.
pub fn barcodes<F: Field>(a: &Derived<F>, f: &MonotoneMap) -> Verdict {
    let morse = a.morse(f)?;
    for filtration in Filtration::ALL {
        let barcode = morse.barcode(filtration)?;
        ensure(barcode.bars().iter().all(|bar| !bar.positions.is_empty()), "no bar is empty")?;
        for (s, t) in relations(f.target()) {
            let over = barcode
                .bars()
                .iter()
                .filter(|bar| bar.positions.contains(&s.index()) && bar.positions.contains(&t.index()));
            let rank = |(d, _)| Ok((d, morse.map(filtration, &s, &t, d)?.rank()));
            let ranks: GradedDimension = morse.cohomology(filtration, &s)?.iter().map(rank).collect::<Result<_>>()?;
            equal(over.map(|bar| (bar.degree, 1)).collect(), ranks, &format!("the {filtration} bars count ranks"))?;
        }
    }
    Ok(())
}

/// For the constant sheaf on a simplicial complex and a Morse function whose fibres are intervals,
/// the `*`-critical levels are the single simplices, each with `k` in the degree of its dimension.
pub fn classical_morse_theory<F: Field>(f: &MonotoneMap) -> Verdict {
    let mut singletons = Vec::new();
    for t in f.target().elements() {
        if let [x] = &f.fibre(&t)?.elements().collect::<Vec<_>>()[..] {
            singletons.push((t, [(x.closure().subposet().height().unwrap_or(0) as crate::Degree, 1)].into()));
        }
    }
    let critical = Derived::<F>::constant(f.source()).morse(f)?.critical(Kind::Star);
    equal(critical, singletons, "the *-critical levels are the single simplices")
}
