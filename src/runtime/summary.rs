//! The resolution of the constant sheaf, in numbers.

use std::fmt;

use super::OverField;
use crate::{Derived, Field, FieldChoice, GradedDimension, Poset};

/// What [`resolve`] finds. It serializes as `posheaf resolve --json` prints it.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// The field of coefficients.
    pub field: FieldChoice,
    /// The number of elements of the poset.
    pub elements: usize,
    /// The number of indecomposable injectives in each degree of the minimal resolution.
    pub generators: GradedDimension,
    /// The cohomology of the space.
    pub hypercohomology: GradedDimension,
}

/// Resolves the constant sheaf over a field that is chosen at run time, and takes its
/// hypercohomology. `progress` is told of each step as it starts. Like [`Derived::constant`], it is
/// bounded only by a [budget](crate::budget).
///
/// ```
/// let plane = posheaf::SimplicialComplex::projective_plane();
/// let summary = posheaf::io::resolve(&plane, "3".parse()?, |_| ());
/// assert_eq!(summary.hypercohomology, [(0, 1)].into());
/// # Ok::<(), posheaf::Error>(())
/// ```
pub fn resolve(space: &Poset, field: FieldChoice, mut progress: impl FnMut(&str)) -> Summary {
    Resolve { space, field, progress: &mut progress }.start()
}

struct Resolve<'a> {
    space: &'a Poset,
    field: FieldChoice,
    progress: &'a mut dyn FnMut(&str),
}

impl Resolve<'_> {
    /// Not generic, so that the kernels are compiled here and not again for each caller.
    fn start(self) -> Summary {
        self.field.run(self)
    }
}

impl OverField for Resolve<'_> {
    type Output = Summary;

    fn run<F: Field>(self) -> Summary {
        (self.progress)("resolving the constant sheaf");
        let constant = Derived::<F>::constant(self.space);
        (self.progress)("taking hypercohomology");
        Summary {
            field: self.field,
            elements: self.space.len(),
            generators: constant.generators(),
            hypercohomology: constant.hypercohomology(),
        }
    }
}

impl fmt::Display for Summary {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let elements = crate::counted(self.elements, "element");
        write!(f, "minimal injective resolution of the constant sheaf over {}, on {elements}", self.field)?;
        let mut table = vec![["degree", "generators", "hypercohomology"].map(String::from).to_vec()];
        for (degree, count) in self.generators.iter() {
            table.push(vec![degree.to_string(), count.to_string(), self.hypercohomology[degree].to_string()]);
        }
        crate::text::write_aligned(f, &table, 0)
    }
}
