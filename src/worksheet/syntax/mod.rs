//! TOML and JSON as one tree, which keeps lines, the order of keys, and integers of any size.

mod general;
mod plain;
mod tape;

pub(super) use tape::{Kind, Tree};

use crate::Result;

/// The parsers of the two languages take many times the size of the text, and so are spared long
/// ones where that is possible.
const LONG: usize = 1 << 16;

pub(super) fn parse(text: String) -> Result<Tree> {
    let plain = if text.len() > LONG { plain::read(&text) } else { None };
    let tape = plain.map_or_else(|| general::read(&text), Ok)?;
    Ok(Tree::new(text, tape))
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Every value in order, with its kind and its text or size.
    fn contents(text: &str, tape: tape::Tape) -> Vec<String> {
        let tree = Tree::new(text.to_owned(), tape);
        let describe = |at| match tree.kind(at) {
            Kind::List | Kind::Table => format!("{:?} to {}", tree.kind(at), tree.end(at)),
            kind => format!("{kind:?} {} on line {}", tree.text(at), tree.line(at)),
        };
        (0..tree.end(0)).map(describe).collect()
    }

    const TOML: &str = "field = 3 # note\nspaces.a.facets = [[0, -1],\n  ['x y', \"é\"], ]\nspaces.b = {c = {}, \"d e\" = [1],}\n\
        [objects.k.stalks]\n\"0 1\" = 1\n7 = 2\n[objects.k]\nsheaf = 'a'\n[[objects.k.terms]]\nd = 0\n\
        [objects.k.terms.s]\nx.y = 1\n[[objects.k.terms.r]]\n[[objects.k.terms]]\n[ ask . q ]\n[[objects.k.terms]]\nd = 2\n";
    const JSON: &str =
        "{\"field\": 3,\n\"a\": {\"b\": [[0, -1], [], \"x y\"],\t\"c\": {}}, \"d\": 123456789012345678901234567890}\n";

    #[test]
    fn the_plain_reader_takes_only_what_the_parsers_take_and_reads_it_alike() {
        const PIECES: [&str; 24] = [
            "", "", "[", "]", "{", "}", ",", "=", ":", ".", "\"", "'", "#", "\n", " ", "0", "-", "_", "e", "\\",
            "\u{7f}", "\t", "k", "d",
        ];
        let mut rng = fastrand::Rng::with_seed(1);
        for original in [TOML, JSON] {
            assert_eq!(
                contents(original, plain::read(original).unwrap()),
                contents(original, general::read(original).unwrap())
            );
            let mut taken = 0;
            for _ in 0..4000 {
                let mut lines: Vec<&str> = original.split_inclusive('\n').collect();
                for _ in 0..rng.usize(..3) {
                    let line = lines[rng.usize(..lines.len())];
                    lines.insert(rng.usize(..=lines.len()), line);
                    if rng.bool() {
                        lines.remove(rng.usize(..lines.len()));
                    }
                }
                let mut characters: Vec<char> = lines.concat().chars().collect();
                for _ in 0..rng.usize(..2) {
                    let at = rng.usize(..characters.len());
                    characters.splice(at..at + rng.usize(..2), PIECES[rng.usize(..PIECES.len())].chars());
                }
                let text: String = characters.into_iter().collect();
                if let Some(tape) = plain::read(&text) {
                    let expected = general::read(&text).unwrap_or_else(|error| panic!("{error} in\n{text}"));
                    assert_eq!(contents(&text, tape), contents(&text, expected), "{text}");
                    taken += 1;
                }
            }
            assert!((500..3500).contains(&taken), "{taken}");
        }
    }
}
