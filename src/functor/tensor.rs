//! The tensor product, and its adjunction with the sheaf Hom.

use std::fmt;

use super::{Functor, LeftAdjoint, Pullback};
use crate::field::sharing::{apply, shared};
use crate::injective::{Forms, Product};
use crate::poset::untagged_traits;
use crate::{Derived, Field, InjectiveComplex, Morphism, Result, Untagged};

impl<F: Field> Product<F> {
    /// The morphism that a chain map from the strict product to a minimal complex becomes.
    pub(super) fn lift<T>(&self, target: &InjectiveComplex<F>, map: &Forms<F>) -> Morphism<F, T> {
        Morphism::trusted(&self.complex, target, self.lift_matrix(target, map))
    }
}

impl<F: Field, T> Derived<F, T> {
    /// `A ⊗ B`, stalk by stalk, with `d(a ⊗ b) = da ⊗ b + (−1)^|a| a ⊗ db`.
    #[apply(shared)]
    pub fn tensor(&self, other: &Self) -> Result<Self> {
        Product::complex(self, other).map(Derived::trusted)
    }

    /// `A ⊠ B` on the [product](crate::Poset::product) of the two posets.
    pub fn external_tensor<U>(&self, other: &Derived<F, U>) -> Result<Derived<F>> {
        let (first, second) = self.poset().projections(other.poset())?;
        self.retag().pullback(&first)?.tensor(&other.retag().pullback(&second)?)
    }

    /// The symmetry `A ⊗ B → B ⊗ A`, which takes `a ⊗ b` to `(−1)^(|a||b|) b ⊗ a`.
    pub fn braiding(&self, other: &Self) -> Result<Morphism<F, T>> {
        Product::braiding(self, other).map(Morphism::class)
    }
}

impl<F: Field, T> Morphism<F, T> {
    /// `f ⊗ g: A ⊗ B → A′ ⊗ B′`.
    #[apply(shared)]
    pub fn tensor(&self, other: &Self) -> Result<Self> {
        let source = Product::new(self.source(), other.source())?;
        let has_two_ends = self.source() != self.target() || other.source() != other.target();
        let second_end = has_two_ends.then(|| Product::new(self.target(), other.target())).transpose()?;
        let target = second_end.as_ref().unwrap_or(&source);
        let matrix = source.lift_through([self.matrix(), other.matrix()], target, &target.complex);
        Ok(Morphism::trusted(&source.complex, &target.complex, matrix))
    }

    /// `f ⊠ g: A ⊠ B → A′ ⊠ B′`.
    pub fn external_tensor<U>(&self, other: &Morphism<F, U>) -> Result<Morphism<F>> {
        let (first, second) = self.source().poset().projections(other.source().poset())?;
        Pullback::new(&first).morphism(&self.retag())?.tensor(&Pullback::new(&second).morphism(&other.retag())?)
    }
}

macro_rules! with_object {
    ($(#[$doc:meta])* $name:ident, |$fixed:ident, $x:ident| $apply:expr) => {
        $(#[$doc])*
        pub struct $name<F: Field, T = Untagged>(Derived<F, T>);

        impl<F: Field, T> $name<F, T> {
            /// The functor for this fixed object.
            pub fn new(object: &Derived<F, T>) -> Self {
                $name(object.clone())
            }
        }

        impl<F: Field, T> Functor<F> for $name<F, T> {
            type Source = T;
            type Target = T;

            fn object(&self, $x: &Derived<F, T>) -> Result<Derived<F, T>> {
                let $fixed = &self.0;
                $apply
            }

            fn morphism(&self, $x: &Morphism<F, T>) -> Result<Morphism<F, T>> {
                let $fixed = &Morphism::identity(&self.0);
                $apply
            }
        }

        impl<F: Field, T> fmt::Display for $name<F, T> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                write!(f, "{} with the {}", stringify!($name), self.0)
            }
        }

        untagged_traits!([F: Field, T] $name<F, T> { 0 });
    };
}

with_object! {
    /// `− ⊗ B`, for a fixed `B`.
    Tensor, |b, x| x.tensor(b)
}

with_object! {
    /// `RHom(A, −)`, for a fixed `A`.
    SheafHom, |a, x| a.sheaf_hom(x)
}

impl<F: Field, T> LeftAdjoint<F> for Tensor<F, T> {
    type Right = SheafHom<F, T>;

    fn right_adjoint(&self) -> SheafHom<F, T> {
        SheafHom::new(&self.0)
    }

    /// The coevaluation `A → RHom(B, A ⊗ B)`.
    fn unit(&self, object: &Derived<F, T>) -> Result<Morphism<F, T>> {
        Morphism::identity(&object.tensor(&self.0)?).curry(object, &self.0)
    }

    /// The evaluation `RHom(B, C) ⊗ B → C`.
    fn counit(&self, object: &Derived<F, T>) -> Result<Morphism<F, T>> {
        Morphism::identity(&self.0.sheaf_hom(object)?).uncurry(&self.0, object)
    }
}
