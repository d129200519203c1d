//! Between graded complexes and the derived category of a finite poset of grades.

use std::fmt;

use super::births::Collector;
use super::module::resolution;
use super::order::Order;
use super::summands::on_generators;
use super::{Grade, GradedComplex, Module, ToGrade, positions_as_names};
use crate::field::sharing::{apply, shared};
use crate::injective::{Input, Resolved};
use crate::linalg::{GradedRows, Id, Lists, Point, Points, indices_where};
use crate::poset::{ElementId, made_distinct};
use crate::{
    Degree, Derived, Element, ElementName, Error, Field, GradedDimension, InjectiveComplex, Matrix, Poset, Result, hom,
    hom_dimensions, limits,
};

/// Some grades as a finite poset, on which graded complexes are objects of D^b.
///
/// There are two ways across, each with a way back:
///
/// | | Gives | Costs |
/// |---|---|---|
/// | [`to_derived`](GradedComplex::to_derived) | the complex itself, with `Hₙ` in degree `−n` | an elimination at each element |
/// | [`to_dual`](GradedComplex::to_dual) | its linear dual, on the opposite poset, with `Hⁿ` in degree `n` | nothing, if each cell has one grade and the poset has it |
///
/// On any poset that has the grades that [`of`](Self::of) gives, Hom, Ext, isomorphism, cones and summands
/// are the same as over all grades. On any other, a complex is only restricted to it. A module crosses as its [resolution](Module::resolution).
/// Truncations, cohomology sheaves and tensor products can have generators at the joins of grades, so for those
/// give the joins too, or a grid.
///
/// ```
/// use posheaf::prelude::*;
/// let bar = |birth, death| Module::<Gf3>::from_presentation([birth], [death], [[1]]).map(|m| m.resolution());
/// let (early, late) = (bar(0.0, 1.0)?, bar(1.0, 2.5)?);
/// let grades = GradePoset::of([&early, &late])?;
/// let extension = ext(&early.to_derived(&grades)?, &late.to_derived(&grades)?, 1)?[0].cone();
/// let middle = GradedComplex::from_derived(&grades, &extension.third_object().shift(-1))?.homology(0)?;
/// assert_eq!(middle.rank(0, 2)?, 1);
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone)]
pub struct GradePoset {
    order: Order,
    /// The point of each element, so ascending.
    points: Points,
    poset: Poset,
}

impl GradePoset {
    /// The grades that occur in some complexes, with the joins that a cell of several grades needs. If
    /// the grades are in a poset, it is that whole poset.
    pub fn of<'a, F: Field>(complexes: impl IntoIterator<Item = &'a GradedComplex<F>>) -> Result<Self> {
        let complexes: Vec<&GradedComplex<F>> = complexes.into_iter().collect();
        let first = complexes.first().ok_or(Error::Missing { what: "the first complex".to_owned() })?;
        let mut grades = Vec::new();
        for complex in &complexes {
            complex.check_like(&first.order)?;
            grades.extend(complex.free_grades().distinct().0.iter().map(|point| complex.order.grade(point)));
        }
        match &first.order {
            Order::Poset(poset) => Self::ordered(&first.order, poset.elements().map(Grade::Element).collect()),
            Order::Parameters(_) => Self::ordered(&first.order, grades),
        }
    }

    /// Any grades, such as a grid, in the order that those of a complex have.
    pub fn new<F: Field>(like: &GradedComplex<F>, grades: impl IntoIterator<Item = impl ToGrade>) -> Result<Self> {
        Self::ordered(&like.order, grades.into_iter().map(|grade| grade.grade()).collect::<Result<_>>()?)
    }

    fn ordered(like: &Order, grades: Vec<Grade>) -> Result<Self> {
        let mut collector = Collector::like(like);
        for grade in grades {
            collector.push(grade)?;
            collector.end_cell();
        }
        let (order, births) = collector.finish();
        let (points, _) = births.points.distinct();
        limits::check("the number of grades in a poset", points.len(), limits::GRADES)?;
        let poset = match &order {
            Order::Poset(whole) => {
                whole.subset(points.iter().map(|point| whole.at(ElementId::from_raw(point[0]))))?.subposet().clone()
            }
            Order::Parameters(_) => {
                let names = points.iter().map(|point| order.grade(point).to_string().replace(' ', "")).collect();
                Poset::from_comparisons(made_distinct(names), |x, y| order.leq(&points[x], &points[y]))
            }
        };
        Ok(GradePoset { order, points, poset })
    }

    /// The poset. A point is named like `(0.5,2)`.
    pub fn poset(&self) -> &Poset {
        &self.poset
    }

    /// The element that is this grade.
    pub fn element(&self, grade: impl ToGrade) -> Result<Element> {
        let grade = grade.grade()?;
        let found = self.find(&grade)?.ok_or_else(|| Error::unknown("grade", &grade.to_string(), [""; 0]))?;
        Ok(self.poset.at(found))
    }

    /// The grade that an element is.
    pub fn grade(&self, element: impl ElementName) -> Result<Grade> {
        Ok(self.order.grade(&self.points[self.poset.id(element)?.index()]))
    }

    fn find(&self, grade: &Grade) -> Result<Option<ElementId>> {
        let point = self.order.floor(grade)?.filter(|point| self.order.grade(point).values() == grade.values());
        Ok(point.and_then(|point| self.points.search(&point)).map(ElementId::at))
    }
}

impl fmt::Display for GradePoset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} in {}", crate::counted(self.points.len(), "grade"), self.order.describe())
    }
}

crate::debug_as_display!([] GradePoset);

