//! The traits that functors share.

use crate::{Derived, Field, Morphism, Result, Triangle};

/// A functor between derived categories. `Source` and `Target` are the
/// [tags](crate::Tagged) of the two spaces, [`Untagged`](crate::Untagged) by default.
///
/// Applied twice to one object it must give equal results, so that images of morphisms compose.
/// The types of this module are exact, and commute with the shift on the nose: `F(A[1]) == F(A)[1]`.
pub trait Functor<F: Field> {
    /// The tag of the space that it starts from.
    type Source;
    /// The tag of the space that it goes to.
    type Target;

    /// The image of an object.
    fn object(&self, object: &Derived<F, Self::Source>) -> Result<Derived<F, Self::Target>>;

    /// The image of a morphism, between the images of its source and target.
    fn morphism(&self, morphism: &Morphism<F, Self::Source>) -> Result<Morphism<F, Self::Target>>;

    /// The image of a triangle, which is checked to be distinguished.
    fn triangle(&self, triangle: &Triangle<F, Self::Source>) -> Result<Triangle<F, Self::Target>> {
        image_of_each_map(self, triangle)
    }
}

fn image_of_each_map<F: Field, G: Functor<F> + ?Sized>(
    functor: &G,
    triangle: &Triangle<F, G::Source>,
) -> Result<Triangle<F, G::Target>> {
    let [first, second, third] = [triangle.first(), triangle.second(), triangle.third()];
    Triangle::new(&functor.morphism(first)?, &functor.morphism(second)?, &functor.morphism(third)?)
}

/// A functor `L` with a right adjoint `R`.
pub trait LeftAdjoint<F: Field>: Functor<F> {
    /// The type of `R`.
    type Right: Functor<F, Source = Self::Target, Target = Self::Source>;

    /// `R`.
    fn right_adjoint(&self) -> Self::Right;

    /// `A → R L A`.
    fn unit(&self, object: &Derived<F, Self::Source>) -> Result<Morphism<F, Self::Source>>;

    /// `L R B → B`. The default solves for it from the unit, at the cost of a Hom and of `R` on its basis.
    fn counit(&self, object: &Derived<F, Self::Target>) -> Result<Morphism<F, Self::Target>> {
        let right = self.right_adjoint();
        let image = right.object(object)?;
        let (unit, identity) = (self.unit(&image)?, Morphism::identity(&image));
        let counit =
            crate::hom(&self.object(&image)?, object)?.solve(&[(&|x| unit.then(&right.morphism(x)?), &identity)])?;
        counit.ok_or_else(|| crate::Error::invalid("the unit is not that of an adjunction"))
    }
}

/// One functor and then another.
#[derive(Clone, Debug)]
pub struct Composite<G, H>(G, H);

impl<G, H> Composite<G, H> {
    /// `second ∘ first`.
    pub fn new(first: G, second: H) -> Self {
        Composite(first, second)
    }
}

impl<F: Field, G: Functor<F>, H: Functor<F, Source = G::Target>> Functor<F> for Composite<G, H> {
    type Source = G::Source;
    type Target = H::Target;

    fn object(&self, object: &Derived<F, G::Source>) -> Result<Derived<F, H::Target>> {
        self.1.object(&self.0.object(object)?)
    }

    fn morphism(&self, morphism: &Morphism<F, G::Source>) -> Result<Morphism<F, H::Target>> {
        self.1.morphism(&self.0.morphism(morphism)?)
    }

    fn triangle(&self, triangle: &Triangle<F, G::Source>) -> Result<Triangle<F, H::Target>> {
        // Each functor may have a sign of its own. But a composite can be exact though its parts are not.
        let in_turn = self.0.triangle(triangle).and_then(|image| self.1.triangle(&image));
        in_turn.or_else(|_| image_of_each_map(self, triangle))
    }
}

impl<F: Field, G, H> LeftAdjoint<F> for Composite<G, H>
where
    G: LeftAdjoint<F>,
    H: LeftAdjoint<F, Source = G::Target>,
{
    type Right = Composite<H::Right, G::Right>;

    fn right_adjoint(&self) -> Self::Right {
        Composite(self.1.right_adjoint(), self.0.right_adjoint())
    }

    fn unit(&self, object: &Derived<F, G::Source>) -> Result<Morphism<F, G::Source>> {
        let Composite(first, second) = self;
        let inner = second.unit(&first.object(object)?)?;
        first.unit(object)?.then(&first.right_adjoint().morphism(&inner)?)
    }

    fn counit(&self, object: &Derived<F, H::Target>) -> Result<Morphism<F, H::Target>> {
        let Composite(first, second) = self;
        let inner = first.counit(&second.right_adjoint().object(object)?)?;
        second.morphism(&inner)?.then(&second.counit(object)?)
    }
}

/// Declares a functor that is given by a map.
macro_rules! along {
    ($(#[$doc:meta])* $name:ident($map:ident)) => {
        $(#[$doc])*
        pub struct $name<S = $crate::Untagged, T = $crate::Untagged>($crate::$map<S, T>);

        impl<S, T> $name<S, T> {
            /// The functor along this map.
            pub fn new(map: &$crate::$map<S, T>) -> Self {
                $name(map.clone())
            }
        }

        impl<S, T> std::fmt::Display for $name<S, T> {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                write!(f, "{} along {}", stringify!($name), self.0)
            }
        }

        $crate::poset::untagged_traits!([S, T] $name<S, T> { 0 });
        $crate::field::sharing::field_free!($name<S, T>);
    };
}
pub(super) use along;
