//! Persistence against the general operations on sheaves, on small random inputs.

mod barcodes;
mod conley;
mod files;
mod infinite;
mod modules;
mod refusals;

use fastrand::Rng;
use posheaf::persistence::Chain;
use posheaf::prelude::*;

/// Now and then the projective plane, so that the field matters.
fn random_complex(rng: &mut Rng) -> SimplicialComplex {
    if rng.u8(..5) == 0 {
        return SimplicialComplex::projective_plane();
    }
    let facets: Vec<Vec<usize>> = (0..rng.usize(3..9))
        .map(|_| {
            let size = [2, 2, 2, 3, 3, 3, 3, 4][rng.usize(..8)];
            rng.choose_multiple(0..6, size)
        })
        .collect();
    SimplicialComplex::from_facets(facets).unwrap()
}

/// The boundary between two lists of simplices, by their names alone.
fn boundary<F: Field>(faces: &[String], cells: &[String]) -> Matrix<F> {
    let mut entries = Vec::new();
    for (column, cell) in cells.iter().enumerate() {
        for lacking in 0..cell.split(' ').count() {
            let mut face: Vec<&str> = cell.split(' ').collect();
            face.remove(lacking);
            let row = faces.iter().position(|other| *other == face.join(" "));
            entries.extend(row.map(|row| (row, column, F::from_i64(if lacking % 2 == 0 { 1 } else { -1 }))));
        }
    }
    Matrix::from_entries(faces.len(), cells.len(), entries).unwrap()
}

fn beside<F: Field>(left: &Matrix<F>, right: &Matrix<F>) -> Matrix<F> {
    let moved = right.entries().map(|(i, j, value)| (i, left.columns() + j, value));
    let entries = left.entries().chain(moved).map(|(i, j, value)| (i, j, value.clone()));
    Matrix::from_entries(left.rows(), left.columns() + right.columns(), entries).unwrap()
}

/// A simplicial complex, as a list of names.
#[derive(Clone)]
struct Simplices(Vec<String>);

impl Simplices {
    fn of(complex: &SimplicialComplex, keep: impl Fn(&Element) -> bool) -> Self {
        Simplices(complex.elements().filter(keep).map(|x| x.name()).collect())
    }

    fn cells(&self, degree: Degree) -> Vec<String> {
        self.0.iter().filter(|name| name.split(' ').count() as Degree == degree + 1).cloned().collect()
    }

    fn boundary<F: Field>(&self, degree: Degree) -> Matrix<F> {
        boundary(&self.cells(degree - 1), &self.cells(degree))
    }

    fn betti<F: Field>(&self, degree: Degree) -> usize {
        self.cells(degree).len() - self.boundary::<F>(degree).rank() - self.boundary::<F>(degree + 1).rank()
    }

    /// The chains as columns. It asserts that their cells are here.
    fn columns<'a, F: Field>(&self, degree: Degree, chains: impl IntoIterator<Item = &'a Chain<F>>) -> Matrix<F> {
        let (cells, mut entries, mut count) = (self.cells(degree), Vec::new(), 0);
        for chain in chains {
            assert_eq!(chain.degree(), degree);
            for (name, value) in chain.terms() {
                entries.push((
                    cells.iter().position(|cell| *cell == name).expect("the cell is there"),
                    count,
                    value.clone(),
                ));
            }
            count += 1;
        }
        Matrix::from_entries(cells.len(), count, entries).unwrap()
    }

    /// The dimension of the homology that some columns span. It asserts that they are cycles.
    fn span<F: Field>(&self, degree: Degree, cycles: &Matrix<F>) -> usize {
        assert!(self.boundary(degree).mul(cycles).unwrap().is_zero());
        let boundaries = self.boundary(degree + 1);
        beside(&boundaries, cycles).rank() - boundaries.rank()
    }

    #[track_caller]
    fn assert_basis<'a, F: Field>(&self, degree: Degree, cycles: impl IntoIterator<Item = &'a Chain<F>>) {
        let columns = self.columns(degree, cycles);
        assert_eq!([columns.columns(), self.span(degree, &columns)], [self.betti::<F>(degree); 2]);
    }
}

/// The chains of a subcomplex at each element, as a complex of sheaves.
fn sheaves<F: Field>(poset: &Poset, at: impl Fn(&Element) -> Simplices) -> Result<SheafComplex<F>> {
    let stalks: Vec<Simplices> = poset.elements().map(|x| at(&x)).collect();
    let mut terms = Vec::new();
    for degree in 0..4 {
        let cells: Vec<Vec<String>> = stalks.iter().map(|stalk| stalk.cells(degree)).collect();
        let inclusion = |x: &Element, y: &Element| {
            let (lower, upper) = (&cells[x.index()], &cells[y.index()]);
            let ones = lower
                .iter()
                .enumerate()
                .map(|(j, cell)| (upper.iter().position(|other| other == cell).unwrap(), j, F::one()));
            Matrix::from_entries(upper.len(), lower.len(), ones).unwrap()
        };
        terms.push(Sheaf::from_fn(poset, |x| cells[x.index()].len(), inclusion)?);
    }
    let differential =
        |n: usize| SheafMap::from_fn(&terms[n], &terms[n - 1], |x| stalks[x.index()].boundary::<F>(n as Degree));
    let differentials = (1..4).map(|n| Ok((-(n as Degree), differential(n)?))).collect::<Result<Vec<_>>>()?;
    SheafComplex::new(poset, (0..).map(|n| -n).zip(terms), differentials)
}
