//! From a Hasse diagram to a small presentation.
//!
//! The fundamental group has a generator for each cover. Those of a spanning tree are 1, and any
//! two ways up from `x` to `y` are equal. Nearly all of these relations only express one cover by
//! others, so they are solved one after another. Where none can be, a cover is kept as a generator.

use std::collections::VecDeque;

use super::tietze;
use super::word::{Homomorphism, Word};
use crate::linalg::{Id, Lists};
use crate::poset::ElementId;
use crate::{Error, Poset, Result, budget, limits};

/// A cover whose word would have more letters is a generator, since lengths can grow exponentially.
const LONGEST_WORD: u64 = 1 << 20;

/// The free product of the fundamental groups of all components.
pub(crate) struct Presentation {
    pub(super) poset: Poset,
    /// The next element towards the root in a spanning forest, or `NONE` for a root.
    parents: Vec<ElementId>,
    /// Each generator goes through the forest to a cover `x < y`, up it, and back through the forest.
    pub(crate) generators: Vec<(ElementId, ElementId)>,
    pub(crate) relations: Vec<Word>,
    /// Words that stand for further letters, numbered on from the generators. Each uses only earlier ones.
    abbreviations: Vec<Word>,
    /// The loop through each cover.
    loops: Vec<Word>,
}

impl Presentation {
    /// The `base` is the root of its component.
    pub(crate) fn new(poset: &Poset, base: Option<ElementId>) -> Result<Self> {
        limits::check("the number of covers", poset.up().items().len(), limits::ENTRIES)?;
        let covers: Vec<(ElementId, ElementId)> = poset.up().pairs().collect();
        let parents = spanning_forest(poset, base);
        let in_forest = |&(x, y): &(ElementId, ElementId)| parents[x.index()] == y || parents[y.index()] == x;
        let Solution { kept, loops, relations } = solve(&cells(poset)?, covers.iter().map(in_forest).collect())?;

        let simplified = tietze::simplify(kept.len(), relations);
        Ok(Presentation {
            poset: poset.clone(),
            parents,
            generators: simplified.generators.iter().map(|&generator| covers[kept[generator]]).collect(),
            relations: simplified.relations,
            abbreviations: simplified.abbreviations,
            loops: loops.iter().map(|word| word.renumbered(&simplified.number)).collect(),
        })
    }

    pub(super) fn parent(&self, x: ElementId) -> Option<ElementId> {
        self.parents[x.index()].present()
    }

    pub(super) fn check_count(&self, what: &str, found: usize) -> Result<()> {
        if found == self.generators.len() {
            return Ok(());
        }
        let generators = crate::counted(self.generators.len(), "generator");
        Err(Error::invalid(format!("the group has {generators} and needs a {what} for each, not {found} in all")))
    }

    /// Checks the relations, and then gives the image of the loop through each cover.
    pub(super) fn on_covers<G: Clone + PartialEq>(
        &self,
        mut map: Homomorphism<G>,
    ) -> Result<impl Fn(ElementId, ElementId) -> G> {
        if let Some(relation) = self.relations.iter().find(|relation| map.of(relation) != map.one) {
            return Err(Error::invalid(format!("the images of the generators break the relation {relation} = 1")));
        }
        for word in &self.abbreviations {
            map.images.push([map.of(word), map.of(&word.power(-1))]);
        }
        Ok(move |x, y| map.of(&self.loops[self.poset.cover_index(x, y).expect("loops are asked for on covers")]))
    }
}

/// The parent of each element in a breadth-first search, which keeps the loops short.
fn spanning_forest(poset: &Poset, base: Option<ElementId>) -> Vec<ElementId> {
    let mut parents = budget::filled(ElementId::NONE, poset.len());
    let mut reached = budget::filled(false, poset.len());
    for root in base.into_iter().chain(poset.ids()) {
        if std::mem::replace(&mut reached[root.index()], true) {
            continue;
        }
        let mut queue = VecDeque::from([root]);
        while let Some(x) = queue.pop_front() {
            for &y in poset.up()[x].iter().chain(&poset.down()[x]) {
                budget::step(1);
                if !std::mem::replace(&mut reached[y.index()], true) {
                    parents[y.index()] = x;
                    queue.push_back(y);
                }
            }
        }
    }
    parents
}

