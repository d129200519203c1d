//! Saved objects and morphisms.

use std::fs;

use posheaf::io::{load, save};
use posheaf::typenum::{U2, U3, U5};
use posheaf::{Derived, Field, Fp, Gf, Gf2, Morphism, Poset, Rational, Sheaf, SimplicialComplex, ext};

type F3 = Fp<U3>;

const OBJECT: &str = "tests/data/object-format-1.json";
const MORPHISM: &str = "tests/data/morphism-format-1.json";

fn round_trip<F: Field>(scalar: F) {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved");
    let sphere = SimplicialComplex::sphere(2).unwrap();
    let spaces: [Poset; 6] = [
        sphere.opposite(),
        sphere.element(0).unwrap().star().subposet().clone(),
        sphere.into(),
        SimplicialComplex::from_facets([["10", "9"], ["9", "New York"]]).unwrap().into(),
        Poset::grid(2, 3).unwrap(),
        Poset::chain(0).unwrap(),
    ];
    for space in spaces {
        let k = Derived::<F>::constant(&space);
        let object = k.direct_sum(&Derived::dualizing(&space).shift(1_000_000_001)).unwrap();
        save(&object, &path).unwrap();
        assert_eq!(load::<Derived<F>>(&path).unwrap(), object);
        let classes = ext(&k, &k, 2).unwrap().basis().to_vec();
        for morphism in classes.iter().chain([&Morphism::identity(&object)]).map(|f| f.scale(&scalar)) {
            save(&morphism, &path).unwrap();
            assert_eq!(load::<Morphism<F>>(&path).unwrap().chain_map(), morphism.chain_map());
            assert_eq!(serde_json::from_value::<Morphism<F>>(serde_json::json!(morphism)).unwrap(), morphism);
        }
    }
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn values_load_back_equal() {
    round_trip(Gf2::one());
    round_trip(F3::from_i64(2));
    round_trip(Rational::parse("-123456789012345678901234567890/11").unwrap());
    round_trip(Gf::<U3, U2>::finite_basis().unwrap().remove(1));
}

/// These files are never rewritten: every version must open them.
#[test]
fn format_1_opens() {
    let circle = SimplicialComplex::sphere(1).unwrap();
    let k = Derived::<Rational>::constant(&circle);
    let class: Morphism<Rational> = load(MORPHISM).unwrap();
    assert!(class.source().is_isomorphic(&k).unwrap() && class.target().is_isomorphic(&k.shift(1)).unwrap());
    assert_eq!(class.on_hypercohomology(0).rank(), 1);
    assert_eq!(class.source().poset().element([2, 0]).unwrap().name(), "0 2");

    let object: Derived<F3> = load(OBJECT).unwrap();
    let b = Poset::from_relations([("a", "b")]).unwrap().element("b").unwrap();
    assert!(object.is_isomorphic(&Sheaf::simple(&b).resolve()).unwrap());
    let manual = include_str!("../docs/formats.md").split("```json").nth(1).unwrap().split("```").next().unwrap();
    assert_eq!(serde_json::from_str::<Derived<F3>>(manual).unwrap(), object);
}

#[test]
fn loading_checks_everything() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("saved");
    let refusal = |sample: &str, old: &str, new: &str| {
        fs::write(&path, fs::read_to_string(sample).unwrap().replacen(old, new, 1)).unwrap();
        let error =
            if sample == OBJECT { load::<Derived<F3>>(&path).err() } else { load::<Morphism<Rational>>(&path).err() };
        error.unwrap_or_else(|| panic!("`{new}` loads")).to_string()
    };
    for (sample, old, new, words) in [
        (OBJECT, r#""format":1"#, r#""novelty":0,"format":2"#, "format 2"),
        (OBJECT, r#""format":1"#, r#""format":1,"novelty":0"#, "novelty"),
        (OBJECT, r#""object""#, r#""morphism""#, "kind"),
        (OBJECT, r#""b""#, r#""a""#, "twice"),
        (OBJECT, "[[0,1]]", "[[1,0]]", "later element"),
        (OBJECT, "[[0,1]]", "[[0,2]]", "no element 2"),
        (OBJECT, "[[0,1]]", "[]", "must be zero"),
        (OBJECT, r#""labels":[1]"#, r#""labels":[0]"#, "not minimal"),
        (OBJECT, r#""labels":[1]"#, r#""labels":[7]"#, "no element 7"),
        (OBJECT, r#""degree":1"#, r#""degree":0"#, "twice"),
        (OBJECT, r#""degree":1"#, r#""degree":9223372036854775807"#, "limit"),
        (OBJECT, r#"[0,0,"1"]"#, r#"[1,0,"1"]"#, "no row 1"),
        (OBJECT, r#"[0,0,"1"]"#, r#"[0,0,"1"],[0,0,"1"]"#, "twice"),
        (OBJECT, r#""1""#, r#""1/3""#, "1/3"),
        (OBJECT, "[]}", r#"[[0,0,"1"]]},{"degree":2,"labels":[0],"entries":[]}"#, "not a complex"),
        (MORPHISM, "[0,1]", "[0,3]", "no vertex 3"),
        (MORPHISM, r#""components":["#, r#""components":[{"degree":0,"entries":[]},"#, "twice"),
    ] {
        let message = refusal(sample, old, new);
        assert!(message.contains(words), "`{words}` is not in: {message}");
    }
    assert!(load::<Derived<Fp<U5>>>(OBJECT).unwrap_err().to_string().contains("over GF(3), not over GF(5)"));
    assert!(serde_json::from_slice::<Derived<Gf2>>(&fs::read(OBJECT).unwrap()).is_err());

    let mut broken = serde_json::json!(Morphism::identity(&load::<Derived<F3>>(OBJECT).unwrap()));
    broken["components"][0]["entries"][0][2] = "2".into();
    assert!(serde_json::from_value::<Morphism<F3>>(broken).unwrap_err().to_string().contains("not a chain map"));
}

#[cfg(unix)]
#[test]
fn permissions_are_ordinary_and_kept() {
    use std::os::unix::fs::PermissionsExt;
    let folder = tempfile::tempdir().unwrap();
    let (plain, saved) = (folder.path().join("plain"), folder.path().join("saved"));
    let mode = |path| fs::metadata(path).unwrap().permissions().mode() & 0o777;
    let k = Derived::<Gf2>::constant(&Poset::point());
    fs::write(&plain, "").unwrap();
    save(&k, &saved).unwrap();
    assert_eq!(mode(&saved), mode(&plain));
    fs::set_permissions(&saved, fs::Permissions::from_mode(0o640)).unwrap();
    save(&k, &saved).unwrap();
    assert_eq!(mode(&saved), 0o640);
    assert!(save(&k, folder.path()).is_err());
}

#[test]
fn no_mutation_panics() {
    let mut random = fastrand::Rng::with_seed(3);
    let good = fs::read_to_string(MORPHISM).unwrap();
    let digits: Vec<_> = good.match_indices(|c: char| c.is_ascii_digit()).map(|(at, _)| at).collect();
    let numbers = ["", "0", "1", "2", "3", "5", "6", "-1", "0,0", "4294967295", "-9223372036854775808", "[]"];
    let mut loaded = 0;
    for _ in 0..3000 {
        let (mut text, at) = (good.clone(), *random.choice(&digits).unwrap());
        text.replace_range(at..=at, random.choice(numbers).unwrap());
        if let Ok(morphism) = serde_json::from_str::<Morphism<Rational>>(&text) {
            let euler = |object: &Derived<Rational>| object.hypercohomology().euler_characteristic();
            assert_eq!(euler(morphism.cone().third_object()), euler(morphism.target()) - euler(morphism.source()));
            loaded += 1;
        }
    }
    assert!((100..2900).contains(&loaded), "{loaded} of the mutants loaded");
}

#[cfg(unix)]
#[test]
fn saving_through_a_link_writes_its_target() {
    use std::os::unix::fs::symlink;
    let folder = tempfile::tempdir().unwrap();
    let path = |name: &str| folder.path().join(name);
    fs::create_dir(path("results")).unwrap();
    symlink("results/k.json", path("link")).unwrap();
    symlink("link", path("link to link")).unwrap();
    // The target is made at first, and then replaced.
    for degree in [0, 1] {
        let k = Derived::<Gf2>::constant(&Poset::point()).shift(degree);
        save(&k, path("link to link")).unwrap();
        assert!(path("link").is_symlink() && path("link to link").is_symlink());
        assert_eq!(load::<Derived<Gf2>>(path("results/k.json")).unwrap(), k);
    }
    assert_eq!(fs::read_dir(path("results")).unwrap().count(), 1);

    symlink("circle", path("circle")).unwrap();
    let refusal = save(&Derived::<Gf2>::zero(&Poset::point()), path("circle"));
    assert!(matches!(refusal, Err(posheaf::Error::Io { .. })) && path("circle").is_symlink());
}
