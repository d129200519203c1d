//! Filtrations, modules, barcodes and Conley complexes.

use std::ops::Bound;

use super::common::*;
use super::spaces::boxes;
use crate::persistence::{
    Barcode, Birth, Cell, Chain, ConleyComplex, ExtendedBarcode, Grade, ModuleSummand, Value as Number, ZigzagBarcode,
};
use crate::runtime::dynamic::by_cell::{ByCell, Given};
use crate::runtime::dynamic::grades::{Distances, Extended};
use crate::runtime::dynamic::records::{Bar, DiscreteBar, End, ExtendedBar, SignedBar};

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
fn bar(bar: &persistence::Bar, descends: bool) -> Bar {
    let end = |end: &Bound<Number>, is_last: bool| match end {
        Bound::Included(value) | Bound::Excluded(value) => value.clone().into_value(),
        Bound::Unbounded => Value::Float(if is_last == descends { f64::NEG_INFINITY } else { f64::INFINITY }),
    };
    let closed = [&bar.birth, &bar.death].map(|end| matches!(end, Bound::Included(_)));
    Bar { degree: bar.degree, birth: End(end(&bar.birth, false)), death: End(end(&bar.death, true)), closed }
}

table! {
    "CellComplex" {
        /// The cells of a simplicial complex.
        /// `complex`: The simplicial complex.
        new(complex: CellComplex) -> CellComplex => complex;
        /// The cells of a union of boxes, cut into unit cubes.
        /// Refused if the boxes differ in their number of axes, or a side is empty.
        cubical_complex(sides: Set<Vec<(i32, i32)>>) -> CellComplex => CellComplex::cubical_complex(boxes(sides))?;
        /// The cells of one dimension.
        /// `dimension`: 0 for the vertices, 1 for the edges, and so on.
        cells(this: CellComplex, dimension: usize) -> Vec<Cell> => this.cells(dimension).collect();
        /// The cell of this name.
        /// `name`: Its name, or the vertices of a simplex.
        cell(this: CellComplex, name: Name) -> Cell => name.cell(&this)?;
    }
    "Cell" {
        /// The dimension of the cell.
        dimension(this: Cell) -> usize => this.dimension();
        /// Its place among the cells of its dimension.
        position(this: Cell) -> usize => this.position();
        /// Its faces of the next lower dimension.
        faces(this: Cell) -> Vec<Cell> => this.faces();
        /// The cells of the next dimension that have it as a face.
        cofaces(this: Cell) -> Vec<Cell> => this.cofaces();
        /// The cells of dimension 0 in its closure.
        vertices(this: Cell) -> Vec<Cell> => this.vertices();
        /// The coordinates of the centre of a cube.
        centre(this: Cell) -> Vec<f64> => this.centre();
    }
    "GradedComplex" {
        /// A complex from its grades and its boundary matrices.
        /// `terms`: For each degree, the grade of each cell.
        /// `boundaries`: For each degree, the matrix that leaves it. One that is left out is zero.
        /// Refused if a cell enters before its boundary, or ∂∘∂ is not zero.
        new(terms: Pairs<Degree, Vec<Birth>>, boundaries: Pairs<Degree, Matrix<F>>, field: Over<F>) -> GradedComplex<F>
            => GradedComplex::new(terms.0, boundaries.0)?;
        /// The lower-star filtration, in which each cell enters with its last vertex.
        /// `grades`: The grade of each vertex, as a list in their order, a mapping or a function.
        /// Refused if a vertex has no grade, or the grades do not fit each other.
        from_vertices(cells: CellComplex, grades: ByCell<Birth>, field: Over<F>) -> GradedComplex<F>
            => from_vertices(&cells, &grades.on(&cells, &is_vertex)?)?;
        /// The filtration in which each cell enters at its own grade.
        /// `grades`: A list by dimension and position, a mapping or a function.
        /// Refused if a cell has no grade, or enters before one of its faces.
        from_cells(cells: CellComplex, grades: ByCell<Birth>, field: Over<F>) -> GradedComplex<F> => {
            let grades = grades.on(&cells, &|_| true)?;
            GradedComplex::from_cells(&cells, |cell| grades.at(cell).clone())?
        };
        /// The filtration in which each cell enters at any of several grades.
        /// `grades`: The grades of each cell, as a list by dimension and position, a mapping or a function.
        /// Refused if a cell enters before one of its faces.
        from_multicritical(cells: CellComplex, grades: ByCell<Set<Birth>>, field: Over<F>) -> GradedComplex<F> => {
            let grades = grades.on(&cells, &|_| true)?;
            GradedComplex::from_multicritical(&cells, |cell| grades.at(cell).clone())?
        };
        /// The function-Rips filtration of some points. Its grades are (scale, value).
        /// `values`: The value of the function at each point.
        /// `distances`: A symmetric matrix, either triangle of one, or a condensed list.
        /// `radius`: The length of the longest edge, which may be infinite.
        /// `dimension`: The largest dimension of a simplex. Homology is right below it.
        /// Refused if the distances do not fit the points, or one is negative.
        function_rips(values: Vec<Extended>, distances: Distances, radius: Extended, dimension: usize, field: Over<F>) -> GradedComplex<F> => {
            let values: Vec<Option<Number>> = values.into_iter().map(|value| value.0).collect();
            GradedComplex::of_edges(&values, &mut distances.within(radius, values.len())?, dimension)?
        };
        /// The grading by the Morse sets of a flow on the top cells.
        /// `flow`: For each top cell, the top cells that it flows into.
        /// Refused if a cell that flows is a face of another.
        from_flow(cells: CellComplex, flow: ByCell<Set<Name>>, field: Over<F>) -> GradedComplex<F>
            => from_flow(&cells, &flow.on_top_cells(&cells)?)?;
        /// The grading by the Morse sets of a multivector field.
        /// `multivectors`: Disjoint convex sets of cells. A cell in none is one by itself.
        /// Refused if two overlap, or one is not convex.
        from_multivector_field(cells: CellComplex, multivectors: Set<Set<Name>>, field: Over<F>) -> GradedComplex<F> => {
            let multivectors = multivectors.0.iter().map(|names| named_cells(&cells, names)).collect::<Result<Vec<_>>>()?;
            GradedComplex::from_multivector_field(&cells, multivectors)?
        };
        /// The minimal complex that `to_derived` takes to an object.
        /// `object`: An object on the poset of the grades.
        from_derived(grades: Arc<GradePoset>, object: Derived<F>) -> GradedComplex<F> => GradedComplex::from_derived(&grades, &object)?;
        /// The minimal complex that `to_dual` takes to an object.
        /// `dual`: An object on the opposite of the poset of the grades.
        from_dual(grades: Arc<GradePoset>, dual: Derived<F>) -> GradedComplex<F> => GradedComplex::from_dual(&grades, &dual)?;
        /// The number of parameters, or None for grades in a poset.
        parameters(this: Arc<GradedComplex<F>>) -> Option<usize> => this.parameters();
        /// The number of cells in each degree.
        generators(this: Arc<GradedComplex<F>>) -> GradedDimension => this.generators();
        /// The minimal grades at which a cell is there. There are none if it never enters.
        /// `position`: The place of the cell among those of its degree.
        /// Refused if there is no such cell.
        grades(this: Arc<GradedComplex<F>>, degree: Degree, position: usize) -> Vec<Grade> => this.grades(degree, position)?;
        /// The boundary matrix that leaves a degree.
        boundary(this: Arc<GradedComplex<F>>, degree: Degree) -> Matrix<F> => this.boundary(degree);
        /// The persistence module of its homology in a degree.
        homology(this: Arc<GradedComplex<F>>, degree: Degree) -> Module<F> => this.homology(degree)?;
        /// The barcode in all degrees.
        /// Refused if it does not have exactly one parameter.
        barcode(this: Arc<GradedComplex<F>>) -> Barcode<F> => this.barcode()?;
        /// The barcode along the line base + t · direction, with values of t as the ends of its bars.
        /// Refused if the direction is zero, or goes against a parameter.
        barcode_along(this: Arc<GradedComplex<F>>, base: Grade, direction: Grade) -> Barcode<F> => this.barcode_along(base, direction)?;
        /// The Conley complex, which has one cell for each class of each Conley index.
        /// Refused if a cell has several grades, or never enters.
        conley_complex(this: Arc<GradedComplex<F>>) -> ConleyComplex<F> => this.conley_complex()?;
        /// This complex as an object of D^b, with H_n in degree −n. A truncation or a tensor product needs a grid of
        /// grades.
        to_derived(this: Arc<GradedComplex<F>>, grades: Arc<GradePoset>) -> Derived<F> => this.to_derived(&grades)?;
        /// The linear dual of `to_derived`, on the opposite poset. That needs no resolution.
        to_dual(this: Arc<GradedComplex<F>>, grades: Arc<GradePoset>) -> Derived<F> => this.to_dual(&grades)?;
    }
    "GradePoset" {
        /// The poset of some grades, such as a grid.
        /// `like`: A complex whose parameters give the order.
        /// `grades`: The grades.
        new(like: Arc<GradedComplex<F>>, grades: Set<Grade>) -> GradePoset => GradePoset::new(&like, grades)?;
        /// The poset of the grades that some complexes need.
        /// `complexes`: Complexes with the same parameters.
        of(complexes: Set<Arc<GradedComplex<F>>>) -> GradePoset => GradePoset::of(complexes.0.iter().map(|complex| &**complex))?;
        /// The grades as a poset.
        poset(this: Arc<GradePoset>) -> Poset => this.poset().clone();
        /// The element of a grade.
        /// `grade`: One of its grades.
        /// Refused if it does not have that grade.
        element(this: Arc<GradePoset>, grade: Grade) -> Element => this.element(grade)?;
        /// The grade of an element.
        grade(this: Arc<GradePoset>, element: Name) -> Grade => this.grade(element)?;
    }
    "Module" {
        /// The cokernel of a graded matrix. The presentation need not be minimal.
        /// `generators`: The grade of each generator.
        /// `relations`: The grade of each relation.
        /// `matrix`: It has a row for each generator, and a column for each relation.
        /// Refused if the shape is wrong, or a relation comes before one of its generators.
        from_presentation(generators: Vec<Birth>, relations: Vec<Birth>, matrix: Matrix<F>, field: Over<F>) -> Module<F>
            => Module::from_presentation(generators, relations, matrix)?;
        /// Its minimal free resolution, as a complex whose homology in degree 0 is this module.
        resolution(this: Arc<Module<F>>) -> GradedComplex<F> => this.resolution();
        /// The number of parameters, or None for grades in a poset.
        parameters(this: Arc<Module<F>>) -> Option<usize> => this.parameters();
        /// Whether it is zero at every grade.
        is_zero(this: Arc<Module<F>>) -> bool => this.is_zero();
        /// Whether it is the field on a connected convex set, with identity maps, up to isomorphism.
        is_interval(this: Arc<Module<F>>) -> bool => this.is_interval();
        /// The total Betti numbers: the rank of each term of its minimal resolution.
        betti(this: Arc<Module<F>>) -> Vec<usize> => this.betti();
        /// The graded Betti numbers: the grades of a term of its minimal resolution, with repeats.
        /// `term`: 0 for the generators, 1 for the relations, and so on.
        grades(this: Arc<Module<F>>, term: usize) -> Vec<Grade> => this.grades(term);
        /// For each generator, a cycle by the names of its cells.
        cycles(this: Arc<Module<F>>) -> Vec<Chain<F>> => this.cycles();
        /// The Hilbert function: its dimension at a grade.
        /// `at`: Any grade.
        dimension(this: Arc<Module<F>>, at: Grade) -> usize => this.dimension(at)?;
        /// The rank invariant: the rank of its map between two grades.
        /// `lower`: The grade that the map starts from.
        /// `upper`: The grade that it goes to.
        /// Refused if the two are not in order.
        rank(this: Arc<Module<F>>, lower: Grade, upper: Grade) -> usize => this.rank(lower, upper)?;
        /// The barcode of this module.
        /// Refused if it does not have exactly one parameter.
        barcode(this: Arc<Module<F>>) -> Barcode<F> => this.barcode()?;
        /// The barcode along the line base + t · direction, with values of t as the ends of its bars.
        /// Refused if the direction is zero, or goes against a parameter.
        barcode_along(this: Arc<Module<F>>, base: Grade, direction: Grade) -> Barcode<F> => this.barcode_along(base, direction)?;
        /// The rectangles with multiplicities for which the rank between two grades counts those that have both.
        /// Refused if its grades are in a poset.
        signed_barcode(this: Arc<Module<F>>) -> Vec<SignedBar> => this.signed_barcode()?.into_iter().map(|bar| SignedBar {
            birth: bar.birth, death: bar.death, multiplicity: bar.multiplicity,
        }).collect();
        /// A basis of the homomorphisms to another module, as matrices on the generators.
        /// `target`: A module with the same parameters.
        hom(this: Arc<Module<F>>, target: Arc<Module<F>>) -> Vec<Matrix<F>> => this.hom(&target)?;
        /// The dimension of Extⁿ to another module, for each n.
        /// `target`: A module with the same parameters.
        hom_dimensions(this: Arc<Module<F>>, target: Arc<Module<F>>) -> GradedDimension => this.hom_dimensions(&target)?;
        /// Whether this module and another are isomorphic.
        /// `other`: A module with the same parameters.
        is_isomorphic(this: Arc<Module<F>>, other: Arc<Module<F>>) -> bool => this.is_isomorphic(&other)?;
        /// Its indecomposable summands, with repeats. Over QQ one may be left undecided, and says so.
        decompose(this: Arc<Module<F>>) -> Vec<ModuleSummand<F>> => this.decompose()?;
        /// Its minimal presentation, as the text of a file in the format scc2020.
        /// Refused if its grades are in a poset.
        to_scc(this: Arc<Module<F>>) -> String => this.to_scc()?;
        /// A picture of its Betti numbers over its Hilbert function, as an SVG document.
        /// Refused if it does not have one or two parameters.
        to_svg(this: Arc<Module<F>>) -> String => this.to_svg()?;
    }
    "ModuleSummand" {
        /// The summand itself.
        module(this: Arc<ModuleSummand<F>>) -> Module<F> => this.module().clone();
        /// The matrix from the generators of the summand to those of the whole.
        inclusion(this: Arc<ModuleSummand<F>>) -> Matrix<F> => this.inclusion();
        /// The matrix from the generators of the whole to those of the summand.
        projection(this: Arc<ModuleSummand<F>>) -> Matrix<F> => this.projection();
        /// Whether its endomorphism ring is proved local. False means undecided, and not decomposable.
        is_proved_indecomposable(this: Arc<ModuleSummand<F>>) -> bool => this.is_proved_indecomposable();
    }
    "Barcode" {
        /// The bars, with repeats, by degree, birth and death.
        bars(this: Arc<Barcode<F>>) -> Vec<Bar> => this.bars().iter().map(|own| bar(own, this.descends())).collect();
        /// A cycle for each bar, by the names of its cells.
        cycles(this: Arc<Barcode<F>>) -> Vec<Chain<F>> => this.cycles();
        /// The persistence diagram, as an SVG document.
        to_svg(this: Arc<Barcode<F>>) -> String => this.to_svg();
    }
    "ExtendedBarcode" {
        /// The extended persistence of a function on the vertices.
        /// `values`: A number for each vertex, as a list in their order, a mapping or a function.
        /// Refused if a vertex has no value.
        new(cells: CellComplex, values: ByCell<Number>, field: Over<F>) -> ExtendedBarcode<F>
            => extended_barcode(&cells, &values.on(&cells, &is_vertex)?)?;
        /// The bars of all three phases, with repeats.
        bars(this: Arc<ExtendedBarcode<F>>) -> Vec<ExtendedBar> => this.bars().iter().map(|own| ExtendedBar {
            phase: format!("{:?}", own.phase).to_lowercase(),
            degree: own.degree,
            birth: own.birth.clone(),
            death: own.death.clone(),
            level_set_bar: bar(&own.level_set_bar(), false),
        }).collect();
        /// A cycle for each bar, by the names of its cells.
        cycles(this: Arc<ExtendedBarcode<F>>) -> Vec<Chain<F>> => this.cycles();
        /// The persistence diagram, as an SVG document.
        to_svg(this: Arc<ExtendedBarcode<F>>) -> String => this.to_svg();
    }
    "Zigzag" {
        /// A zigzag that starts with the empty complex.
        /// `steps`: Pairs of "i" to insert or "d" to delete, and the vertices of a simplex.
        /// Refused if a step does not leave a simplicial complex.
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
        /// The number of its insertions and deletions.
        steps(this: Arc<Zigzag>) -> usize => this.steps();
        /// The barcode of its homology, in all degrees.
        barcode(this: Arc<Zigzag>, field: Over<F>) -> ZigzagBarcode<F> => this.barcode();
    }
    "ZigzagBarcode" {
        /// The bars, with repeats.
        bars(this: Arc<ZigzagBarcode<F>>) -> Vec<DiscreteBar>
            => this.bars().iter().map(|bar| DiscreteBar { degree: bar.degree, first: bar.first, last: bar.last }).collect();
        /// The cycles of one bar, as triples of a first step, a last step and the cycle between them.
        /// `bar`: Its place among the bars.
        /// Refused if there is no such bar.
        cycles(this: Arc<ZigzagBarcode<F>>, bar: usize) -> Vec<(usize, usize, Chain<F>)>
            => this.cycles(bar)?.into_iter().map(|(steps, cycle)| (*steps.start(), *steps.end(), cycle)).collect();
        /// The persistence diagram, as an SVG document.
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
