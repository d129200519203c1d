//! Pictures and print. Their bytes are free; their formats and the names that they show are not.

use posheaf::microlocal::{Filtration, Kind};
use posheaf::render::*;
use posheaf::*;

use crate::common::{F, circle};
use crate::microlocal::height_on_a_circle;

#[test]
fn a_hasse_diagram_shows_names_and_a_title() -> Result<()> {
    let poset = Poset::from_relations([("lowest", "highest")])?;
    let diagram: Hasse = Hasse::new(&poset).title("Heading").title(format_args!("Figure{}", 1));
    let (svg, dot): (String, String) = (diagram.to_svg()?, diagram.to_dot());
    assert!(svg.contains("<svg") && dot.contains("digraph"));
    for word in ["lowest", "highest", "Figure1"] {
        assert!(svg.contains(word) && dot.contains(word));
    }
    // The names of the nodes are documented.
    assert!(dot.contains("n0") && dot.contains("n1"));
    Ok(())
}

#[test]
fn a_decorated_diagram_names_its_field() -> Result<()> {
    let (k, morse) = (Derived::<F>::constant(&circle()), height_on_a_circle());
    let plain = || Hasse::new(&circle());
    let diagrams: [Hasse; 6] = [
        plain().stalks(k.complex())?,
        plain().multiplicities(&k)?,
        plain().microsupport(&k.microsupport()?, Kind::Star)?,
        plain().strata(&k)?,
        plain().morse(&morse)?,
        plain().levels(morse.function())?.stalks(&k)?,
    ];
    for diagram in diagrams {
        assert!(diagram.to_svg()?.contains("GF(3)") && diagram.to_dot().contains("GF(3)"));
    }
    assert!(Hasse::new(&Poset::point()).stalks(&k).is_err());
    Ok(())
}

#[test]
fn barcodes_are_svg_and_matrices_are_latex() -> Result<()> {
    let (k, morse) = (Derived::<F>::constant(&circle()), height_on_a_circle());
    let svg: String = morse.barcode(Filtration::SublevelStar)?.to_svg()?;
    assert!(svg.contains("<svg") && svg.contains("GF(3)"));
    let documents: [String; 3] = [k.to_latex()?, k.differential(0).to_latex()?, morse.table().to_latex()];
    for latex in documents {
        assert!(latex.contains('\\'));
    }
    Ok(())
}
