//! The Morse table and the Morse inequalities.

use std::collections::BTreeSet;
use std::fmt;

use super::{Filtration, Kind, Morse};
use crate::field::sharing::{apply, shared};
use crate::linalg::Id;
use crate::poset::ElementId;
use crate::{Degree, Element, Field, GradedDimension, parallel};

/// What Morse theory says about one element of the target.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct MorseRow {
    /// The element.
    #[serde(skip)]
    pub level: Element,
    /// `H(Ri^! A)` of its fibre: not zero if it is `!`-critical.
    pub shriek: GradedDimension,
    /// `H(Ri_! Ri^* A)` of its fibre: not zero if it is `*`-critical.
    pub star: GradedDimension,
    /// See [`Filtration::SublevelShriek`].
    pub sublevel_shriek: GradedDimension,
    /// See [`Filtration::SublevelStar`].
    pub sublevel_star: GradedDimension,
    /// See [`Filtration::SuperlevelStar`].
    pub superlevel_star: GradedDimension,
}

impl MorseRow {
    pub(crate) const HEADINGS: [&str; 5] = ["!", "*", "sublevel !", "sublevel *", "superlevel *"];

    pub(crate) fn cells(&self) -> [&GradedDimension; 5] {
        [&self.shriek, &self.star, &self.sublevel_shriek, &self.sublevel_star, &self.superlevel_star]
    }
}

/// A [`MorseRow`] for each element of the target.
#[derive(Clone, PartialEq, Eq)]
pub struct MorseTable {
    field: String,
    rows: Vec<MorseRow>,
}

impl MorseTable {
    /// The name of the field.
    pub fn field(&self) -> &str {
        &self.field
    }

    /// The rows, in the order of the target's elements.
    pub fn rows(&self) -> &[MorseRow] {
        &self.rows
    }
}

/// Both sides of the Morse inequality at one degree `ℓ`: the sums `Σ_{j ≤ ℓ} (−1)^(ℓ−j) dim Hʲ`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Inequality {
    /// `ℓ`.
    pub degree: Degree,
    /// The sum for the hypercohomology.
    pub global: i64,
    /// The sum for the critical fibres, which the theorem says is at least as large.
    pub critical: i64,
}

/// Both sides of the Morse inequalities and of the Euler equality.
#[derive(Clone, PartialEq, Eq)]
pub struct MorseInequalities {
    kind: Kind,
    field: String,
    global: GradedDimension,
    critical: GradedDimension,
}

impl MorseInequalities {
    /// The hypercohomology of the object.
    pub fn global(&self) -> &GradedDimension {
        &self.global
    }

    /// The sum of the local cohomologies of the critical fibres.
    pub fn critical(&self) -> &GradedDimension {
        &self.critical
    }

    /// The inequality at each degree that occurs and at the next. The others repeat these.
    pub fn inequalities(&self) -> Vec<Inequality> {
        let degrees: BTreeSet<Degree> =
            self.global.iter().chain(self.critical.iter()).flat_map(|(degree, _)| [degree, degree + 1]).collect();
        let mut sums = Inequality { degree: 0, global: 0, critical: 0 };
        let next = |degree: Degree| {
            let sign = if (degree - sums.degree) % 2 == 0 { 1 } else { -1 };
            sums = Inequality {
                degree,
                global: sign * sums.global + self.global[degree] as i64,
                critical: sign * sums.critical + self.critical[degree] as i64,
            };
            sums
        };
        degrees.into_iter().map(next).collect()
    }

    /// Whether every inequality and the Euler equality hold.
    pub fn hold(&self) -> bool {
        self.inequalities().iter().all(|row| row.global <= row.critical)
            && self.global.euler_characteristic() == self.critical.euler_characteristic()
    }
}

impl<F: Field> Morse<F> {
    /// The whole table. Over a totally ordered target it is read off the barcodes, so its cost does
    /// not grow with the number of levels.
    #[apply(shared)]
    pub fn table(&self) -> MorseTable {
        let target = self.function().target();
        let [sublevel_shriek, sublevel_star, superlevel_star] =
            Filtration::ALL.map(|filtration| match self.barcode(filtration) {
                Ok(barcode) => barcode.dimensions(),
                Err(_) => parallel::map_as_stage("filling the Morse table", target.len(), 64, |level| {
                    self.cohomology_at(filtration, ElementId::at(level))
                }),
            });
        let columns = target.elements().zip(sublevel_shriek).zip(sublevel_star).zip(superlevel_star);
        let rows = columns.map(|(((level, sublevel_shriek), sublevel_star), superlevel_star)| {
            let [shriek, star] = [Kind::Shriek, Kind::Star].map(|kind| self.model(kind).cohomology(&[level.id]));
            MorseRow { level, shriek, star, sublevel_shriek, sublevel_star, superlevel_star }
        });
        MorseTable { field: F::name(), rows: rows.collect() }
    }

    /// The Morse inequalities for one kind of critical elements.
    pub fn inequalities(&self, kind: Kind) -> MorseInequalities {
        let critical = self.critical(kind).iter().flat_map(|(_, cohomology)| cohomology.iter()).collect();
        MorseInequalities {
            kind,
            field: F::name(),
            global: self.model(Kind::Shriek).complex.hypercohomology(),
            critical,
        }
    }
}

/// An aligned table, shortened when long; `{:#}` prints all of it.
impl fmt::Display for MorseTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = self.rows.len().min(crate::text::shown(f));
        let cell =
            |dimension: &GradedDimension| if dimension.is_zero() { "·".to_owned() } else { dimension.to_string() };
        let mut table = vec![["level"].iter().chain(&MorseRow::HEADINGS).map(|heading| heading.to_string()).collect()];
        table.extend(
            self.rows[..shown].iter().map(|row| [row.level.name()].into_iter().chain(row.cells().map(cell)).collect()),
        );
        write!(f, "Morse table over {}", self.field)?;
        crate::text::write_aligned(f, &table, self.rows.len() - shown)
    }
}

impl fmt::Display for MorseInequalities {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{}-Morse inequalities over {}: hypercohomology {}, critical {}",
            self.kind, self.field, self.global, self.critical
        )?;
        for Inequality { degree, global, critical } in self.inequalities() {
            write!(f, "\n  up to degree {degree}: {global} ≤ {critical}")?;
        }
        write!(
            f,
            "\n  Euler characteristic: {} = {}",
            self.global.euler_characteristic(),
            self.critical.euler_characteristic()
        )
    }
}

crate::debug_as_display!([] MorseTable);
crate::debug_as_display!([] MorseInequalities);
