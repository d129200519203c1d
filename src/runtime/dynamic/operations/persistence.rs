//! Filtrations, modules, barcodes and Conley complexes.

use std::ops::Bound;

use super::common::*;
use super::spaces::boxes;
use crate::persistence::{
    Bar, Barcode, Birth, Cell, Chain, ConleyComplex, ExtendedBarcode, Grade, ModuleSummand, Value as Number,
    ZigzagBarcode,
};
use crate::runtime::dynamic::by_cell::{ByCell, Given};
use crate::runtime::dynamic::grades::{Distances, Extended};

fn is_vertex(cell: &Cell) -> bool {
    cell.dimension() == 0
}

/// A value that was given for a cell that is no vertex must be the one that its vertices give it.
fn not_from_its_vertices(cell: &Cell) -> Error {
    Error::invalid(format!("`{cell}` is not a vertex, and its value is not the greatest of those of its vertices"))
}

fn from_vertices<F: Field>(cells: &CellComplex, births: &Given<Birth>) -> Result<GradedComplex<F>> {
    let complex = GradedComplex::from_vertices(cells, |vertex| births.at(vertex).clone())?;
    for cell in &births.others {
        let given = if let Birth::At(grade) = births.at(cell) { vec![grade.clone()] } else { Vec::new() };
        if complex.grades(cell.dimension() as Degree, cell.position())? != given {
            return Err(not_from_its_vertices(cell));
        }
    }
    Ok(complex)
}

fn extended_barcode<F: Field>(cells: &CellComplex, values: &Given<Number>) -> Result<ExtendedBarcode<F>> {
    for cell in &values.others {
        if cell.vertices().iter().map(|vertex| values.at(vertex)).max() != Some(values.at(cell)) {
            return Err(not_from_its_vertices(cell));
        }
    }
    ExtendedBarcode::new(cells, |vertex| values.at(vertex).clone())
}

fn named_cells(cells: &CellComplex, names: &Set<Name>) -> Result<Vec<Cell>> {
    names.0.iter().map(|name| name.cell(cells)).collect()
}

fn from_flow<F: Field>(cells: &CellComplex, flow: &Given<Set<Name>>) -> Result<GradedComplex<F>> {
    for cell in &flow.others {
        if named_cells(cells, flow.at(cell))?.iter().any(|target| target != cell) {
            return Err(Error::invalid(format!("`{cell}` is a face of another cell, and only the top cells flow")));
        }
    }
    GradedComplex::from_flow(cells, |cell| crate::budget::or_refuse(named_cells(cells, flow.at(cell))))
}

/// An end that is missing is infinite.
fn bar(bar: &Bar, descends: bool) -> Record {
    let end = |end: &Bound<Number>, is_last: bool| match end {
        Bound::Included(value) | Bound::Excluded(value) => value.clone().into_value(),
        Bound::Unbounded => Value::Float(if is_last == descends { f64::NEG_INFINITY } else { f64::INFINITY }),
    };
    let closed = [&bar.birth, &bar.death].map(|end| matches!(end, Bound::Included(_)));
    record! { degree: bar.degree, birth: end(&bar.birth, false), death: end(&bar.death, true), closed: closed }
}

