//! Each module of the source uses only those before it, and so does each tier of `injective/`.

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fs;
use std::path::{Path, PathBuf};

/// The order of `docs/architecture.md`.
const ORDER: &str = "text graded error operators memo sample budget limits field parallel linalg poset plan spaces sheaf \
                     monodromy injective derived functor microlocal persistence perverse spectral algebra \
                     representation depth laws prelude files render runtime worksheet precompiled";

/// The tiers of `src/injective/mod.rs`.
const VALUES: &str = "generator grading floor forms invariants labeled complex map sum unlabeled";
const KERNELS: &str = "peel minimal split pairing contraction sweep literal";
const CONSTRUCTIONS: &str = "planned hom formula resolved extension tensor stalkwise covers exactness homotopy blocks";

fn source() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("src")
}

fn rust_files(path: &Path) -> Vec<PathBuf> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| rust_files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_owned()],
    }
}

/// Without its comments and its tests.
fn code(path: &Path) -> String {
    let text = fs::read_to_string(path).unwrap();
    let before_tests = text.split("mod tests {").next().unwrap();
    before_tests.lines().filter(|line| !line.trim_start().starts_with("//")).collect::<Vec<_>>().join("\n")
}

fn leading_name(text: &str) -> &str {
    text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
}

/// The names at the start of a path: one, or all those in braces.
fn leading_names(path: &str) -> Vec<&str> {
    match path.strip_prefix('{') {
        Some(list) => list.split('}').next().unwrap().split(',').map(leading_name).collect(),
        None => vec![leading_name(path)],
    }
}

#[test]
fn no_module_imports_a_later_one() {
    let source = source();
    let mut rank: HashMap<&str, usize> = ORDER.split_whitespace().zip(0..).collect();
    let root = code(&source.join("lib.rs"));
    for import in root.split("use ").skip(1) {
        if let Some((module, names)) = import.split_once("::")
            && let Some(&of_module) = rank.get(module)
        {
            rank.extend(leading_names(names).into_iter().map(|name| (name, of_module)));
        }
    }
    // The public module `io` gathers items from as far on as worksheets.
    rank.insert("io", rank["worksheet"]);

    let mut imports = 0;
    for file in rust_files(&source).into_iter().filter(|file| !file.ends_with("tests.rs")) {
        let module = file.strip_prefix(&source).unwrap().iter().next().unwrap().to_str().unwrap();
        let own = match module.trim_end_matches(".rs") {
            "lib" | "bin" => continue,
            "io" => rank["files"],
            module => rank[module],
        };
        let code = code(&file).replace("crate::plan::thresholds", "");
        for name in code.split("crate::").skip(1).flat_map(leading_names).filter(|name| !name.is_empty()) {
            assert!(rank[name] <= own, "{} imports `{name}`", file.display());
            imports += 1;
        }
    }
    assert!(imports > 500);
    let of_thresholds = code(&source.join("plan/thresholds.rs")) + &code(&source.join("plan/scaling.rs"));
    assert!(!of_thresholds.contains("crate::"), "any module may read the thresholds, so they import no other");
}

/// A module by the names on its path from the root.
type Module = Vec<String>;

/// The paths that one `use` names, such as `a::b` and `a::c` for `a::{b, c}`. No import in the source nests its braces.
fn paths(import: &str) -> Vec<Vec<String>> {
    let (stem, leaves) = import.split_once('{').unwrap_or(("", import));
    let leaves = leaves.trim_end_matches('}').split(',').map(str::trim).filter(|leaf| !leaf.is_empty());
    leaves.map(|leaf| format!("{stem}{leaf}").split("::").map(|name| name.trim().to_owned()).collect()).collect()
}

/// The `use` items of the root and of each module of `injective/`.
struct Imports {
    private: BTreeMap<Module, Vec<Vec<String>>>,
    passed_on: BTreeMap<Module, Vec<Vec<String>>>,
}

