//! The command line.

use std::path::PathBuf;

use clap::{Parser, Subcommand};
use posheaf::{FieldChoice, SimplicialComplex, limits};

/// Exact computation in the derived category of sheaves on a finite poset.
#[derive(Parser)]
#[command(name = "posheaf", version)]
pub enum Command {
    /// Resolve the constant sheaf on a space, and take its hypercohomology
    Resolve {
        /// A file of facets or relations, or - for standard input
        file: PathBuf,
        /// Q, or a prime below 2^63
        #[arg(long, value_name = "F")]
        field: FieldChoice,
        /// Read pairs `a b`, meaning a < b, and not facets
        #[arg(long)]
        relations: bool,
        /// The list to pick from a file that has several
        #[arg(long)]
        name: Option<String>,
        /// Refuse a space with more elements than this
        #[arg(long, value_name = "N", default_value_t = limits::FACES)]
        max_faces: usize,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Answer the questions of a worksheet
    Run {
        /// A worksheet in TOML or JSON, or - for standard input
        sheet: PathBuf,
        /// Print JSON
        #[arg(long)]
        json: bool,
    },
    /// Print the facets of a standard triangulation
    #[command(subcommand)]
    Generate(Shape),
}

#[derive(Subcommand)]
pub enum Shape {
    /// A torus, as a periodic grid with SIDE ≥ 3 cubes each way
    Torus { dimension: usize, side: usize },
    /// A sphere, as the boundary of a simplex
    Sphere { dimension: usize },
    /// One simplex
    Simplex { dimension: usize },
    /// The faces of at most DIMENSION in the N-simplex
    Skeleton { n: usize, dimension: usize },
    /// The real projective plane on six vertices
    ProjectivePlane,
}

impl Shape {
    pub fn complex(&self) -> posheaf::Result<SimplicialComplex> {
        match *self {
            Shape::Torus { dimension, side } => SimplicialComplex::torus(dimension, side),
            Shape::Sphere { dimension } => SimplicialComplex::sphere(dimension),
            Shape::Simplex { dimension } => SimplicialComplex::simplex(dimension),
            Shape::Skeleton { n, dimension } => SimplicialComplex::simplex_skeleton(n, dimension),
            Shape::ProjectivePlane => Ok(SimplicialComplex::projective_plane()),
        }
    }
}
