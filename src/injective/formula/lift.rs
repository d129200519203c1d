//! From a chain map `f` on the input to one `φ` on `K`, with `φ∘ε = f`.
//!
//! The rows are found in turn, each on the stalk at the label `x` of its generator `j`. It starts as any
//! covector that `ε` takes to `f(j)`. What `∂φ(j) = φ(∂j)` then *lacks* is a cycle that `ε` takes to zero.
//!
//! For each `g`, the covectors on the `g ⊗ s` that `ε` takes to zero are exact under the differential of `R`, with a
//! homotopy `h`. Add `(−1)^|g| h` of what is lacking to `φ(j)`. What is lacking after that has only `g` of lower
//! degrees, and `s` of higher ones. So after a few times it is zero.

use super::koszul::Term;
use super::strict::StrictProduct;
use crate::field::sharing::{apply, convertible};
use crate::field::{reciprocal, sign};
use crate::injective::contraction::{Contraction, Cursor};
use crate::injective::{Generator, InjectiveComplex};
use crate::linalg::{Id, Row, RowSum};
use crate::poset::{Axes, ElementId};
use crate::{Field, Matrix, budget};

/// The second factor `R`, in the formulas where it resolves `k`.
#[apply(convertible)]
pub(super) struct Resolver<F: Field> {
    /// The resolution of the constant sheaf.
    pub(super) constant: InjectiveComplex<F>,
    /// If the input is made of projectives, their labels, with `NONE` for those that are zero. Then `R` is
    /// the sets of axes times `constant`, and the empty set comes first.
    pub(super) projectives: Option<Vec<ElementId>>,
}

/// A [`Resolver`], with the contraction that its homotopies need.
struct Stalks<'a, F: Field> {
    /// The contraction of the resolution of `k`, or `None` where `k` is one injective. Then `h` is zero on it, and
    /// nothing takes a pass over the poset.
    constant: Option<Contraction<F>>,
    len_of_constant: usize,
    cursor: Cursor<F>,
    projectives: Option<(&'a [ElementId], Axes<'a>)>,
}

impl<F: Field> Resolver<F> {
    pub(super) fn extend(
        &self,
        product: &StrictProduct<F>,
        target: &InjectiveComplex<F>,
        map: &Matrix<F>,
    ) -> Matrix<F> {
        let axes = || target.poset().axes().expect("projectives are resolved along the axes");
        let projectives = self.projectives.as_deref().map(|labels| (labels, axes()));
        let len_of_constant = self.constant.len();
        let constant = (len_of_constant > 1).then(|| Contraction::at(&self.constant, target.label_ids()));
        let mut stalks = Stalks { constant, len_of_constant, cursor: Cursor::default(), projectives };
        let stage = budget::Stage::start("lifting a morphism", target.len());
        let mut rows = Matrix::zero(0, product.d.rows());
        let (mut row, mut sum) = (RowSum::default(), RowSum::default());
        let (mut added, mut lacking) = (Matrix::default(), Matrix::default());
        for j in Generator::range(0..target.len()) {
            let x = target.label(j);
            stalks.add_start(product, x, map.row_of(j), &mut sum);
            sum.finish(&mut added);
            sum.add_product(target.d().row(j.index()), &rows);
            loop {
                row.add(added.row(0), &F::one());
                for (generator, value) in added.row(0).cloned() {
                    sum.add(product.d.row_of(generator), &-value);
                }
                added.clear();
                lacking.clear();
                sum.finish(&mut lacking);
                if lacking.is_zero() {
                    break;
                }
                stalks.add_homotopy(product, x, lacking.row(0).cast(), &mut sum);
                sum.finish(&mut added);
                assert!(!added.is_zero(), "a cycle in an exact complex is a boundary");
                sum.add(lacking.row(0), &F::one());
            }
            row.finish(&mut rows);
            stage.advance(1);
        }
        rows
    }
}

impl<F: Field> Stalks<'_, F> {
    /// The first axis on which `x` is lower than the projective `g`. If there is none, the input has `g` at `x`.
    #[inline]
    fn first_lower_axis(&self, x: ElementId, g: Generator) -> Option<usize> {
        let (labels, axes) = self.projectives.as_ref()?;
        axes.first_lower(x, labels[g.index()].present()?)
    }

    /// A cycle on the resolution of `k` at `x` that its augmentation takes to 1.
    fn cycle_of_one(&self, x: ElementId) -> Vec<(Generator, F)> {
        let Some(constant) = &self.constant else { return vec![(Generator::at(0), F::one())] };
        let class = constant.covector(x, 0);
        let scale = reciprocal(&class.values.iter().cloned().fold(F::zero(), |total, value| total + value));
        class.cloned().map(|(s, value)| (s, value * scale.clone())).collect()
    }

    /// Adds a covector on `K` that `ε` takes to one on the input, at `x`.
    fn add_start(
        &self,
        product: &StrictProduct<F>,
        x: ElementId,
        covector: Row<'_, F, Generator>,
        sum: &mut RowSum<F>,
    ) {
        let one = self.cycle_of_one(x);
        for (g, value) in covector.iter().filter(|&(g, _)| self.first_lower_axis(x, g).is_none()) {
            for (s, coefficient) in &one {
                // A projective that is zero has no generators in `K`.
                if let Some(generator) = product.generator(g, *s).present() {
                    sum.push(generator, value.clone() * coefficient.clone());
                }
            }
        }
    }

    /// Adds `(−1)^|g| h` of a covector on `K`, at `x`.
    fn add_homotopy(
        &mut self,
        product: &StrictProduct<F>,
        x: ElementId,
        covector: Row<'_, F, Generator>,
        sum: &mut RowSum<F>,
    ) {
        let mut add = |g: Generator, s, value: F| {
            sum.push(product.generator(g, s), value * sign(product.first.degrees[g.index()]));
        };
        // The generators of one degree of `K` are in the order of their numbers.
        let terms: Vec<((Generator, Generator), F)> =
            covector.cloned().map(|(generator, value)| (product.parts(generator), value)).collect();
        let (mut owners, mut on_constant) = (Vec::new(), Matrix::default());
        for of_one in terms.chunk_by(|((g, _), _), ((next, _), _)| g == next) {
            let ((g, _), _) = of_one[0];
            let on_second = of_one.iter().map(|((_, s), value)| (*s, value.clone()));
            if let Some(axis) = self.first_lower_axis(x, g) {
                for (s, value) in on_second {
                    if let Some(larger) = Term::of(s, self.len_of_constant).with_axis(axis, self.len_of_constant) {
                        add(g, larger, value);
                    }
                }
            } else {
                owners.push(g);
                on_constant.push_row(on_second);
            }
        }
        if let Some(constant) = &self.constant {
            self.cursor.move_to(constant, x);
            self.cursor.homotopy(constant, &on_constant, |row, s, value| add(owners[row], s, value));
        }
    }
}