/// Relations between covers, each a product of different ones. The letter `2c` is the cover in
/// position `c`, and `2c + 1` is its inverse.
///
/// Each `w` above `x` gets one chosen way up from `x`, and the way through a cover `z < w` must equal
/// it. If the chosen way starts with a step to some `a ≤ z`, that follows from the relations at `a` and up to `z`.
fn cells(poset: &Poset) -> Result<Lists> {
    let letter = |x, y| 2 * u32::at(poset.cover_index(x, y).expect("a way goes along covers"));
    let mut cells = Lists::default();
    // The second and the last but one element of the chosen way to each element.
    let mut second = budget::filled(ElementId::NONE, poset.len());
    let mut previous = budget::filled(ElementId::NONE, poset.len());
    for x in poset.ids().filter(|&x| poset.up()[x].len() > 1) {
        let star = poset.at(x).star();
        for &z in star.members() {
            for &w in &poset.up()[z] {
                if previous[w.index()] == ElementId::NONE {
                    previous[w.index()] = z;
                    second[w.index()] = if z == x { w } else { second[z.index()] };
                } else if !poset.leq(second[w.index()], z) {
                    let way_to = |mut end: ElementId| {
                        let mut letters = Vec::new();
                        while end != x {
                            letters.push(letter(previous[end.index()], end));
                            end = previous[end.index()];
                        }
                        letters
                    };
                    let back_down = way_to(w).into_iter().rev().map(|letter| letter + 1);
                    cells.push(back_down.chain([letter(z, w)]).chain(way_to(z)));
                    limits::check("the length of the relations", cells.items().len(), limits::ENTRIES)?;
                }
            }
        }
        for &z in star.members() {
            previous[z.index()] = ElementId::NONE;
        }
    }
    Ok(cells)
}

struct Solution {
    /// The covers that are generators.
    kept: Vec<usize>,
    /// Each cover as a word in those.
    loops: Vec<Word>,
    relations: Vec<Word>,
}

fn product<'a>(letters: impl IntoIterator<Item = &'a u32>, loops: &[Word]) -> Word {
    let mut word = Word::default();
    for letter in letters {
        word.append(&loops[letter.index() / 2], if letter % 2 == 0 { 1 } else { -1 });
    }
    word
}

/// Expresses every cover by a few, starting from those that are `known` to be 1.
fn solve(cells: &Lists, mut known: Vec<bool>) -> Result<Solution> {
    let cells_of: Lists = Lists::group(known.len(), cells.pairs().map(|(cell, letter)| (letter / 2, cell)));
    let mut unknowns: Vec<usize> =
        cells.iter().map(|cell| cell.iter().filter(|letter| !known[letter.index() / 2]).count()).collect();
    let mut solvable: VecDeque<usize> = (0..cells.len()).filter(|&cell| unknowns[cell] == 1).collect();
    let mut loops = budget::filled(Word::default(), known.len());
    let mut kept = Vec::new();
    let mut stored = 0;
    let mut store = |word: Word| {
        stored += word.powers().len();
        limits::check("the length of the words for a fundamental group", stored, limits::GENERATORS).map(|()| word)
    };
    let mut candidates = 0..known.len();
    loop {
        let (cover, word) = if let Some(cell) = solvable.pop_front() {
            let letters = &cells[cell];
            let Some(place) = letters.iter().position(|letter| !known[letter.index() / 2]) else { continue };
            // From `A c B = 1` follows `c = (B A)⁻¹`.
            let rest = product(letters[place + 1..].iter().chain(&letters[..place]), &loops);
            if rest.length() > LONGEST_WORD {
                continue;
            }
            (letters[place].index() / 2, rest.power(if letters[place] % 2 == 0 { -1 } else { 1 }))
        } else if let Some(cover) = candidates.find(|&cover| !known[cover]) {
            kept.push(cover);
            (cover, Word::generator(kept.len() - 1))
        } else {
            break;
        };
        loops[cover] = store(word)?;
        known[cover] = true;
        for cell in &cells_of[cover] {
            budget::step(8);
            unknowns[cell.index()] -= 1;
            if unknowns[cell.index()] == 1 {
                solvable.push_back(cell.index());
            }
        }
    }
    let mut relations = Vec::new();
    for cell in cells.iter() {
        budget::step(cell.len());
        let relation = product(cell, &loops);
        if relation.length() > 0 {
            relations.push(store(relation)?);
        }
    }
    Ok(Solution { kept, loops, relations })
}
