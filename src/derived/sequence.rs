//! The long exact sequence of a triangle.

use std::collections::BTreeSet;
use std::fmt;

use super::Triangle;
use crate::field::sharing::{apply, convertible, shared};
use crate::{Degree, Field, Matrix};

/// `… → Hᵈ(A) → Hᵈ(B) → Hᵈ(C) → Hᵈ⁺¹(A) → …` in hypercohomology, in the
/// [bases](crate::Derived::hypercohomology_basis) of the three objects.
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct LongExactSequence<F: Field> {
    /// By ascending degree.
    maps: Vec<(Degree, [Matrix<F>; 3])>,
}

impl<F: Field, T> Triangle<F, T> {
    /// The long exact sequence in hypercohomology. For that of the cohomology sheaves, apply
    /// [`on_cohomology_sheaf`](crate::Morphism::on_cohomology_sheaf) to the three maps.
    #[apply(shared)]
    pub fn long_exact_sequence(&self) -> LongExactSequence<F> {
        let morphisms = [self.first(), self.second(), self.third()];
        let equivalences = morphisms.map(|f| f.source().to_hypercohomology());
        let mut degrees: BTreeSet<Degree> =
            equivalences.iter().flat_map(|r| r.grading.iter().map(|(degree, _)| degree)).collect();
        degrees.extend(equivalences[0].grading.iter().map(|(degree, _)| degree - 1));
        let maps = |degree| {
            std::array::from_fn(|i| {
                let images = morphisms[i].matrix().times(&equivalences[i].representatives(degree));
                equivalences[(i + 1) % 3].coordinates(degree + Degree::from(i == 2), images)
            })
        };
        LongExactSequence { maps: degrees.into_iter().map(|degree| (degree, maps(degree))).collect() }
    }
}

impl<F: Field> LongExactSequence<F> {
    /// The degrees in which one of the three maps has a non-zero source or target, ascending.
    pub fn degrees(&self) -> impl Iterator<Item = Degree> + '_ {
        self.maps.iter().map(|(degree, _)| *degree)
    }

    /// `Hᵈ(A) → Hᵈ(B)`.
    pub fn first(&self, degree: Degree) -> Matrix<F> {
        self.map(degree, 0)
    }

    /// `Hᵈ(B) → Hᵈ(C)`.
    pub fn second(&self, degree: Degree) -> Matrix<F> {
        self.map(degree, 1)
    }

    /// The connecting map `Hᵈ(C) → Hᵈ⁺¹(A)`.
    pub fn connecting(&self, degree: Degree) -> Matrix<F> {
        self.map(degree, 2)
    }

    fn map(&self, degree: Degree, i: usize) -> Matrix<F> {
        let place = self.maps.binary_search_by_key(&degree, |(degree, _)| *degree);
        place.map(|place| self.maps[place].1[i].clone()).unwrap_or_default()
    }
}

impl<F: Field> fmt::Display for LongExactSequence<F> {
    #[apply(shared)]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "long exact sequence over {}", F::name())?;
        for (d, maps) in &self.maps {
            let names = [format!("H^{d}(A)"), format!("H^{d}(B)"), format!("H^{d}(C)"), format!("H^{}(A)", d + 1)];
            for (i, map) in maps.iter().enumerate().filter(|(_, map)| map.columns() > 0) {
                let entries = if map.is_zero() { "0".to_owned() } else { map.inline(crate::text::shown(f)) };
                write!(f, "\n{} = k^{} → {} = k^{}: {entries}", names[i], map.columns(), names[i + 1], map.rows())?;
            }
        }
        Ok(())
    }
}

crate::debug_as_display!([F: Field] LongExactSequence<F>);