table! {
    "CellComplex" {
        /// The cells of a simplicial complex.
        new(complex: CellComplex) -> CellComplex => complex;
        /// The unit cubes in some boxes, with their faces. A box is a pair (low, high) for each axis.
        cubical_complex(sides: Set<Vec<(i32, i32)>>) -> CellComplex => CellComplex::cubical_complex(boxes(sides))?;
        /// The cells of a dimension.
        cells(this: CellComplex, dimension: usize) -> Vec<Cell> => this.cells(dimension).collect();
        /// The cell of this name.
        cell(this: CellComplex, name: Name) -> Cell => name.cell(&this)?;
    }
    "Cell" {
        /// Its dimension.
        dimension(this: Cell) -> usize => this.dimension();
        /// Its place among the cells of its dimension.
        position(this: Cell) -> usize => this.position();
        /// Its faces of the next lower dimension.
        faces(this: Cell) -> Vec<Cell> => this.faces();
        /// The cells of the next dimension that have it as a face.
        cofaces(this: Cell) -> Vec<Cell> => this.cofaces();
        /// Its vertices.
        vertices(this: Cell) -> Vec<Cell> => this.vertices();
        /// The centre of a cube.
        centre(this: Cell) -> Vec<f64> => this.centre();
    }
    "GradedComplex" {
        /// From the grades of the cells of each degree, and the boundary matrix that leaves each degree.
        new(terms: Pairs<Degree, Vec<Birth>>, boundaries: Pairs<Degree, Matrix<F>>, field: Over<F>) -> GradedComplex<F>
            => GradedComplex::new(terms.0, boundaries.0)?;
        /// Each cell enters with its last vertex. The grades are a list in the order of the vertices, a mapping or a function.
        from_vertices(cells: CellComplex, grades: ByCell<Birth>, field: Over<F>) -> GradedComplex<F>
            => from_vertices(&cells, &grades.on(&cells, &is_vertex)?)?;
        /// From a grade for each cell: a list by dimension and position, a mapping or a function.
        from_cells(cells: CellComplex, grades: ByCell<Birth>, field: Over<F>) -> GradedComplex<F> => {
            let grades = grades.on(&cells, &|_| true)?;
            GradedComplex::from_cells(&cells, |cell| grades.at(cell).clone())?
        };
        /// From a list of grades for each cell, which enters at any of them.
        from_multicritical(cells: CellComplex, grades: ByCell<Set<Birth>>, field: Over<F>) -> GradedComplex<F> => {
            let grades = grades.on(&cells, &|_| true)?;
            GradedComplex::from_multicritical(&cells, |cell| grades.at(cell).clone())?
        };
        /// The Rips complex of some distances, up to a radius and a dimension. Its grades are (scale, value). The distances
        /// are a symmetric matrix, either triangle of one, or a condensed list.
        function_rips(values: Vec<Extended>, distances: Distances, radius: Extended, dimension: usize, field: Over<F>) -> GradedComplex<F> => {
            let values: Vec<Option<Number>> = values.into_iter().map(|value| value.0).collect();
            GradedComplex::of_edges(&values, &mut distances.within(radius, values.len())?, dimension)?
        };
        /// The grading by the Morse sets of a flow, which lists for each top cell those that it goes to.
        from_flow(cells: CellComplex, flow: ByCell<Set<Name>>, field: Over<F>) -> GradedComplex<F>
            => from_flow(&cells, &flow.on_top_cells(&cells)?)?;
        /// The grading by the Morse sets of a multivector field.
        from_multivector_field(cells: CellComplex, multivectors: Set<Set<Name>>, field: Over<F>) -> GradedComplex<F> => {
            let multivectors = multivectors.0.iter().map(|names| named_cells(&cells, names)).collect::<Result<Vec<_>>>()?;
            GradedComplex::from_multivector_field(&cells, multivectors)?
        };
        /// The complex of an object on a poset of grades.
        from_derived(grades: Arc<GradePoset>, object: Derived<F>) -> GradedComplex<F> => GradedComplex::from_derived(&grades, &object)?;
        /// The complex whose linear dual is this object on the opposite poset.
        from_dual(grades: Arc<GradePoset>, dual: Derived<F>) -> GradedComplex<F> => GradedComplex::from_dual(&grades, &dual)?;
        /// The number of parameters, or None for grades in a poset.
        parameters(this: Arc<GradedComplex<F>>) -> Option<usize> => this.parameters();
        /// The number of cells in each degree.
        generators(this: Arc<GradedComplex<F>>) -> GradedDimension => this.generators();
        /// The grades at which a cell enters.
        grades(this: Arc<GradedComplex<F>>, degree: Degree, position: usize) -> Vec<Grade> => this.grades(degree, position)?;
        /// The boundary matrix that leaves a degree.
        boundary(this: Arc<GradedComplex<F>>, degree: Degree) -> Matrix<F> => this.boundary(degree);
        /// The persistence module of a degree.
        homology(this: Arc<GradedComplex<F>>, degree: Degree) -> Module<F> => this.homology(degree)?;
        /// The barcode of a complex in one parameter.
        barcode(this: Arc<GradedComplex<F>>) -> Barcode<F> => this.barcode()?;
        /// The barcode along the line base + t · direction.
        barcode_along(this: Arc<GradedComplex<F>>, base: Grade, direction: Grade) -> Barcode<F> => this.barcode_along(base, direction)?;
        /// The Conley complex.
        conley_complex(this: Arc<GradedComplex<F>>) -> ConleyComplex<F> => this.conley_complex()?;
        /// This complex as an object of D^b, with H_n in degree −n. A truncation or a tensor product needs a grid of grades.
        to_derived(this: Arc<GradedComplex<F>>, grades: Arc<GradePoset>) -> Derived<F> => this.to_derived(&grades)?;
        /// Its linear dual, on the opposite poset. That needs no resolution.
        to_dual(this: Arc<GradedComplex<F>>, grades: Arc<GradePoset>) -> Derived<F> => this.to_dual(&grades)?;
    }
    "GradePoset" {
        /// The poset of these grades, with the parameters of a complex.
        new(like: Arc<GradedComplex<F>>, grades: Set<Grade>) -> GradePoset => GradePoset::new(&like, grades)?;
        /// The poset that these complexes need.
        of(complexes: Set<Arc<GradedComplex<F>>>) -> GradePoset => GradePoset::of(complexes.0.iter().map(|complex| &**complex))?;
        /// The poset.
        poset(this: Arc<GradePoset>) -> Poset => this.poset().clone();
        /// The element of a grade.
        element(this: Arc<GradePoset>, grade: Grade) -> Element => this.element(grade)?;
        /// The grade of an element.
        grade(this: Arc<GradePoset>, element: Name) -> Grade => this.grade(element)?;
    }
    "Module" {
        /// The cokernel of a matrix with a row for each generator and a column for each relation.
        from_presentation(generators: Vec<Birth>, relations: Vec<Birth>, matrix: Matrix<F>, field: Over<F>) -> Module<F>
            => Module::from_presentation(generators, relations, matrix)?;
        /// The minimal free resolution.
        resolution(this: Arc<Module<F>>) -> GradedComplex<F> => this.resolution();
        /// The number of parameters, or None for grades in a poset.
        parameters(this: Arc<Module<F>>) -> Option<usize> => this.parameters();
        /// Whether it is zero.
        is_zero(this: Arc<Module<F>>) -> bool => this.is_zero();
        /// Whether it is an interval module.
        is_interval(this: Arc<Module<F>>) -> bool => this.is_interval();
        /// The rank of each term of the resolution.
        betti(this: Arc<Module<F>>) -> Vec<usize> => this.betti();
        /// The graded Betti numbers: the grades of a term of the resolution, with repeats.
        grades(this: Arc<Module<F>>, term: usize) -> Vec<Grade> => this.grades(term);
        /// For each generator, a cycle by the names of its cells.
        cycles(this: Arc<Module<F>>) -> Vec<Chain<F>> => this.cycles();
        /// The dimension at a grade.
        dimension(this: Arc<Module<F>>, at: Grade) -> usize => this.dimension(at)?;
        /// The rank of the map between two grades.
        rank(this: Arc<Module<F>>, lower: Grade, upper: Grade) -> usize => this.rank(lower, upper)?;
        /// The barcode of a module in one parameter.
        barcode(this: Arc<Module<F>>) -> Barcode<F> => this.barcode()?;
        /// The barcode along the line base + t · direction.
        barcode_along(this: Arc<Module<F>>, base: Grade, direction: Grade) -> Barcode<F> => this.barcode_along(base, direction)?;
        /// The rectangles of the signed barcode: `birth`, `death` with None for no end, and `multiplicity`.
        signed_barcode(this: Arc<Module<F>>) -> Vec<Record> => this.signed_barcode()?.into_iter().map(|bar| record! {
            birth: bar.birth, death: bar.death, multiplicity: bar.multiplicity,
        }).collect();
        /// A basis of the homomorphisms, as matrices on the generators.
        hom(this: Arc<Module<F>>, target: Arc<Module<F>>) -> Vec<Matrix<F>> => this.hom(&target)?;
        /// The dimension of Ext^n to another module, for each n.
        hom_dimensions(this: Arc<Module<F>>, target: Arc<Module<F>>) -> GradedDimension => this.hom_dimensions(&target)?;
        /// Whether the two are isomorphic.
        is_isomorphic(this: Arc<Module<F>>, other: Arc<Module<F>>) -> bool => this.is_isomorphic(&other)?;
        /// The indecomposable summands.
        decompose(this: Arc<Module<F>>) -> Vec<ModuleSummand<F>> => this.decompose()?;
        /// The minimal presentation in the format scc2020.
        to_scc(this: Arc<Module<F>>) -> String => this.to_scc()?;
        /// The Betti numbers over the Hilbert function, as an SVG document.
        to_svg(this: Arc<Module<F>>) -> String => this.to_svg()?;
    }
    "ModuleSummand" {
        /// The summand.
        module(this: Arc<ModuleSummand<F>>) -> Module<F> => this.module().clone();
        /// Its inclusion, on the generators.
        inclusion(this: Arc<ModuleSummand<F>>) -> Matrix<F> => this.inclusion();
        /// Its projection, on the generators.
        projection(this: Arc<ModuleSummand<F>>) -> Matrix<F> => this.projection();
        /// False means undecided, not decomposable.
        is_proved_indecomposable(this: Arc<ModuleSummand<F>>) -> bool => this.is_proved_indecomposable();
    }
    "Barcode" {
        /// Each bar's `degree`, `birth` and `death`, which may be infinite, and whether each of the two ends is `closed`.
        bars(this: Arc<Barcode<F>>) -> Vec<Record> => this.bars().iter().map(|own| bar(own, this.descends())).collect();
        /// A cycle for each bar, by the names of its cells.
        cycles(this: Arc<Barcode<F>>) -> Vec<Chain<F>> => this.cycles();
        /// The persistence diagram, as an SVG document.
        to_svg(this: Arc<Barcode<F>>) -> String => this.to_svg();
    }
    "ExtendedBarcode" {
        /// From a value for each vertex: a list in their order, a mapping or a function.
        new(cells: CellComplex, values: ByCell<Number>, field: Over<F>) -> ExtendedBarcode<F>
            => extended_barcode(&cells, &values.on(&cells, &is_vertex)?)?;
        /// Each bar's `phase`, `degree`, `birth` and `death`, and its `level_set_bar`.
        bars(this: Arc<ExtendedBarcode<F>>) -> Vec<Record> => this.bars().iter().map(|own| record! {
            phase: format!("{:?}", own.phase).to_lowercase(),
            degree: own.degree,
            birth: own.birth.clone(),
            death: own.death.clone(),
            level_set_bar: bar(&own.level_set_bar(), false),
        }).collect();
        /// A cycle for each bar, by the names of its cells.
        cycles(this: Arc<ExtendedBarcode<F>>) -> Vec<Chain<F>> => this.cycles();
        /// The diagram, as an SVG document.
        to_svg(this: Arc<ExtendedBarcode<F>>) -> String => this.to_svg();
    }
    "Zigzag" {
        /// From pairs of "i" or "d", to insert or delete, and the vertices of a simplex.
        new(steps: Vec<(String, Set<usize>)>) -> Zigzag => {
            let mut zigzag = Zigzag::new();
            for (step, simplex) in steps {
                match &*step {
                    "i" => zigzag.insert(simplex)?,
                    "d" => zigzag.delete(simplex)?,
                    _ => return Err(Error::invalid("a step of a zigzag starts with `i` or `d`")),
                };
            }
            zigzag
        };
        /// The number of steps.
        steps(this: Arc<Zigzag>) -> usize => this.steps();
        /// The barcode.
        barcode(this: Arc<Zigzag>, field: Over<F>) -> ZigzagBarcode<F> => this.barcode();
    }
    "ZigzagBarcode" {
        /// Each bar's `degree`, and the `first` and `last` step at which it lives.
        bars(this: Arc<ZigzagBarcode<F>>) -> Vec<Record>
            => this.bars().iter().map(|bar| record! { degree: bar.degree, first: bar.first, last: bar.last }).collect();
        /// For the bar with this number, triples of a first step, a last step and the cycle between them.
        cycles(this: Arc<ZigzagBarcode<F>>, bar: usize) -> Vec<(usize, usize, Chain<F>)>
            => this.cycles(bar)?.into_iter().map(|(steps, cycle)| (*steps.start(), *steps.end(), cycle)).collect();
        /// The diagram, as an SVG document.
        to_svg(this: Arc<ZigzagBarcode<F>>) -> String => this.to_svg();
    }
    "ConleyComplex" {
        /// The Conley complex, as a graded complex.
        complex(this: Arc<ConleyComplex<F>>) -> GradedComplex<F> => this.complex().clone();
        /// The Conley index of each grade where it is not zero.
        indices(this: Arc<ConleyComplex<F>>) -> Pairs<Grade, GradedDimension> => Pairs(this.indices());
        /// The connection matrix that leaves a degree.
        connection_matrix(this: Arc<ConleyComplex<F>>, degree: Degree) -> Matrix<F> => this.connection_matrix(degree);
        /// The chain map into the given complex, in a degree.
        inclusion(this: Arc<ConleyComplex<F>>, degree: Degree) -> Matrix<F> => this.inclusion(degree);
        /// The chain map from the given complex, in a degree.
        projection(this: Arc<ConleyComplex<F>>, degree: Degree) -> Matrix<F> => this.projection(degree);
        /// The homotopy on the given complex that leaves a degree.
        homotopy(this: Arc<ConleyComplex<F>>, degree: Degree) -> Matrix<F> => this.homotopy(degree);
    }
}
