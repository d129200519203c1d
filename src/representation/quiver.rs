//! The Auslander–Reiten quiver, up to shift.
//!
//! A set of indecomposables that is finite up to shift, and has the other two terms of the triangle that
//! ends at each, is a union of components. If it has the injectives, then by a theorem of Scherotzke
//! (*Finite and bounded Auslander–Reiten components in the derived category*) it is everything. In that
//! case the poset is of Dynkin type: each object is exceptional, and is determined by its class. A
//! positive definite form has finitely many classes of exceptional objects, so the search ends.

use std::collections::HashMap;
use std::fmt;

use super::euler::check_positive_definite;
use crate::field::sharing::{apply, convertible, shared};
use crate::poset::untagged_traits;
use crate::{Degree, Derived, Error, Field, Poset, Result, Space, Untagged, budget, counted, limits};

/// Indecomposable objects up to isomorphism and shift, with the Auslander–Reiten triangles that end at them.
#[apply(convertible)]
pub struct AuslanderReitenQuiver<F: Field, T = Untagged> {
    poset: Poset,
    objects: Vec<Derived<F, T>>,
    /// An irreducible morphism raises it by one. It places the objects in a picture.
    columns: Vec<i64>,
    /// For each object, its triangle if that was computed.
    meshes: Vec<Option<Mesh>>,
}

/// One of the [objects](AuslanderReitenQuiver::objects) of a quiver, shifted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Shifted {
    /// Its number.
    pub object: usize,
    /// The `n` of `[n]`.
    pub shift: Degree,
}

#[derive(Clone)]
struct Mesh {
    translate: Shifted,
    middle: Vec<Shifted>,
}

struct Search<F: Field, T> {
    quiver: AuslanderReitenQuiver<F, T>,
    /// The objects by their classes, up to sign.
    by_class: HashMap<Vec<i64>, Vec<usize>>,
    expects_dynkin_type: bool,
}

impl<F: Field, T> Search<F, T> {
    fn new(poset: &Poset, expects_dynkin_type: bool) -> Self {
        let quiver = AuslanderReitenQuiver {
            poset: poset.clone(),
            objects: Vec::new(),
            columns: Vec::new(),
            meshes: Vec::new(),
        };
        Search { quiver, by_class: HashMap::new(), expects_dynkin_type }
    }

    /// An indecomposable among those that are known, to which it is added if it is new.
    fn place(&mut self, object: &Derived<F, T>, column: i64) -> Result<Shifted> {
        let class = object.grothendieck_class();
        let negated = class.iter().map(|entry| -entry).collect();
        let same_class = self.by_class.entry(class.max(negated)).or_default();
        let lowest = |object: &Derived<F, T>| object.grading().extremes().next().unwrap_or(0);
        for &known in same_class.iter() {
            let shift = lowest(&self.quiver.objects[known]) - lowest(object);
            if self.quiver.objects[known].shifted(shift)?.is_isomorphic(object)? {
                return Ok(Shifted { object: known, shift });
            }
        }
        if self.expects_dynkin_type && !same_class.is_empty() {
            return Err(Error::InfiniteType { cause: "two of them have the same class" });
        }
        if self.expects_dynkin_type && !object.is_exceptional()? {
            return Err(Error::InfiniteType { cause: "one of them is not exceptional" });
        }
        let number = self.quiver.objects.len();
        limits::check("the number of indecomposables", number + 1, limits::QUIVER_OBJECTS)?;
        same_class.push(number);
        self.quiver.objects.push(object.clone());
        self.quiver.columns.push(column);
        self.quiver.meshes.push(None);
        Ok(Shifted { object: number, shift: 0 })
    }

    /// Finds the triangle that ends at an object, and gives the summands of its middle term.
    fn expand(&mut self, end: usize) -> Result<Vec<Derived<F, T>>> {
        let (triangle, column) = (self.quiver.objects[end].triangle_of_indecomposable()?, self.quiver.columns[end]);
        let decomposition = triangle.second_object().decompose()?;
        decomposition.check_complete()?;
        let summands: Vec<_> = decomposition.summands().iter().map(|summand| summand.object().clone()).collect();
        let middle = summands.iter().map(|summand| self.place(summand, column - 1)).collect::<Result<_>>()?;
        let translate = self.place(triangle.first_object(), column - 2)?;
        self.quiver.meshes[end] = Some(Mesh { translate, middle });
        Ok(summands)
    }
}

impl<F: Field, T> AuslanderReitenQuiver<F, T> {
    /// The whole quiver of a poset with finitely many indecomposables up to shift. For any other the error
    /// is [`Error::InfiniteType`], and [`component`](Self::component) explores a part.
    pub fn new(space: &impl Space<Tag = T>) -> Result<Self> {
        Self::of_poset(space.poset())
    }

