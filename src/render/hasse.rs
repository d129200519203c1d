//! What a Hasse diagram shows, whatever its format.

use std::fmt::Display;

use super::names;
use super::style::{Colour, FILLS, Key, PAPER, Stroke};
use crate::linalg::Id;
use crate::microlocal::{Kind, Microsupport, Morse};
use crate::persistence::ConleyComplex;
use crate::poset::ElementId;
use crate::{Derived, Element, Error, Field, GradedDimension, InjectiveComplex, MonotoneMap, Poset, Result, Space};

/// The Hasse diagram of a poset, with greater elements higher up, to be written as
/// [SVG](Self::to_svg) or [DOT](Self::to_dot).
///
/// [Stalks](Self::stalks) and [multiplicities](Self::multiplicities) are written under the names,
/// and go with anything. A [microsupport](Self::microsupport), [strata](Self::strata),
/// [levels](Self::levels) and [Morse theory](Self::morse) each take the colours, so a second of
/// these is refused. So is anything on another poset.
///
/// ```
/// use posheaf::render::Hasse;
/// use posheaf::{Derived, Gf2, MonotoneMap, SimplicialComplex};
/// let circle = SimplicialComplex::sphere(1)?;
/// let k = Derived::<Gf2>::constant(&circle);
/// let matching = MonotoneMap::from_matching(&circle, [(1, [0, 1]), (2, [0, 2])])?;
/// let picture = Hasse::new(&circle).title("A circle").multiplicities(&k)?.morse(&k.morse(&matching)?)?;
/// assert!(picture.to_svg()?.contains("GF(2)"));
/// assert!(picture.strata(&k).is_err());
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
#[must_use]
pub struct Hasse {
    pub(super) poset: Poset,
    pub(super) title: String,
    pub(super) legend: Vec<(Key, String)>,
    /// Lines under the names, by ascending element.
    notes: Vec<(ElementId, String)>,
    colouring: Option<Colouring>,
}

#[derive(Clone, Debug)]
struct Colouring {
    fills: Vec<Colour>,
    /// For each cover.
    bold: Vec<bool>,
    /// Pairs `x < y` that are not covers.
    dashed: Vec<(ElementId, ElementId)>,
}

impl Colouring {
    fn blank(poset: &Poset) -> Self {
        Colouring { fills: vec![PAPER; poset.len()], bold: vec![false; poset.up().items().len()], dashed: Vec::new() }
    }

    /// Bold lines within the fibres.
    fn of_levels(function: &MonotoneMap) -> Self {
        let bold = function.source().up().pairs().map(|(x, y)| function.image(x) == function.image(y)).collect();
        Colouring { bold, ..Self::blank(function.source()) }
    }
}

/// What is drawn for one element.
pub(super) struct Node {
    pub(super) name: Vec<String>,
    pub(super) notes: Vec<String>,
    pub(super) fill: Colour,
}

impl Hasse {
    /// The plain diagram of a poset or of the faces of a simplicial complex.
    pub fn new(space: &impl Space) -> Self {
        let poset = space.poset().clone();
        Hasse { poset, title: String::new(), legend: Vec::new(), notes: Vec::new(), colouring: None }
    }

    /// The Conley–Morse graph: the Morse sets whose Conley index is not zero, with their indices and in
    /// their order. Two that the connection matrix joins have a bold line, or a dashed one if they are no cover.
    pub fn conley_morse_graph<F: Field>(conley: &ConleyComplex<F>) -> Result<Self> {
        let (sets, joined) = conley.connections()?;
        let poset = sets.subposet();
        let mut colouring = Colouring::blank(poset);
        for (x, y) in joined {
            match poset.cover_index(x, y) {
                Some(cover) => colouring.bold[cover] = true,
                None => colouring.dashed.push((x, y)),
            }
        }
        let has_dashes = !colouring.dashed.is_empty();
        let indices = poset.elements().zip(conley.indices()).map(|(x, (_, index))| (x, index)).collect();
        let diagram = Self::new(poset).dimensions::<F>("CH", "Conley index", indices).coloured(colouring)?;
        let diagram = diagram.explained(Key::Line(Stroke::BOLD), "joined by the connection matrix");
        Ok(if has_dashes {
            diagram.explained(Key::Line(Stroke::DASHED), "the same, past another set")
        } else {
            diagram
        })
    }

