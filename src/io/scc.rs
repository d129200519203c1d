//! Writing a presentation as scc2020, with the coefficients that a reader needs.

use crate::field::sharing::{apply, shared};
use crate::linalg::{Id, UnionFind};
use crate::persistence::{Grade, Module};
use crate::{Error, Field, Result};

impl<F: Field> Module<F> {
    /// The minimal presentation as scc2020, laid out as mpfree writes it: the relations, the generators,
    /// and an empty block. So it is read back as the homology in degree 1.
    ///
    /// ```
    /// use posheaf::prelude::*;
    /// let module = Module::<Gf3>::from_presentation([[0, 1], [1, 0]], [[1.5, 1.0]], [[1], [-1]])?;
    /// assert_eq!(module.to_scc()?, "scc2020\n2\n1 2 0\n1.5 1 ; 0:2 1\n0 1 ;\n1 0 ;\n");
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    #[apply(shared)]
    pub fn to_scc(&self) -> Result<String> {
        let axes = self.axes("scc2020")?;
        let (generators, relations) = (self.grades(0), self.grades(1));
        let mut text = format!("scc2020\n{}\n{} {} 0\n", axes.len(), relations.len(), generators.len());
        let reversed: String =
            (1..).zip(axes).filter(|(_, axis)| axis.is_reversed).map(|(i, _)| format!(" {i}")).collect();
        if !reversed.is_empty() {
            text += &format!("--reverse{reversed}\n");
        }
        let rows = self.presentation().boundary(1).transpose();
        // A file without coefficients passes for one over GF(2).
        let entries = rows.entries().map(|(relation, generator, _)| (generators.len() + relation, generator));
        let writes_ones = F::characteristic() != 2
            && rows.entries().all(|(.., value)| *value == F::one())
            && signs_can_matter(generators.len() + relations.len(), entries);
        for (i, grade) in relations.iter().enumerate() {
            write_grade(&mut text, grade)?;
            for (generator, value) in rows.row(i).iter() {
                let is_implied = *value == F::one() && !writes_ones;
                let coefficient = if is_implied { String::new() } else { format!(":{value}").replace(' ', "") };
                text += &format!(" {generator}{coefficient}");
            }
            text.push('\n');
        }
        for grade in &generators {
            write_grade(&mut text, grade)?;
            text.push('\n');
        }
        Ok(text)
    }
}

/// Whether the graph with an edge from each of the `cells` to each of its faces has a cycle. If it has none,
/// rescaling the cells turns any coefficients into any others, so the signs are of no account.
pub(super) fn signs_can_matter(cells: usize, cells_and_faces: impl Iterator<Item = (usize, usize)>) -> bool {
    let mut components = UnionFind::new(cells);
    for (cell, face) in cells_and_faces {
        let (cell, face) = (u32::at(cell), u32::at(face));
        if components.root(cell) == components.root(face) {
            return true;
        }
        components.join(cell, face);
    }
    false
}

fn write_grade(text: &mut String, grade: &Grade) -> Result<()> {
    for value in grade.values().iter().map(ToString::to_string) {
        if value.contains('/') {
            return Err(Error::invalid(format!("scc2020 has only decimals, and the grade {grade} has a fraction")));
        }
        *text += &value;
        text.push(' ');
    }
    text.push(';');
    Ok(())
}
