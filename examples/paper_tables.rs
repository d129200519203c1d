//! The tables in the Examples section of Brown and Draganov's paper, from three maps to a sphere.
//!
//! `cargo run --example paper_tables [folder]` prints them, and draws the pictures into the folder.

use std::path::{Path, PathBuf};
use std::{env, fs};

use posheaf::microlocal::{Filtration, Kind, Microsupport, Morse, MorseRow};
use posheaf::render::Hasse;
use posheaf::{Derived, Gf2, GradedDimension, MonotoneMap, Poset, SimplicialComplex, SimplicialMap};

type Result<T = ()> = std::result::Result<T, Box<dyn std::error::Error>>;

const KINDS: [Kind; 2] = [Kind::Shriek, Kind::Star];

fn main() -> Result {
    // A sphere Λ, the same with a circle attached at the vertex 4, and a disk.
    let sphere = complex("013 014 034 123 124 234")?;
    let wedge = complex("013 014 034 123 124 234 45 46 56")?;
    let disk = complex("013 034 123 124 234 145 015 056 046")?;

    // g crushes the circle, h lays it along the equator, and l crushes the boundary of the disk.
    let g = SimplicialMap::new(&wedge, &sphere, [(5, 4), (6, 4)])?;
    let h = SimplicialMap::new(&wedge, &sphere, [(5, 1), (6, 3)])?;
    let l = SimplicialMap::new(&disk, &sphere, [(5, 4), (6, 4)])?;
    let push = |map: &SimplicialMap| Derived::<Gf2>::constant(map.source()).pushforward(map);
    let objects = [("g", push(&g)?), ("h", push(&h)?), ("l", push(&l)?)];

    // A discrete Morse function f: Λ → {A < B < … < K}, by its fibres.
    let fibres = ["2", "4 24", "3 23", "1 12", "0 03", "34 234", "04 034", "14 124", "01 014", "13 123", "013"];
    let levels = Poset::from_relations(('A'..).zip('B'..='K'))?;
    let values = fibres.into_iter().zip('A'..).flat_map(|(fibre, level)| simplices(fibre).map(move |x| (x, level)));
    let f = MonotoneMap::new(&sphere, &levels, values)?;

    let microsupport = objects[1].1.microsupport()?;
    for kind in KINDS {
        println!("Intervals [row, column] in the {kind}-microsupport of Rh_* k over GF(2)");
        print_intervals(&microsupport, kind)?;
    }
    println!("Critical elements over GF(2)");
    for (map, object) in &objects {
        let morse = object.morse(&f)?;
        for kind in KINDS {
            let critical: Vec<_> = morse.critical(kind).iter().map(|(level, _)| level.name()).collect();
            println!("  R{map}_* k, {kind}: {}", critical.join(" "));
        }
    }
    for (map, object) in &objects {
        println!("\nRanks in degrees 0, 1, 2 for R{map}_* k over GF(2)");
        print_ranks(&object.morse(&f)?);
    }

    let folder = env::args_os().nth(1).map_or_else(|| env::temp_dir().join("posheaf-paper-tables"), PathBuf::from);
    fs::create_dir_all(&folder)?;
    for (map, object) in &objects {
        draw(&folder, map, object, &f)?;
    }
    println!("\nThe pictures and the LaTeX are in {}", folder.display());
    Ok(())
}

/// Simplices whose vertices are digits, as in `"4 24"`.
fn simplices(list: &str) -> impl Iterator<Item = Vec<char>> {
    list.split(' ').map(|simplex| simplex.chars().collect())
}

fn complex(facets: &str) -> posheaf::Result<SimplicialComplex> {
    SimplicialComplex::from_facets(simplices(facets))
}

fn print_row(heading: &str, width: usize, cells: impl Iterator<Item = String>) {
    let cells: String = cells.map(|cell| format!("{cell:>width$}")).collect();
    println!("  {heading}{}", cells.trim_end());
}

fn print_intervals(microsupport: &Microsupport<Gf2>, kind: Kind) -> Result {
    let (sphere, intervals) = (microsupport.poset(), microsupport.intervals(kind));
    print_row(" ", 4, sphere.elements().map(|tau| tau.name().replace(' ', "")));
    for vertex in ["0", "1", "4"] {
        let sigma = sphere.element(vertex)?;
        let mark = |tau| match (sigma <= tau, intervals.contains(&(sigma.clone(), tau))) {
            (false, _) => "",
            (true, false) => "no",
            (true, true) => "yes",
        };
        print_row(vertex, 4, sphere.elements().map(mark).map(String::from));
    }
    println!();
    Ok(())
}

fn print_ranks(morse: &Morse<Gf2>) {
    let table = morse.table();
    let print = |heading: &str, of: fn(&MorseRow) -> &GradedDimension| {
        let ranks = |h: &GradedDimension| if h.is_zero() { "·".into() } else { format!("{},{},{}", h[0], h[1], h[2]) };
        print_row(&format!("{heading:12}"), 7, table.rows().iter().map(of).map(ranks));
    };
    print_row(&" ".repeat(12), 7, table.rows().iter().map(|row| row.level.name()));
    print("fibre !", |row| &row.shriek);
    print("sublevel !", |row| &row.sublevel_shriek);
    print("superlevel *", |row| &row.superlevel_star);
    print("fibre *", |row| &row.star);
    print("sublevel *", |row| &row.sublevel_star);
}

fn draw(folder: &Path, map: &str, object: &Derived<Gf2>, f: &MonotoneMap) -> Result {
    let save = |name: &str, text: String| fs::write(folder.join(format!("{map}-{name}")), text);
    let diagram = |what: &str| Hasse::new(object.poset()).title(format!("{what} of R{map}_* k on a sphere"));
    let (morse, microsupport) = (object.morse(f)?, object.microsupport()?);
    save("strata.svg", diagram("Strata and stalks").strata(object)?.stalks(object)?.to_svg()?)?;
    save("multiplicities.svg", diagram("Multiplicities").multiplicities(object)?.to_svg()?)?;
    save("morse.svg", diagram("Critical levels").morse(&morse)?.to_svg()?)?;
    for (kind, name) in KINDS.into_iter().zip(["shriek", "star"]) {
        let picture = diagram("Microsupport").microsupport(&microsupport, kind)?;
        save(&format!("microsupport-{name}.svg"), picture.to_svg()?)?;
    }
    for (filtration, name) in Filtration::ALL.into_iter().zip(["sublevel-shriek", "sublevel-star", "superlevel-star"]) {
        save(&format!("barcode-{name}.svg"), morse.barcode(filtration)?.to_svg()?)?;
    }
    save("complex.tex", object.to_latex()?)?;
    Ok(save("morse.tex", morse.table().to_latex())?)
}