    /// Sets the heading.
    pub fn title(self, title: impl Display) -> Self {
        Hasse { title: title.to_string(), ..self }
    }

    /// Writes the cohomology of the stalk at each element where it is not zero.
    pub fn stalks<F: Field>(self, object: &InjectiveComplex<F>) -> Result<Self> {
        self.check_on(object.poset(), "the object")?;
        Ok(self.dimensions::<F>("H", "stalk cohomology", object.stalks()))
    }

    /// Writes how often the injective `[x]` occurs in each degree, at each `x` where it does.
    pub fn multiplicities<F: Field, T>(self, object: &Derived<F, T>) -> Result<Self> {
        self.check_on(object.poset(), "the object")?;
        Ok(self.dimensions::<F>("m", "multiplicity of the injective", object.multiplicities()))
    }

    /// Marks the [intervals](Microsupport::intervals) in one microsupport: a single element is
    /// filled, a cover is bold, and a dashed line joins the ends of a longer interval.
    pub fn microsupport<F: Field>(self, microsupport: &Microsupport<F>, kind: Kind) -> Result<Self> {
        self.check_on(microsupport.poset(), "the microsupport")?;
        let mut colouring = Colouring::blank(&self.poset);
        for (x, y) in microsupport.intervals(kind) {
            match self.poset.cover_index(x.id, y.id) {
                Some(cover) => colouring.bold[cover] = true,
                None if x.id == y.id => colouring.fills[x.index()] = FILLS[2],
                None => colouring.dashed.push((x.id, y.id)),
            }
        }
        Ok(self
            .coloured(colouring)?
            .explained(Key::Note, format!("intervals in the {kind}-microsupport over {}:", F::name()))
            .explained(Key::Fill(FILLS[2]), "one element")
            .explained(Key::Line(Stroke::BOLD), "a cover")
            .explained(Key::Line(Stroke::DASHED), "a longer interval, by its ends"))
    }

    /// Colours and numbers the strata of the object's [stratification](Derived::stratification).
    pub fn strata<F: Field, T>(self, object: &Derived<F, T>) -> Result<Self> {
        self.check_on(object.poset(), "the object")?;
        let (strata, mut colouring, mut notes) = (object.stratification(), Colouring::blank(&self.poset), Vec::new());
        for (i, stratum) in strata.iter().enumerate() {
            for &x in stratum.members() {
                colouring.fills[x.index()] = FILLS[i % FILLS.len()];
                notes.push((x, format!("S{i}")));
            }
        }
        let heading = format!("strata on which the cohomology over {} is locally constant:", F::name());
        let mut diagram = self.coloured(colouring)?.noted(notes).explained(Key::Note, heading);
        for (i, &fill) in FILLS.iter().enumerate().take(strata.len()) {
            let sharing = (i..strata.len()).step_by(FILLS.len()).take(4).enumerate();
            let names: Vec<_> = sharing.map(|(n, i)| if n < 3 { format!("S{i}") } else { "…".to_owned() }).collect();
            diagram = diagram.explained(Key::Fill(fill), names.join(", "));
        }
        Ok(diagram)
    }

    /// Writes the value of a Morse function at each element, and makes the covers within one level
    /// bold. For a function [from a matching](MonotoneMap::from_matching), those are the matched pairs.
    pub fn levels<S, T>(self, function: &MonotoneMap<S, T>) -> Result<Self> {
        let function = function.retag();
        self.with_levels(&function, Colouring::of_levels(&function), |_| "")
    }

