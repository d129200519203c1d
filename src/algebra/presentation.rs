//! Generators and relations.
//!
//! Words are ordered by length, and then by their letters. A word is *normal* if its value is independent
//! of those of all earlier words. Every part of a normal word is normal. So the normal words are a
//! basis, and the other words all of whose proper parts are normal lead a complete set of relations.

use std::collections::HashSet;
use std::fmt;

use super::Algebra;
use super::table::Table;
use crate::field::sharing::{apply, convertible, shared};
use crate::linalg::Id;
use crate::poset::untagged_traits;
use crate::{Degree, Field, Matrix, Morphism, Result, Untagged, limits, write_list};

/// An algebra as a quotient of the free associative algebra with unit on some generators.
#[apply(convertible)]
pub struct Presentation<F: Field, T = Untagged> {
    generators: Vec<(Degree, Morphism<F, T>)>,
    relations: Vec<Relation<F>>,
}

/// A combination of words that is zero. A word lists generators by their numbers, as the factors of a product.
#[derive(Clone, PartialEq, Eq)]
#[apply(convertible)]
pub struct Relation<F: Field> {
    terms: Vec<(F, Vec<usize>)>,
}

/// The normal words on some generators.
struct Words<F: Field> {
    normal: Vec<Vec<usize>>,
    values: Matrix<F>,
    /// The words that lead the relations.
    leading: Vec<Vec<usize>>,
    leading_values: Matrix<F>,
}

impl<F: Field> Words<F> {
    fn new(table: &Table<F>, generators: &Matrix<F>) -> Result<Self> {
        let n = table.dimension();
        let mut words = Words {
            normal: Vec::new(),
            values: Matrix::zero(0, n),
            leading: Vec::new(),
            leading_values: Matrix::zero(0, n),
        };
        let (mut candidates, mut values) = (vec![Vec::new()], table.unit.clone());
        while !candidates.is_empty() {
            let known = words.normal.len();
            let independent = Matrix::stack(n, [words.values.clone(), values.clone()]).independent_rows();
            for (i, word) in candidates.into_iter().enumerate() {
                let (list, list_values) = match independent.binary_search(&u32::at(known + i)) {
                    Ok(_) => (&mut words.normal, &mut words.values),
                    Err(_) => (&mut words.leading, &mut words.leading_values),
                };
                list.push(word);
                list_values.push_row(values.row(i).cloned());
            }

            let longest: HashSet<&[usize]> = words.normal[known..].iter().map(Vec::as_slice).collect();
            limits::check("the number of relations", longest.len() * generators.rows(), limits::RELATIONS)?;
            let mut factors = Vec::new();
            candidates = Vec::new();
            for (place, word) in words.normal.iter().enumerate().skip(known) {
                for letter in 0..generators.rows() {
                    let longer = [word.as_slice(), &[letter]].concat();
                    if longest.contains(&longer[1..]) {
                        factors.push((place, letter));
                        candidates.push(longer);
                    }
                }
            }
            values = table.chosen_products(&words.values, generators, &mut factors.into_iter());
        }
        Ok(words)
    }

    fn into_relations(self) -> Vec<Relation<F>> {
        let in_normal_words = self.values.solve_left(&self.leading_values).expect("the normal words span");
        let relation = |(i, word): (usize, Vec<usize>)| {
            let mut terms: Vec<_> =
                in_normal_words.row(i).cloned().map(|(j, c)| (-c, self.normal[j.index()].clone())).collect();
            terms.push((F::one(), word));
            terms.reverse();
            Relation { terms }
        };
        self.leading.into_iter().enumerate().map(relation).collect()
    }
}

impl<F: Field, T> Algebra<F, T> {
    /// Generators, and relations between them.
    ///
    /// The relations are the reduced Gröbner basis for the order by length and then by letters, so some may
    /// follow from the others. For the cohomology ring of a connected space the generators are a least set.
    #[apply(shared)]
    pub fn presentation(&self) -> Result<Presentation<F, T>> {
        let (n, radical) = (self.dimension(), self.radical_rows()?);
        let mut generators = Matrix::zero(0, n);
        if self.object.decompose()?.is_complete() {
            // The last is 1 less the others.
            self.idempotents()?
                .into_iter()
                .rev()
                .skip(1)
                .rev()
                .for_each(|(_, idempotent)| generators.append(idempotent));
        }
        let mut words = Words::new(&self.table, &generators)?;
        // What generates modulo the square of the radical generates everything.
        let square = self.table.span_of_products(&radical, &radical);
        let is_local = radical.rows() + 1 == n;
        for (candidates, ignored) in [(&self.table.basis(), &radical), (&radical, &square)] {
            loop {
                let known = Matrix::stack(n, [words.values.clone(), ignored.clone()]);
                let mut missing = candidates.times(&known.kernel()).independent_rows();
                if missing.is_empty() {
                    break;
                }
                // In any other algebra, one of them may be a multiple of another.
                if !is_local {
                    missing.truncate(1);
                }
                generators.append(candidates.select_rows(&missing));
                words = Words::new(&self.table, &generators)?;
            }
        }
        Ok(Presentation { generators: self.morphisms(&generators)?, relations: words.into_relations() })
    }
}

impl<F: Field, T> Presentation<F, T> {
    /// The generators `x0, x1, …`: each a degree `n` and a morphism `A → A[n]`.
    pub fn generators(&self) -> &[(Degree, Morphism<F, T>)] {
        &self.generators
    }

    /// The relations.
    pub fn relations(&self) -> &[Relation<F>] {
        &self.relations
    }
}

impl<F: Field> Relation<F> {
    /// The coefficients and words, from the greatest word down. The first coefficient is 1.
    pub fn terms(&self) -> &[(F, Vec<usize>)] {
        &self.terms
    }
}

impl<F: Field> fmt::Display for Relation<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (i, (coefficient, word)) in self.terms.iter().enumerate() {
            let power = |run: &[usize]| {
                if run.len() == 1 { format!("x{}", run[0]) } else { format!("x{}^{}", run[0], run.len()) }
            };
            let mut factors: Vec<String> = word.chunk_by(usize::eq).map(power).collect();
            let is_minus_one = *coefficient != F::one() && *coefficient == -F::one();
            if *coefficient != F::one() && !is_minus_one {
                factors.insert(0, format!("({coefficient})"));
            }
            if i > 0 {
                f.write_str(if is_minus_one { " − " } else { " + " })?;
            }
            f.write_str(&if factors.is_empty() { "1".to_owned() } else { factors.join("·") })?;
        }
        Ok(())
    }
}

impl<F: Field, T> fmt::Display for Presentation<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}⟨", F::name())?;
        write_list(f, (0..self.generators.len()).map(|i| format!("x{i}")), ", ")?;
        f.write_str("⟩ / (")?;
        write_list(f, &self.relations, ", ")?;
        f.write_str(if self.generators.is_empty() { ")" } else { "), with " })?;
        write_list(
            f,
            self.generators.iter().enumerate().map(|(i, (degree, _))| format!("x{i} in degree {degree}")),
            ", ",
        )
    }
}

crate::debug_as_display!([F: Field] Relation<F>);
untagged_traits!([F: Field, T] Presentation<F, T> { generators, relations });
