//! Intersection complexes, by Deligne's construction.

use crate::field::sharing::{apply, shared};
use crate::injective::Floor;
use crate::linalg::{Id, indices};
use crate::poset::ElementId;
use crate::{Degree, Derived, Error, Field, Open, Result, SimplicialComplex};

/// A Goresky–MacPherson perversity: `p(2) = 0`, and each next value is the same or one more.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Perversity {
    /// `p(c) = 0`.
    Zero,
    /// `p(c) = ⌊(c − 2)/2⌋`.
    LowerMiddle,
    /// `p(c) = ⌈(c − 2)/2⌉`.
    UpperMiddle,
    /// `p(c) = c − 2`.
    Top,
    /// `p(2), p(3), …`, at least up to the dimension. It is checked when it is used.
    Values(Vec<Degree>),
}

impl Perversity {
    /// The complementary perversity `q(c) = c − 2 − p(c)`.
    pub fn complement(&self) -> Self {
        match self {
            Self::Zero => Self::Top,
            Self::LowerMiddle => Self::UpperMiddle,
            Self::UpperMiddle => Self::LowerMiddle,
            Self::Top => Self::Zero,
            Self::Values(values) => {
                Self::Values(values.iter().zip(0..).map(|(&p, top): (_, Degree)| top.saturating_sub(p)).collect())
            }
        }
    }

    /// `p(2), …, p(dimension)`.
    pub(crate) fn up_to(&self, dimension: usize) -> Result<Vec<Degree>> {
        let count = dimension.saturating_sub(1);
        let tops = 0..count as Degree;
        let values = match self {
            Self::Zero => return Ok(vec![0; count]),
            Self::LowerMiddle => return Ok(tops.map(|top| top / 2).collect()),
            Self::UpperMiddle => return Ok(tops.map(|top| top - top / 2).collect()),
            Self::Top => return Ok(tops.collect()),
            Self::Values(values) => values,
        };
        let refuse =
            |fault: String| Err(Error::invalid(format!("not a perversity for dimension {dimension}: {fault}")));
        if let Some(first) = values.first().filter(|&&first| first != 0) {
            return refuse(format!("p(2) must be 0, not {first}"));
        }
        if let Some(i) = (1..values.len()).find(|&i| values[i] != values[i - 1] && values[i] != values[i - 1] + 1) {
            return refuse(format!(
                "p({}) = {} must be p({}) = {} or one more",
                i + 2,
                values[i],
                i + 1,
                values[i - 1]
            ));
        }
        match values.get(..count) {
            Some(needed) => Ok(needed.to_vec()),
            None => refuse(format!("p({}) is missing", values.len() + 2)),
        }
    }
}

impl SimplicialComplex {
    /// The intersection complex of a pure complex, stratified by its skeleta, with the generic stalk
    /// in degree 0. It starts as `k` in codimension 0 and 1. For each `c` from 2 on, it is pushed
    /// forward to the simplices of codimension at most `c` and truncated to degrees at most `p(c)`.
    ///
    /// ```
    /// use posheaf::{Rational, SimplicialComplex, functor::Perversity};
    /// let suspended_torus = SimplicialComplex::torus(2, 3)?.suspension("north", "south")?;
    /// let ic = suspended_torus.intersection_complex::<Rational>(&Perversity::Top)?;
    /// assert_eq!(ic.hypercohomology(), [(0, 1), (1, 2), (3, 1)].into());
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    #[apply(shared)]
    pub fn intersection_complex<F: Field>(&self, perversity: &Perversity) -> Result<Derived<F>> {
        let n = self.dimension().unwrap_or(0);
        let values = perversity.up_to(n)?;
        if let Some(facet) = self.facet_ids().find(|&x| self.faces().dimension(x) < n) {
            return Err(Error::invalid(format!(
                "the complex is not pure: it has dimension {n}, but `{}` is a facet",
                self.name(facet)
            )));
        }
        let start = |codimension: usize| self.faces().of_dimension(n.saturating_sub(codimension)).start;
        let open = |codimension: usize| Open::trusted(self, indices(start(codimension)..self.len())).subposet().clone();
        let generic = Derived::try_constant(&open(1))?;
        (2..).zip(values).try_fold(generic, |so_far, (c, p)| {
            let added = start(c - 1) - start(c);
            let pushed = Derived::<F>::trusted(so_far.relabeled(&open(c), |x| ElementId::at(x.index() + added)));
            pushed.part_below(&Floor::constant(p + 1))
        })
    }
}