impl Imports {
    fn read() -> Self {
        let mut imports = Imports { private: BTreeMap::new(), passed_on: BTreeMap::new() };
        for file in [rust_files(&source().join("injective")), vec![source().join("lib.rs")]].concat() {
            let relative = file.strip_prefix(source()).unwrap().with_extension("");
            let names = relative.iter().map(|name| name.to_str().unwrap().to_owned());
            let module: Module = names.filter(|name| name != "mod" && name != "lib").collect();
            let (mut private, mut passed_on) = (Vec::new(), Vec::new());
            for item in code(&file).split(';').map(str::trim) {
                match item.split_once("use ") {
                    Some(("", import)) => private.extend(paths(import)),
                    Some((visibility, import)) if visibility.starts_with("pub") => passed_on.extend(paths(import)),
                    _ => {}
                }
            }
            imports.private.insert(module.clone(), private);
            imports.passed_on.insert(module, passed_on);
        }
        imports
    }

    /// The module that defines what a path names, as seen from `module`.
    fn definer(&self, mut module: Module, path: &[String]) -> Module {
        for name in path {
            let child = [&module[..], std::slice::from_ref(name)].concat();
            match name.as_str() {
                "crate" => module.clear(),
                "super" => _ = module.pop(),
                _ if self.private.contains_key(&child) => module = child,
                _ => {
                    let gives_it = |import: &&Vec<String>| import.len() > 1 && import.last() == Some(name);
                    return match self.passed_on[&module].iter().find(gives_it) {
                        Some(import) => self.definer(module, import),
                        None => module,
                    };
                }
            }
        }
        module
    }

    /// For each module of `injective/`, the other ones there that it imports from.
    fn graph(&self) -> BTreeMap<Module, BTreeSet<Module>> {
        let mut graph = BTreeMap::new();
        for (module, imports) in self.private.iter().filter(|(module, _)| module.len() > 1) {
            let definers = imports.iter().map(|path| self.definer(module.clone(), path));
            graph.insert(module.clone(), definers.filter(|other| other.len() > 1 && other != module).collect());
        }
        graph
    }
}

fn tier(module: &Module) -> usize {
    let is_on = |tier: &str| tier.split_whitespace().any(|name| name == module[1]);
    [VALUES, KERNELS, CONSTRUCTIONS].into_iter().position(is_on).unwrap_or_else(|| panic!("{module:?} has no tier"))
}

#[test]
fn no_tier_of_injective_imports_a_later_one() {
    let graph = Imports::read().graph();
    for (module, others) in &graph {
        for other in others {
            let keeps_a_peel = module[1] == "complex" && other[1] == "peel";
            assert!(tier(other) <= tier(module) || keeps_a_peel, "{module:?} imports {other:?}");
        }
    }
    assert!(graph.values().map(BTreeSet::len).sum::<usize>() > 200);
}

#[test]
fn no_files_of_injective_import_each_other_in_a_circle() {
    let mut graph = Imports::read().graph();
    while let Some(leaf) = graph.iter().find(|(_, others)| others.is_empty()).map(|(module, _)| module.clone()) {
        graph.remove(&leaf);
        graph.values_mut().for_each(|others| _ = others.remove(&leaf));
    }
    assert!(graph.is_empty(), "these are on a circle, or import one: {graph:?}");
}

#[test]
fn no_kernel_asks_the_plan() {
    let mut routes = 0;
    for (module, imports) in Imports::read().private.iter().filter(|(module, _)| module.len() > 1) {
        for path in imports.iter().filter(|path| path.get(1).is_some_and(|name| name == "plan")) {
            let is_given = path.len() > 2 && (path[2] == "thresholds" || path[2].ends_with("Route"));
            assert!(is_given || tier(module) == 2, "{module:?} imports {path:?}");
            routes += 1;
        }
    }
    assert!(routes > 20);
}