    #[apply(shared)]
    pub(crate) fn of_poset(poset: &Poset) -> Result<Self> {
        check_positive_definite(poset)?;
        let stage = budget::Stage::start("listing the indecomposables", 0);
        let mut search = Search::new(poset, true);
        for x in poset.elements() {
            let start = search.quiver.objects.len();
            search.place(&Derived::injective(&poset.tagged(), x)?, 0)?;
            let mut next = start;
            while next < search.quiver.objects.len() {
                search.expand(next)?;
                stage.advance(1);
                next += 1;
            }
            search.quiver.move_into_a_strip(start)?;
        }
        Ok(search.quiver)
    }

    /// Shifts the objects of the component that starts at this number, so that they fill consecutive columns.
    fn move_into_a_strip(&mut self, start: usize) -> Result<()> {
        // The shift `[1]` moves an object by the Coxeter number of columns.
        let wrapping = (start..self.objects.len()).find_map(|end| {
            let translate = self.meshes[end].as_ref()?.translate;
            (self.columns[end] - 2 - self.columns[translate.object]).checked_div(translate.shift)
        });
        let Some(coxeter_number) = wrapping else { return Ok(()) };
        let moved: Vec<Degree> = self.columns.iter().map(|column| -column.div_euclid(coxeter_number)).collect();
        for end in start..self.objects.len() {
            self.objects[end] = self.objects[end].shifted(moved[end])?;
            self.columns[end] += moved[end] * coxeter_number;
            if let Some(Mesh { translate, middle }) = &mut self.meshes[end] {
                for term in middle.iter_mut().chain([translate]) {
                    term.shift += moved[end] - moved[term.object];
                }
            }
        }
        Ok(())
    }

    /// The part of the component of an indecomposable object around it. The triangles are those that end
    /// at most `depth` arrows away, in either direction. The given object is the first.
    #[apply(shared)]
    pub fn component(object: &Derived<F, T>, depth: usize) -> Result<Self> {
        object.check_indecomposable()?;
        let stage = budget::Stage::start("exploring a component", 0);
        let mut search = Search::new(object.poset(), false);
        let mut layer = vec![search.place(object, 0)?.object];
        for distance in 0..=depth {
            let mut neighbours = Vec::new();
            for end in layer {
                if search.quiver.meshes[end].is_some() {
                    continue;
                }
                let summands = search.expand(end)?;
                stage.advance(1);
                neighbours.extend(search.quiver.middle_term(end).into_iter().flatten().map(|term| term.object));
                // An arrow from `B` to this object goes with one from this object to `τ⁻¹B`.
                for summand in summands.iter().filter(|_| distance < depth) {
                    let column = search.quiver.columns[end] + 1;
                    neighbours.push(search.place(&summand.serre(-1)?.shifted(1)?, column)?.object);
                }
            }
            if neighbours.is_empty() {
                break;
            }
            layer = neighbours;
        }
        Ok(search.quiver)
    }

    /// The indecomposables. No two are isomorphic, even after a shift.
    pub fn objects(&self) -> &[Derived<F, T>] {
        &self.objects
    }

    /// `τ` of the object with this number, if its triangle is known.
    pub fn translate(&self, object: usize) -> Option<Shifted> {
        Some(self.meshes.get(object)?.as_ref()?.translate)
    }

    /// The summands of the middle term of that triangle, with repeats. Each has an arrow to the object.
    pub fn middle_term(&self, object: usize) -> Option<&[Shifted]> {
        Some(&self.meshes.get(object)?.as_ref()?.middle)
    }

    pub(crate) fn poset(&self) -> &Poset {
        &self.poset
    }

    pub(crate) fn columns(&self) -> &[i64] {
        &self.columns
    }
}

impl fmt::Display for Shifted {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "A{}", self.object)?;
        if self.shift == 0 { Ok(()) } else { write!(f, "[{}]", self.shift) }
    }
}

/// Its triangles, with `A3` for the object with number 3.
impl<F: Field, T> fmt::Display for AuslanderReitenQuiver<F, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "Auslander–Reiten quiver over {} with {} up to shift",
            F::name(),
            counted(self.objects.len(), "object")
        )?;
        let line = |(end, mesh): (usize, &Option<Mesh>)| {
            let Mesh { translate, middle } = mesh.as_ref()?;
            let middle = middle.iter().map(Shifted::to_string).reduce(|sum, term| format!("{sum} ⊕ {term}"));
            Some(format!("\n  {translate} → {} → A{end}", middle.as_deref().unwrap_or("0")))
        };
        crate::write_list(f, self.meshes.iter().enumerate().filter_map(line), "")
    }
}

untagged_traits!([F: Field, T] AuslanderReitenQuiver<F, T> { poset, objects, columns, meshes });
