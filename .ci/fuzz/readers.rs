//! Gives any bytes to the reader that the variable `READER` names. CONTRIBUTING.md has the command.

#![no_main]

use std::time::Duration;

use posheaf::budget::Budget;
use posheaf::io::{Filtration, Format, ReadOptions, Worksheet, parse_filtration, parse_space, write_facets};
use posheaf::prelude::Gf3;
use posheaf::{Derived, Morphism, Rational, Result};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let reader = match std::env::var("READER").as_deref() {
        Ok("space") => space,
        Ok("filtration") => filtration,
        Ok("worksheet") => worksheet,
        Ok("saved") => saved,
        _ => panic!("set READER to space, filtration, worksheet or saved"),
    };
    // A refusal is a right answer. A panic is not, and nor is work that the budget cannot stop.
    let _ = Budget::new().memory(500 << 20).time(Duration::from_secs(1)).run(|| reader(bytes));
});

/// Whatever is read as a complex is written so that it reads back, without a warning.
fn space(bytes: &[u8]) -> Result<()> {
    let plain = ReadOptions::new().max_faces(2000);
    let formats = [
        Format::Table,
        Format::Lists,
        Format::Polymake,
        Format::Oscar,
        Format::Off,
        Format::Obj,
        Format::Ply,
        Format::Dot,
    ];
    let forced = plain.clone().format(formats[bytes.len() % formats.len()]);
    let framed = plain.clone().header(true).index_column(bytes.len().is_multiple_of(2)).padding(true);
    for options in [&plain, &plain.clone().relations(true), &forced, &framed] {
        let (Ok(read), mut file) = (parse_space(bytes, options), Vec::new()) else { continue };
        if let Some(complex) = read.complex().filter(|complex| write_facets(complex, &mut file).is_ok()) {
            let again = parse_space(&file, &plain).expect("what was written is read");
            assert_eq!(
                (again.complex().map(|again| again.f_vector()), again.warnings()),
                (Some(complex.f_vector()), &[][..])
            );
        }
    }
    Ok(())
}

/// A module is written so that it reads back, without a warning.
fn filtration(bytes: &[u8]) -> Result<()> {
    match parse_filtration::<Gf3>(bytes)? {
        Filtration::Complex(complex) => {
            let module = complex.homology([1, 0, 1, 2][bytes.len() % 4])?;
            if let Ok(text) = module.to_scc() {
                assert_eq!(parse_filtration::<Gf3>(text).expect("what was written is read").warnings(), []);
            }
            let mut generators = 0;
            for summand in module.decompose()? {
                generators += summand.module().grades(0).len();
            }
            assert_eq!(generators, module.grades(0).len());
        }
        Filtration::Zigzag(zigzag) => drop(zigzag.barcode::<Gf3>()),
        _ => {}
    }
    Ok(())
}

fn worksheet(bytes: &[u8]) -> Result<()> {
    let sheet = Worksheet::parse(bytes)?;
    // Only what can name no file is run, so that the fuzzer reads and writes none.
    let is_plain = |text: &str| !["file", "load", "\\", "\0"].iter().any(|word| text.contains(word));
    if std::str::from_utf8(bytes).is_ok_and(is_plain) {
        sheet.run(|_| ())?;
    }
    Ok(())
}

/// What loads is saved so that it loads again, equal.
fn saved(bytes: &[u8]) -> Result<()> {
    if let Ok(object) = serde_json::from_slice::<Derived<Gf3>>(bytes) {
        assert_eq!(serde_json::from_value::<Derived<Gf3>>(serde_json::json!(object)).ok(), Some(object.clone()));
        object.hypercohomology();
    }
    if let Ok(morphism) = serde_json::from_slice::<Morphism<Rational>>(bytes) {
        let euler = |object: &Derived<Rational>| object.hypercohomology().euler_characteristic();
        assert_eq!(euler(morphism.cone().third_object()), euler(morphism.target()) - euler(morphism.source()));
    }
    Ok(())
}