impl<F: Field> GradedComplex<F> {
    /// The complex of sheaves whose stalk at each of the grades has the cells that are there.
    #[apply(shared)]
    pub fn to_derived(&self, grades: &GradePoset) -> Result<Derived<F>> {
        self.check_like(&grades.order)?;
        let reduced = if self.births.are_single() { self.minimal().0 } else { self.clone() };
        // The sweep numbers its cells by ascending degree, which is the reverse of the order here.
        let reversed = |cell: u32| reduced.len() - 1 - cell.index();
        let mut stalks = Lists::default();
        for point in grades.points.iter() {
            let own: Option<Point> = self.order.floor(&grades.order.grade(point))?;
            let is_there =
                |cell| own.as_ref().and_then(|at| reduced.births.find_below(&self.order, reversed(cell), at));
            stalks.push(indices_where(reduced.len(), |cell| is_there(cell).is_some()));
            limits::check("the size of the stalks", stalks.items().len(), limits::ENTRIES)?;
        }
        let mut degrees: Vec<Degree> = reduced.grading.degrees().map(|degree| -degree).collect();
        degrees.reverse();
        let input = Input::subcomplexes(&grades.poset, degrees, reduced.boundaries.antitranspose(), stalks);
        Ok(Resolved::checked(input)?.into_object())
    }

    /// The linear dual of [`to_derived`](Self::to_derived), on the opposite poset. It reverses morphisms:
    /// `Hom(M, N)` is `hom(dual N, dual M)`.
    #[apply(shared)]
    pub fn to_dual(&self, grades: &GradePoset) -> Result<Derived<F>> {
        self.check_like(&grades.order)?;
        let opposite = grades.poset.opposite();
        let (distinct, places) = self.births.points.distinct();
        let elements = distinct.iter().map(|point| grades.find(&self.order.grade(point)));
        match elements.collect::<Result<Option<Vec<ElementId>>>>()? {
            Some(elements) if self.births.are_single() => {
                let labels: Vec<_> = places.iter().map(|place| opposite.opposite_id(elements[place.index()])).collect();
                Ok(InjectiveComplex::trusted(&opposite, labels, self.grading.clone(), self.boundaries.clone()).peel())
            }
            _ => Ok(Derived::trusted(
                self.to_derived(grades)?.try_projective_resolution()?.matrices.transposed(&opposite),
            )),
        }
    }

    /// The minimal complex with cells at these grades that [`to_derived`](Self::to_derived) takes to an
    /// object, up to isomorphism.
    #[apply(shared)]
    pub fn from_derived(grades: &GradePoset, object: &Derived<F>) -> Result<Self> {
        object.check_on(&grades.poset, "the poset of grades")?;
        let dual = object.try_projective_resolution()?.matrices.transposed(&grades.poset.opposite());
        Self::from_dual(grades, &Derived::trusted(dual))
    }

    /// The same for [`to_dual`](Self::to_dual).
    pub fn from_dual(grades: &GradePoset, dual: &Derived<F>) -> Result<Self> {
        dual.check_on(&grades.poset.opposite(), "the opposite of the poset of grades")?;
        let points = grades.points.select(dual.label_ids().iter().map(|&label| grades.poset.opposite_id(label)));
        Ok(Self::unchecked(
            grades.order.clone(),
            dual.grading().clone(),
            dual.d().clone(),
            points,
            positions_as_names(),
        ))
    }

    /// The grades of the cells, and of the free resolution of each cell that has several.
    fn free_grades(&self) -> Points {
        let mut points = self.births.points.clone();
        for places in (0..self.len()).map(|cell| self.births.places(cell..cell + 1)).filter(|places| places.len() > 1) {
            let copies = self.births.points.select(u32::range(places));
            let mut equalities = GradedRows::<F>::none(copies.len(), copies.width());
            for (i, j, point) in self.order.meetings(&copies) {
                equalities.rows.push_row([(u32::at(i), F::one()), (u32::at(j), -F::one())]);
                equalities.grades.push(&point);
            }
            resolution(&self.order, copies, equalities).iter().for_each(|term| points.extend(&term.grades));
        }
        points
    }

    fn check_like(&self, order: &Order) -> Result<()> {
        self.check_has_grades(Degree::MIN)?;
        match self.order.is_like(order) {
            true => Ok(()),
            false => Err(Error::invalid(format!(
                "grades in {} do not fit those in {}: they must have the same poset, or the same parameters in the same directions",
                self.order.describe(),
                order.describe()
            ))),
        }
    }
}

impl<F: Field> Module<F> {
    /// A basis of the homomorphisms to another module. Each has a column for each generator here: its
    /// image, over the generators of `target`. For cones and classes of Ext, use a [`GradePoset`].
    #[apply(shared)]
    pub fn hom(&self, target: &Self) -> Result<Vec<Matrix<F>>> {
        let (source, target) = self.duals(target)?;
        Ok(hom(&target, &source)?.iter().map(|dual| on_generators(dual).transpose()).collect())
    }

    /// The dimension of `Extⁿ` from this module to another, for each `n`.
    pub fn hom_dimensions(&self, target: &Self) -> Result<GradedDimension> {
        let (source, target) = self.duals(target)?;
        hom_dimensions(&target, &source)
    }

    /// Whether the two are isomorphic. Both answers are exact.
    pub fn is_isomorphic(&self, other: &Self) -> Result<bool> {
        let (first, second) = self.duals(other)?;
        first.is_isomorphic(&second)
    }

    /// The linear duals of two modules, on one poset.
    fn duals(&self, other: &Self) -> Result<(Derived<F>, Derived<F>)> {
        let (first, second) = (self.resolution(), other.resolution());
        let grades = GradePoset::of([&first, &second])?;
        Ok((first.to_dual(&grades)?, second.to_dual(&grades)?))
    }
}
