//! Matrices, and complexes of injectives with their maps.

use super::common::*;

table! {
    "Matrix" {
        /// From a list of rows, a numpy array or a scipy sparse matrix.
        new(rows: Matrix<F>, field: Over<F>) -> Matrix<F> => rows;
        /// From triples (row, column, value). Values in one place add up.
        from_entries(rows: usize, columns: usize, entries: Set<(usize, usize, Scalar<F>)>, field: Over<F>) -> Matrix<F>
            => Matrix::from_entries(rows, columns, entries.into_iter().map(|(i, j, x)| (i, j, x.0)))?;
        /// The zero matrix.
        zero(rows: usize, columns: usize, field: Over<F>) -> Matrix<F> => Matrix::checked_zero(rows, columns)?;
        /// The identity matrix.
        identity(size: usize, field: Over<F>) -> Matrix<F> => Matrix::checked_identity(size)?;
        /// The numbers of rows and of columns.
        shape(this: Arc<Matrix<F>>) -> (usize, usize) => this.shape();
        /// The entry in a row and a column, or None outside the matrix.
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
        /// The transpose.
        transpose(this: Arc<Matrix<F>>) -> Matrix<F> => this.transpose();
        /// The rank.
        rank(this: Arc<Matrix<F>>) -> usize => this.rank();
        /// A matrix whose columns are a basis of the kernel.
        kernel(this: Arc<Matrix<F>>) -> Matrix<F> => this.kernel();
        /// An x with self @ x == right, or None.
        solve(this: Arc<Matrix<F>>, right: Matrix<F>) -> Option<Matrix<F>> => this.solve(&right)?;
        /// The inverse, or None.
        inverse(this: Arc<Matrix<F>>) -> Option<Matrix<F>> => this.inverse();
        /// The product.
        mul(this: Arc<Matrix<F>>, other: Matrix<F>) -> Matrix<F> => Matrix::mul(&this, &other)?;
        /// The sum.
        add(this: Arc<Matrix<F>>, other: Matrix<F>) -> Matrix<F> => Matrix::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: Arc<Matrix<F>>, scalar: Scalar<F>) -> Matrix<F> => this.scale(&scalar.0);
    }
    "LabeledMatrix" {
        /// An entry must be zero unless the label of its row is at or below that of its column.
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
        /// The map of the stalks at an element.
        at(this: Arc<LabeledMatrix<F>>, element: Name) -> Matrix<F> => this.at(element)?;
        /// The rows and the columns whose labels are in these sets.
        submatrix(this: Arc<LabeledMatrix<F>>, rows: Subset, columns: Subset) -> LabeledMatrix<F> => this.submatrix(&rows, &columns)?;
        /// The inverse, or None.
        inverse(this: Arc<LabeledMatrix<F>>) -> Option<LabeledMatrix<F>> => this.inverse();
        /// The product.
        mul(this: Arc<LabeledMatrix<F>>, other: LabeledMatrix<F>) -> LabeledMatrix<F> => LabeledMatrix::mul(&this, &other)?;
        /// The sum.
        add(this: Arc<LabeledMatrix<F>>, other: LabeledMatrix<F>) -> LabeledMatrix<F> => (&*this + &other)?;
        /// The multiple by a scalar.
        scale(this: Arc<LabeledMatrix<F>>, scalar: Scalar<F>) -> LabeledMatrix<F> => &*this * scalar.0;
        /// LaTeX for a paper.
        to_latex(this: Arc<LabeledMatrix<F>>) -> String => this.to_latex()?;
    }
    "InjectiveComplex" {
        /// From the labels in each degree, and the matrix that leaves each degree. A matrix that is left out is zero.
        new(poset: Poset, terms: Pairs<Degree, Vec<Name>>, differentials: Pairs<Degree, Matrix<F>>, field: Over<F>)
            -> InjectiveComplex<F> => InjectiveComplex::new(&poset, terms.0, differentials.0)?;
        /// From consecutive differentials, the first of which leaves this degree.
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
        /// The cohomology of the stalk at an element.
        stalk(this: InjectiveComplex<F>, element: Name) -> GradedDimension => this.stalk(element)?;
        /// The cohomology sheaf of a degree, with its stalks written out.
        cohomology_sheaf(this: InjectiveComplex<F>, degree: Degree) -> Sheaf<F> => this.cohomology_sheaf(degree);
        /// The cohomology sheaves that are not zero.
        cohomology_sheaves(this: InjectiveComplex<F>) -> Pairs<Degree, Sheaf<F>> => Pairs(this.cohomology_sheaves());
        /// The same complex by its stalks.
        to_sheaves(this: InjectiveComplex<F>) -> SheafComplex<F> => this.to_sheaves();
        /// The same complex with a new basis in one degree.
        change_basis(this: InjectiveComplex<F>, degree: Degree, change: LabeledMatrix<F>) -> InjectiveComplex<F>
            => this.change_basis(degree, &change)?;
        /// The minimal complex: this one as an object of D^b.
        peel(this: InjectiveComplex<F>) -> Derived<F> => this.peel();
        /// LaTeX for a paper.
        to_latex(this: InjectiveComplex<F>) -> String => this.to_latex()?;
    }
    "GradedMap" {
        /// From its matrices, each by the degree that it leaves.
        new(source: InjectiveComplex<F>, target: InjectiveComplex<F>, degree: Degree, components: Pairs<Degree, Matrix<F>>)
            -> GradedMap<F> => GradedMap::new(&source, &target, degree, components.0)?;
        /// The domain.
        source(this: GradedMap<F>) -> InjectiveComplex<F> => this.source().clone();
        /// The codomain.
        target(this: GradedMap<F>) -> InjectiveComplex<F> => this.target().clone();
        /// By how much it raises degrees.
        degree(this: GradedMap<F>) -> Degree => this.degree();
        /// The matrix that leaves a degree.
        component(this: GradedMap<F>, degree: Degree) -> LabeledMatrix<F> => this.component(degree);
        /// Whether every entry is zero.
        is_zero(this: GradedMap<F>) -> bool => this.is_zero();
        /// d∘f − (−1)ⁿ f∘d, for a map of degree n.
        differential(this: GradedMap<F>) -> GradedMap<F> => this.differential();
        /// This map and then the next.
        then(this: GradedMap<F>, next: GradedMap<F>) -> GradedMap<F> => this.then(&next)?;
        /// The sum.
        add(this: GradedMap<F>, other: GradedMap<F>) -> GradedMap<F> => GradedMap::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: GradedMap<F>, scalar: Scalar<F>) -> GradedMap<F> => this.scale(&scalar.0);
    }
    "ChainMap" {
        /// From its matrices, each by its degree.
        new(source: InjectiveComplex<F>, target: InjectiveComplex<F>, components: Pairs<Degree, Matrix<F>>) -> ChainMap<F>
            => ChainMap::new(&source, &target, components.0)?;
        /// This map and then the next.
        then(this: ChainMap<F>, next: ChainMap<F>) -> ChainMap<F> => this.then(&next)?;
        /// The sum.
        add(this: ChainMap<F>, other: ChainMap<F>) -> ChainMap<F> => ChainMap::add(&this, &other)?;
        /// The multiple by a scalar.
        scale(this: ChainMap<F>, scalar: Scalar<F>) -> ChainMap<F> => this.scale(&scalar.0);
        /// An h with dh + hd equal to this map, or None.
        null_homotopy(this: ChainMap<F>) -> Option<GradedMap<F>> => this.null_homotopy().map(|h| GradedMap::clone(&h));
        /// This map as a morphism between the minimal complexes.
        peel(this: ChainMap<F>) -> Morphism<F> => this.peel();
    }
}
