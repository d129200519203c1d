//! Matrices, and complexes of injectives with their maps.

use super::common::*;

table! {
    "Matrix" {
        /// The matrix with these rows.
        /// `rows`: A list of rows, or a matrix of numpy, scipy, pandas or Sage.
        /// Refused if the rows differ in length, or an entry is not exactly in the field.
        new(rows: Matrix<F>, field: Over<F>) -> Matrix<F> => rows;
        /// The matrix with these entries.
        /// `rows`: The number of rows.
        /// `columns`: The number of columns.
        /// `entries`: Triples (row, column, value). Values in one place add up.
        /// Refused if an entry is outside the matrix.
        from_entries(rows: usize, columns: usize, entries: Set<(usize, usize, Scalar<F>)>, field: Over<F>) -> Matrix<F>
            => Matrix::from_entries(rows, columns, entries.into_iter().map(|(i, j, x)| (i, j, x.0)))?;
        /// A zero matrix.
        /// `rows`: The number of rows.
        /// `columns`: The number of columns.
        zero(rows: usize, columns: usize, field: Over<F>) -> Matrix<F> => Matrix::checked_zero(rows, columns)?;
        /// An identity matrix.
        /// `size`: The number of its rows.
        identity(size: usize, field: Over<F>) -> Matrix<F> => Matrix::checked_identity(size)?;
        /// The numbers of rows and of columns.
        shape(this: Arc<Matrix<F>>) -> (usize, usize) => this.shape();
        /// One entry, or None outside the matrix.
        /// `row`: Its row, counted from 0.
        /// `column`: Its column, counted from 0.
        get(this: Arc<Matrix<F>>, row: usize, column: usize) -> Option<Scalar<F>> => this.get(row, column).map(Scalar);
        /// The triples (row, column, value) that are not zero.
        entries(this: Arc<Matrix<F>>) -> Vec<(usize, usize, Scalar<F>)>
            => this.entries().map(|(i, j, x)| (i, j, Scalar(x.clone()))).collect();
        /// All the entries, row by row.
        to_rows(this: Arc<Matrix<F>>) -> Vec<Vec<Scalar<F>>> => {
            let entries = this.rows().saturating_mul(this.columns());
            crate::limits::check("the number of entries", entries, crate::limits::GENERATORS)?;
            this.to_rows().into_iter().map(|row| row.into_iter().map(Scalar).collect()).collect()
        };
        /// Whether every entry is zero.
        is_zero(this: Arc<Matrix<F>>) -> bool => this.is_zero();
        /// The matrix with rows and columns exchanged.
        transpose(this: Arc<Matrix<F>>) -> Matrix<F> => this.transpose();
        /// The dimension of the span of its columns.
        rank(this: Arc<Matrix<F>>) -> usize => this.rank();
        /// A matrix whose columns are a basis of the kernel.
        kernel(this: Arc<Matrix<F>>) -> Matrix<F> => this.kernel();
        /// A matrix x with self @ x == right, or None if there is none.
        /// `right`: The right sides, as columns.
        /// Refused if the two differ in their number of rows.
        solve(this: Arc<Matrix<F>>, right: Matrix<F>) -> Option<Matrix<F>> => this.solve(&right)?;
        /// The inverse matrix, or None if it is not invertible.
        inverse(this: Arc<Matrix<F>>) -> Option<Matrix<F>> => this.inverse();
        /// The product self @ other.
        /// `other`: The right factor.
        /// Refused if the shapes do not fit.
        mul(this: Arc<Matrix<F>>, other: Matrix<F>) -> Matrix<F> => Matrix::mul(&this, &other)?;
        /// The sum self + other.
        /// `other`: A matrix of the same shape.
        /// Refused if the shapes differ.
        add(this: Arc<Matrix<F>>, other: Matrix<F>) -> Matrix<F> => Matrix::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: Arc<Matrix<F>>, scalar: Scalar<F>) -> Matrix<F> => this.scale(&scalar.0);
    }
    "LabeledMatrix" {
        /// A map between two sums of injectives.
        /// `row_labels`: The element of each summand of the target.
        /// `column_labels`: The element of each summand of the source.
        /// `matrix`: The entries.
        /// Refused if the shape is wrong, or an entry that is not zero has a row label that is not at or below its
        /// column label.
        new(poset: Poset, row_labels: Vec<Name>, column_labels: Vec<Name>, matrix: Matrix<F>, field: Over<F>) -> LabeledMatrix<F>
            => LabeledMatrix::new(&poset, row_labels, column_labels, matrix)?;
        /// The poset of its labels.
        poset(this: Arc<LabeledMatrix<F>>) -> Poset => this.poset().clone();
        /// The matrix without its labels.
        matrix(this: Arc<LabeledMatrix<F>>) -> Matrix<F> => this.matrix().clone();
        /// The label of each row.
        row_labels(this: Arc<LabeledMatrix<F>>) -> Vec<Element> => this.row_labels();
        /// The label of each column.
        column_labels(this: Arc<LabeledMatrix<F>>) -> Vec<Element> => this.column_labels();
        /// The map between the stalks at an element.
        at(this: Arc<LabeledMatrix<F>>, element: Name) -> Matrix<F> => this.at(element)?;
        /// The part whose labels are in two sets.
        /// `rows`: The labels of the rows that are kept.
        /// `columns`: The labels of the columns that are kept.
        submatrix(this: Arc<LabeledMatrix<F>>, rows: Subset, columns: Subset) -> LabeledMatrix<F> => this.submatrix(&rows, &columns)?;
        /// The inverse map, or None if it is not invertible.
        inverse(this: Arc<LabeledMatrix<F>>) -> Option<LabeledMatrix<F>> => this.inverse();
        /// The product self @ other, which is the composite of `other` and then this.
        /// `other`: The right factor.
        /// Refused if the labels do not fit.
        mul(this: Arc<LabeledMatrix<F>>, other: LabeledMatrix<F>) -> LabeledMatrix<F> => LabeledMatrix::mul(&this, &other)?;
        /// The sum self + other.
        /// `other`: A matrix with the same labels.
        /// Refused if the labels differ.
        add(this: Arc<LabeledMatrix<F>>, other: LabeledMatrix<F>) -> LabeledMatrix<F> => (&*this + &other)?;
        /// The multiple by a scalar.
        scale(this: Arc<LabeledMatrix<F>>, scalar: Scalar<F>) -> LabeledMatrix<F> => &*this * scalar.0;
        /// LaTeX for the entries under their labels.
        to_latex(this: Arc<LabeledMatrix<F>>) -> String => this.to_latex()?;
    }
    "InjectiveComplex" {
        /// A complex from its labels and its matrices.
        /// `terms`: For each degree, the label of each generator.
        /// `differentials`: For each degree, the matrix that leaves it. One that is left out is zero.
        /// Refused if a matrix does not fit its labels, or d∘d is not zero.
        new(poset: Poset, terms: Pairs<Degree, Vec<Name>>, differentials: Pairs<Degree, Matrix<F>>, field: Over<F>)
            -> InjectiveComplex<F> => InjectiveComplex::new(&poset, terms.0, differentials.0)?;
        /// A complex from its differentials.
        /// `start`: The degree that the first leaves.
        /// `matrices`: Consecutive differentials.
        /// Refused if their labels do not fit, or d∘d is not zero.
        from_matrices(start: Degree, matrices: Vec<LabeledMatrix<F>>) -> InjectiveComplex<F>
            => InjectiveComplex::from_matrices(start, &matrices)?;
        /// Whether it has no terms.
        is_zero(this: InjectiveComplex<F>) -> bool => this.is_zero();
        /// Whether no entry of its differential joins two generators with one label.
        is_minimal(this: InjectiveComplex<F>) -> bool => this.is_minimal();
        /// The label of each generator of a degree.
        labels(this: InjectiveComplex<F>, degree: Degree) -> Vec<Element> => this.labels(degree);
        /// The differential that leaves a degree.
        differential(this: InjectiveComplex<F>, degree: Degree) -> LabeledMatrix<F> => this.differential(degree);
        /// The alternating sum of the dimensions of the hypercohomology.
        euler_characteristic(this: InjectiveComplex<F>) -> i64 => this.euler_characteristic();
        /// The dimensions of the cohomology of the stalk at an element, by degree.
        stalk(this: InjectiveComplex<F>, element: Name) -> GradedDimension => this.stalk(element)?;
        /// The cohomology sheaf of a degree, with its stalks written out.
        cohomology_sheaf(this: InjectiveComplex<F>, degree: Degree) -> Sheaf<F> => this.cohomology_sheaf(degree);
        /// The cohomology sheaves that are not zero, by degree.
        cohomology_sheaves(this: InjectiveComplex<F>) -> Pairs<Degree, Sheaf<F>> => Pairs(this.cohomology_sheaves());
        /// The same complex, with each term written out by its stalks.
        to_sheaves(this: InjectiveComplex<F>) -> SheafComplex<F> => this.to_sheaves();
        /// The same complex with a new basis in one degree.
        /// `change`: The identity, written from the old basis to the new.
        /// Refused if the change is not invertible, or does not fit the labels.
        change_basis(this: InjectiveComplex<F>, degree: Degree, change: LabeledMatrix<F>) -> InjectiveComplex<F>
            => this.change_basis(degree, &change)?;
        /// The minimal complex: this one as an object of D^b.
        peel(this: InjectiveComplex<F>) -> Derived<F> => this.peel();
        /// LaTeX for its terms and differentials.
        to_latex(this: InjectiveComplex<F>) -> String => this.to_latex()?;
    }
    "GradedMap" {
        /// A graded map from its matrices.
        /// `source`: The complex that it starts from.
        /// `target`: The complex that it goes to.
        /// `degree`: By how much it raises degrees.
        /// `components`: For each degree, the matrix that leaves it. One that is left out is zero.
        /// Refused if a matrix does not fit its labels.
        new(source: InjectiveComplex<F>, target: InjectiveComplex<F>, degree: Degree, components: Pairs<Degree, Matrix<F>>)
            -> GradedMap<F> => GradedMap::new(&source, &target, degree, components.0)?;
        /// The complex that it starts from.
        source(this: GradedMap<F>) -> InjectiveComplex<F> => this.source().clone();
        /// The complex that it goes to.
        target(this: GradedMap<F>) -> InjectiveComplex<F> => this.target().clone();
        /// By how much it raises degrees.
        degree(this: GradedMap<F>) -> Degree => this.degree();
        /// The matrix that leaves a degree.
        component(this: GradedMap<F>, degree: Degree) -> LabeledMatrix<F> => this.component(degree);
        /// Whether every entry is zero.
        is_zero(this: GradedMap<F>) -> bool => this.is_zero();
        /// The graded map d∘f − (−1)ⁿ f∘d, where this map f has degree n.
        differential(this: GradedMap<F>) -> GradedMap<F> => this.differential();
        /// The composite of this map and the next, which `next @ self` gives too.
        then(this: GradedMap<F>, next: GradedMap<F>) -> GradedMap<F> => this.then(&next)?;
        /// The sum self + other.
        /// `other`: A map with the same source, target and degree.
        /// Refused if those differ.
        add(this: GradedMap<F>, other: GradedMap<F>) -> GradedMap<F> => GradedMap::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: GradedMap<F>, scalar: Scalar<F>) -> GradedMap<F> => this.scale(&scalar.0);
    }
    "ChainMap" {
        /// A chain map from its matrices.
        /// `source`: The complex that it starts from.
        /// `target`: The complex that it goes to.
        /// `components`: The matrix in each degree. One that is left out is zero.
        /// Refused if a matrix does not fit its labels, or the map does not commute with d.
        new(source: InjectiveComplex<F>, target: InjectiveComplex<F>, components: Pairs<Degree, Matrix<F>>) -> ChainMap<F>
            => ChainMap::new(&source, &target, components.0)?;
        /// The composite of this map and the next, which `next @ self` gives too.
        then(this: ChainMap<F>, next: ChainMap<F>) -> ChainMap<F> => this.then(&next)?;
        /// The sum self + other.
        /// `other`: A map with the same source and target.
        /// Refused if those differ.
        add(this: ChainMap<F>, other: ChainMap<F>) -> ChainMap<F> => ChainMap::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: ChainMap<F>, scalar: Scalar<F>) -> ChainMap<F> => this.scale(&scalar.0);
        /// A map h of degree −1 with dh + hd equal to this map, or None if there is none.
        null_homotopy(this: ChainMap<F>) -> Option<GradedMap<F>> => this.null_homotopy().map(|h| GradedMap::clone(&h));
        /// This map as a morphism between the minimal complexes.
        peel(this: ChainMap<F>) -> Morphism<F> => this.peel();
    }
}