    /// As [`levels`](Self::levels), and colours the fibres over the critical elements of both kinds.
    pub fn morse<F: Field>(self, morse: &Morse<F>) -> Result<Self> {
        const CLASSES: [(Colour, &str, &str); 4] = [
            (PAPER, "", "not critical"),
            (FILLS[0], " (!)", "!-critical only"),
            (FILLS[1], " (*)", "*-critical only"),
            (FILLS[2], " (!*)", "!-critical and *-critical"),
        ];
        let function = morse.function();
        let mut class = vec![0; function.target().len()];
        for (kind, bit) in [(Kind::Shriek, 1), (Kind::Star, 2)] {
            morse.critical(kind).iter().for_each(|(level, _)| class[level.index()] |= bit);
        }
        let fills = function.images().iter().map(|&level| CLASSES[class[level.index()]].0).collect();
        let colouring = Colouring { fills, ..Colouring::of_levels(function) };
        let mut diagram = self.with_levels(function, colouring, |level| CLASSES[class[level.index()]].1)?;
        let occurring = CLASSES.iter().enumerate().filter(|(i, _)| class.contains(i));
        diagram = diagram.explained(Key::Note, format!("levels over {}:", F::name()));
        diagram.legend.extend(occurring.map(|(_, (fill, mark, text))| (Key::Fill(fill), format!("{text}{mark}"))));
        Ok(diagram)
    }

    fn with_levels(
        self,
        f: &MonotoneMap,
        colouring: Colouring,
        mark: impl Fn(ElementId) -> &'static str,
    ) -> Result<Self> {
        self.check_on(f.source(), "the Morse function")?;
        let notes =
            f.source().ids().zip(f.images()).map(|(x, &t)| (x, format!("f = {}{}", f.target().name(t), mark(t))));
        Ok(self.coloured(colouring)?.noted(notes).explained(Key::Line(Stroke::BOLD), "a cover within one level of f"))
    }

    fn dimensions<F: Field>(self, symbol: &str, meaning: &str, values: Vec<(Element, GradedDimension)>) -> Self {
        self.noted(values.iter().map(|(x, value)| (x.id, format!("{symbol} = {value}"))))
            .explained(Key::Note, format!("{symbol} = {{degree: dimension}}: {meaning} over {}, unless 0", F::name()))
    }

    fn check_on(&self, poset: &Poset, role: &str) -> Result<()> {
        self.poset.check_same(poset, &format!("the diagram and {role}"))
    }

    fn coloured(mut self, colouring: Colouring) -> Result<Self> {
        match self.colouring.replace(colouring) {
            Some(_) => Err(Error::invalid("a diagram shows only one of a microsupport, strata and a Morse function")),
            None => Ok(self),
        }
    }

    fn noted(mut self, notes: impl IntoIterator<Item = (ElementId, String)>) -> Self {
        self.notes.extend(notes);
        self.with_sorted_notes()
    }

    fn with_sorted_notes(mut self) -> Self {
        self.notes.sort_by_key(|note| note.0);
        self
    }

    fn explained(mut self, key: Key, text: impl Into<String>) -> Self {
        self.legend.push((key, text.into()));
        self
    }

    pub(super) fn node(&self, x: ElementId) -> Node {
        let notes = self.notes[self.notes.partition_point(|note| note.0 < x)..].iter().take_while(|note| note.0 == x);
        Node {
            name: names::lines(&self.poset.name(x)),
            notes: notes.flat_map(|note| names::lines(&note.1)).collect(),
            fill: self.colouring.as_ref().map_or(PAPER, |colouring| colouring.fills[x.index()]),
        }
    }

    /// The covers and then the dashed lines, each from its lower end.
    pub(super) fn lines(&self) -> impl Iterator<Item = (ElementId, ElementId, Stroke)> + '_ {
        let is_bold = |cover: usize| self.colouring.as_ref().is_some_and(|colouring| colouring.bold[cover]);
        let stroke = move |cover| if is_bold(cover) { Stroke::BOLD } else { Stroke::PLAIN };
        let dashed = self.colouring.iter().flat_map(|colouring| &colouring.dashed);
        let covers = self.poset.up().pairs().enumerate().map(move |(cover, (x, y))| (x, y, stroke(cover)));
        covers.chain(dashed.map(|&(x, y)| (x, y, Stroke::DASHED)))
    }
}

impl Display for Hasse {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Hasse diagram of {}", crate::counted(self.poset.len(), "element"))
    }
}

crate::debug_as_display!([] Hasse);
