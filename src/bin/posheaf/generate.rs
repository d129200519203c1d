//! The catalogue of spaces on the command line.

use std::io::{self, BufWriter, Write};
use std::ops::RangeInclusive;

use clap::{Subcommand, ValueEnum};
use posheaf::io::write_facets;
use posheaf::spaces::Dynkin;
use posheaf::{Poset, Result, SimplicialComplex};

#[derive(Subcommand)]
pub enum Shape {
    #[command(flatten)]
    Complex(ComplexShape),
    #[command(flatten)]
    Poset(PosetShape),
}

#[derive(Subcommand)]
pub enum ComplexShape {
    /// A torus, as a periodic grid with SIDE ≥ 3 cubes each way
    Torus { dimension: usize, side: usize },
    /// A sphere, as the boundary of a simplex
    Sphere { dimension: usize },
    /// One simplex
    Simplex { dimension: usize },
    /// The faces of at most DIMENSION in the N-simplex
    Skeleton { n: usize, dimension: usize },
    /// A connected sum of GENUS tori, with HOLES boundary circles
    OrientableSurface {
        genus: usize,
        #[arg(default_value_t = 0)]
        holes: usize,
    },
    /// A connected sum of GENUS ≥ 1 projective planes, with HOLES boundary circles
    NonorientableSurface {
        genus: usize,
        #[arg(default_value_t = 0)]
        holes: usize,
    },
    /// The real projective plane on six vertices
    ProjectivePlane,
    /// Real projective space
    RealProjectiveSpace { dimension: usize },
    /// The complex projective plane on nine vertices
    ComplexProjectivePlane,
    /// The lens space L(P, Q)
    LensSpace { p: usize, q: usize },
    /// Poincaré's homology sphere
    PoincareSphere,
    /// The space whose only reduced homology is Z/ORDER, in this DEGREE
    MooreSpace { order: usize, degree: usize },
    /// The dunce hat on eight vertices
    DunceHat,
    /// The placements of rooks that do not attack each other
    ChessboardComplex { rows: usize, columns: usize },
    /// The matchings in the complete graph on N points
    MatchingComplex { n: usize },
}

#[derive(Subcommand)]
pub enum PosetShape {
    /// Poset: the faces of a union of boxes, each written like 0..3,0..1,2
    CubicalComplex {
        #[arg(required = true, value_name = "BOX", value_parser = sides)]
        boxes: Vec<Sides>,
    },
    /// Poset: a total order
    Chain { len: usize },
    /// Poset: the product of two chains
    Grid { rows: usize, columns: usize },
    /// Poset: a zigzag
    Fence { len: usize },
    /// Poset: a circle of N minimal and N maximal elements
    Crown { n: usize },
    /// Poset: a Dynkin diagram with N nodes
    Dynkin {
        #[arg(ignore_case = true)]
        series: Series,
        n: usize,
    },
    /// Poset: the subsets of N points
    BooleanLattice { n: usize },
    /// Poset: the partitions of N points
    PartitionLattice { n: usize },
    /// Poset: the binary trees with N nodes
    TamariLattice { n: usize },
    /// Poset: the permutations of N points in the weak order
    WeakOrder { n: usize },
    /// Poset: the permutations of N points in the Bruhat order
    BruhatOrder { n: usize },
}

#[derive(Clone, Copy, ValueEnum)]
#[value(rename_all = "UPPER")]
pub enum Series {
    A,
    D,
    E,
}

type Sides = Vec<RangeInclusive<i32>>;

fn sides(text: &str) -> Result<Sides, &'static str> {
    let side = |range: &str| {
        let (start, end) = range.split_once("..").unwrap_or((range, range));
        Some(start.parse().ok()?..=end.parse().ok()?)
    };
    text.split(',').map(side).collect::<Option<_>>().ok_or("write a range or a number for each axis, as in 0..3,0..1,2")
}

pub enum Generated {
    Complex(SimplicialComplex),
    Poset(Poset),
}

impl Shape {
    pub fn build(&self) -> Result<Generated> {
        match self {
            Shape::Complex(shape) => shape.build().map(Generated::Complex),
            Shape::Poset(shape) => shape.build().map(Generated::Poset),
        }
    }
}

impl ComplexShape {
    fn build(&self) -> Result<SimplicialComplex> {
        match *self {
            Self::Torus { dimension, side } => SimplicialComplex::torus(dimension, side),
            Self::Sphere { dimension } => SimplicialComplex::sphere(dimension),
            Self::Simplex { dimension } => SimplicialComplex::simplex(dimension),
            Self::Skeleton { n, dimension } => SimplicialComplex::simplex_skeleton(n, dimension),
            Self::OrientableSurface { genus, holes } => SimplicialComplex::orientable_surface(genus, holes),
            Self::NonorientableSurface { genus, holes } => SimplicialComplex::nonorientable_surface(genus, holes),
            Self::ProjectivePlane => Ok(SimplicialComplex::projective_plane()),
            Self::RealProjectiveSpace { dimension } => SimplicialComplex::real_projective_space(dimension),
            Self::ComplexProjectivePlane => Ok(SimplicialComplex::complex_projective_plane()),
            Self::LensSpace { p, q } => SimplicialComplex::lens_space(p, q),
            Self::PoincareSphere => Ok(SimplicialComplex::poincare_sphere()),
            Self::MooreSpace { order, degree } => SimplicialComplex::moore_space(order, degree),
            Self::DunceHat => Ok(SimplicialComplex::dunce_hat()),
            Self::ChessboardComplex { rows, columns } => SimplicialComplex::chessboard_complex(rows, columns),
            Self::MatchingComplex { n } => SimplicialComplex::matching_complex(n),
        }
    }
}

impl PosetShape {
    fn build(&self) -> Result<Poset> {
        match *self {
            Self::CubicalComplex { ref boxes } => Poset::cubical_complex(boxes.clone()),
            Self::Chain { len } => Poset::chain(len),
            Self::Grid { rows, columns } => Poset::grid(rows, columns),
            Self::Fence { len } => Poset::fence(len),
            Self::Crown { n } => Poset::crown(n),
            Self::Dynkin { series: Series::A, n } => Poset::dynkin(Dynkin::A(n)),
            Self::Dynkin { series: Series::D, n } => Poset::dynkin(Dynkin::D(n)),
            Self::Dynkin { series: Series::E, n } => Poset::dynkin(Dynkin::E(n)),
            Self::BooleanLattice { n } => Poset::boolean_lattice(n),
            Self::PartitionLattice { n } => Poset::partition_lattice(n),
            Self::TamariLattice { n } => Poset::tamari_lattice(n),
            Self::WeakOrder { n } => Poset::weak_order(n),
            Self::BruhatOrder { n } => Poset::bruhat_order(n),
        }
    }
}

impl Generated {
    pub fn write(&self, output: impl Write) -> io::Result<()> {
        match self {
            Generated::Complex(complex) => write_facets(complex, output),
            Generated::Poset(poset) => write_covers(poset, output),
        }
    }
}

/// The sign `<` keeps a cover from being read as an edge. No name in the catalogue has a quote in it.
fn write_covers(poset: &Poset, output: impl Write) -> io::Result<()> {
    let mut output = BufWriter::new(output);
    writeln!(output, "{}", if poset.is_empty() { "[]" } else { "# no header" })?;
    for x in poset.elements() {
        let covers = x.upper_covers();
        if covers.is_empty() && x.lower_covers().is_empty() {
            writeln!(output, "\"{x}\"")?;
        }
        for y in covers {
            writeln!(output, "\"{x}\" < \"{y}\"")?;
        }
    }
    output.flush()
}
