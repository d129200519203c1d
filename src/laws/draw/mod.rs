//! Random inputs that shrink and print as Rust source.
//!
//! A kind of draw is a method of [`Draw`] in three parts. It makes its random choices inside
//! `self.steps(|rng| …)`, which records them. It builds the value from those steps alone, so that
//! the value shrinks with them. It returns the value through `self.given`, which prints it.
//!
//! Each call of `steps` is one *request*, with a generator of its own. So long as a method always
//! makes the same number of requests, nothing that it does can change what is drawn after it.

mod any;
mod local_systems;
mod objects;
mod recipe;
mod rng;
mod script;
mod seeded;
mod spaces;
mod squares;
mod topology;

use std::fmt;
use std::marker::PhantomData;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use quickcheck::{Arbitrary, Gen};

pub use any::Any;
use recipe::{Recipe, Step};
use rng::Rng;
use script::{Script, Source};

use crate::field::sharing::{apply, convertible};
use crate::{Field, Gf2};

/// A source of random spaces, maps, sheaves, objects and morphisms over `F`.
///
/// Each method takes the values that its result must fit, so a property asks for any configuration
/// that it needs. The draw records its choices, and shrinks all that it gave out together. `{:?}`
/// prints Rust source that rebuilds those values, given `use posheaf::*` and a type `F`.
///
/// The draws of a [`Runner`](super::Runner) are reproducible. Under quickcheck's own runner, as in the
/// example below, each takes its seed from quickcheck, whose numbers vary with its version and the platform.
///
/// ```
/// use posheaf::laws::{Draw, Verdict, isomorphic};
/// use posheaf::{Gf2, quickcheck::QuickCheck};
/// fn pullbacks_compose(any: Draw<Gf2>) -> Verdict {
///     let [f, g] = any.composable_maps();
///     let a = any.object(g.target());
///     isomorphic(&a.pullback(&f.then(&g)?)?, &a.pullback(&g)?.pullback(&f)?)
/// }
/// QuickCheck::new().tests(10).quickcheck(pullbacks_compose as fn(_) -> _);
/// ```
#[apply(convertible)]
pub struct Draw<F: Field> {
    /// Clones share it, since quickcheck runs a property on a clone, then shrinks the original.
    record: Arc<Mutex<Record>>,
    /// How many requests this clone has answered. Its copies over other types of field count with it.
    position: Arc<AtomicUsize>,
    /// The most elements in a poset, other than those of `topology`.
    scale: usize,
    field: PhantomData<F>,
}

struct Record {
    recipe: Recipe,
    /// Seeds each request that extends the recipe. One that was shrunk is extended by nothing.
    rng: Option<Rng>,
    script: Script,
}

impl<F: Field> Draw<F> {
    fn new(recipe: Recipe, rng: Option<Rng>, scale: usize) -> Self {
        let record = Arc::new(Mutex::new(Record { recipe, rng, script: Script::default() }));
        Draw { record, position: Arc::default(), scale, field: PhantomData }
    }

    /// A draw that has made no choice yet.
    fn fresh(rng: Rng, size: usize) -> Self {
        Self::new(Recipe::new(), Some(rng), size.isqrt().clamp(1, 26))
    }

    /// The endless sequence of draws that a seed stands for.
    pub(super) fn sequence(seed: u64, size: usize) -> impl Iterator<Item = Self> {
        let mut rng = Rng::new(seed);
        std::iter::repeat_with(move || Self::fresh(rng.split(), size))
    }

    /// A property that panics leaves the record whole, and it is still needed for shrinking.
    fn record(&self) -> MutexGuard<'_, Record> {
        self.record.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The same choices from the start, with a record of its own.
    pub(super) fn detached(&self) -> Self {
        let record = self.record();
        Self::new(record.recipe.clone(), record.rng.clone(), self.scale)
    }

    /// The steps of the next request: those on record, or else the proposal.
    fn steps(&self, mut propose: impl FnMut(&mut Rng) -> Vec<Step>) -> Vec<Step> {
        self.without_field(|any| any.next_steps(&mut propose))
    }

    fn next_steps(&self, propose: &mut dyn FnMut(&mut Rng) -> Vec<Step>) -> Vec<Step> {
        let position = self.position.fetch_add(1, Ordering::Relaxed);
        let mut record = self.record();
        if position == 0 {
            record.script = Script::default();
        }
        if let Some(steps) = record.recipe.get(position) {
            return steps.clone();
        }
        // A proposal may run in parallel or be stopped, so it holds no lock and is recorded only when whole.
        let mut rng = record.rng.clone();
        drop(record);
        let steps = rng.as_mut().map(|rng| propose(&mut rng.split())).unwrap_or_default();
        let mut record = self.record();
        if record.recipe.len() <= position {
            record.recipe.resize(position, Vec::new());
            record.recipe.push(steps);
            record.rng = rng;
        }
        record.recipe[position].clone()
    }

    fn step(&self, mut propose: impl FnMut(&mut Rng) -> usize) -> Step {
        self.steps(|rng| vec![Step::unnamed(propose(rng), rng)]).pop().unwrap_or_default()
    }

    /// Makes requests that involve no scalars as a draw over GF(2) would, so that their code is compiled once.
    fn without_field<V>(&self, request: impl FnOnce(&Draw<Gf2>) -> V) -> V {
        request(&self.over_field())
    }

    /// The same draw over another field. Its choices are numbers and names, which mean something over any.
    pub(super) fn over_field<G: Field>(&self) -> Draw<G> {
        Draw { record: self.record.clone(), position: self.position.clone(), scale: self.scale, field: PhantomData }
    }

    /// Writes a value that is given out into the script.
    fn given<V: Source>(&self, value: V) -> V {
        // Printing computes too, so it works on a copy and holds no lock.
        let mut script = self.record().script.clone();
        script.define(&value);
        self.record().script = script;
        value
    }

    /// An integer in `-bound..=bound`, which shrinks towards 0.
    pub fn integer(&self, bound: u64) -> i64 {
        let count = bound.min(i64::MAX as u64) * 2 + 1;
        let step = self.steps(|rng| vec![Step { number: rng.below(count), ..Step::default() }]).pop();
        self.given(signed(step.map_or(0, |step| step.number % count)))
    }
}

impl<F: Field> Clone for Draw<F> {
    fn clone(&self) -> Self {
        let position = Arc::new(self.position.load(Ordering::Relaxed).into());
        Draw { record: self.record.clone(), position, ..*self }
    }
}

/// 0, 1, −1, 2, −2, …
fn signed(n: u64) -> i64 {
    if n % 2 == 1 { n.div_ceil(2) as i64 } else { -((n / 2) as i64) }
}

impl<F: Field> Arbitrary for Draw<F> {
    fn arbitrary(random: &mut Gen) -> Self {
        // quickcheck's integers favour a few edge values, which would repeat whole cases.
        let seed = (0..64).fold(0, |seed, _| seed << 1 | u64::from(bool::arbitrary(random)));
        Self::fresh(Rng::new(seed), random.size())
    }

    fn shrink(&self) -> Box<dyn Iterator<Item = Self>> {
        let (smaller, scale) = (recipe::shrink(&self.record().recipe), self.scale);
        Box::new(smaller.into_iter().map(move |recipe| Self::new(recipe, None, scale)))
    }
}

impl<F: Field> fmt::Debug for Draw<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "// F is {}{}", F::name(), self.record().script)
    }
}
