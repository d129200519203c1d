//! `+`, `-` and `*` for maps and matrices. The crate's front page has the rules.

/// Implements one binary operator, whose result is that of a checked method. A `Result` may stand on
/// either side, so that one `?` serves a whole chain.
macro_rules! checked_operator {
    ([$($generics:tt)*] $type:ty, $operator:ident $method:ident, |$left:ident, $right:ident| $body:expr) => {
        impl<$($generics)*> std::ops::$operator<&$type> for &$type {
            type Output = $crate::Result<$type>;

            fn $method(self, $right: &$type) -> Self::Output {
                let $left = self;
                $body
            }
        }

        $crate::operators::checked_operator!(@forward [$($generics)*] $type, $operator $method,
            |left: &$type, right: $type| (left, &right));
        $crate::operators::checked_operator!(@forward [$($generics)*] $type, $operator $method,
            |left: &$type, right: $crate::Result<$type>| (left, &right?));
        $crate::operators::checked_operator!(@forward [$($generics)*] $type, $operator $method,
            |left: $crate::Result<$type>, right: &$type| (&left?, right));
        $crate::operators::checked_operator!(@forward [$($generics)*] $type, $operator $method,
            |left: $crate::Result<$type>, right: $type| (&left?, &right));
    };
    // An owned value on the left. A type cannot have this if it has a `&self` method of the same name:
    // where the operator's trait is imported, `value.add(&other)` would then call the trait, and move.
    (owned [$($generics:tt)*] $type:ty, $operator:ident $method:ident) => {
        $crate::operators::checked_operator!(@forward [$($generics)*] $type, $operator $method,
            |left: $type, right: &$type| (&left, right));
        $crate::operators::checked_operator!(@forward [$($generics)*] $type, $operator $method,
            |left: $type, right: $type| (&left, &right));
        $crate::operators::checked_operator!(@forward [$($generics)*] $type, $operator $method,
            |left: $type, right: $crate::Result<$type>| (&left, &right?));
    };
    (@forward [$($generics:tt)*] $type:ty, $operator:ident $method:ident,
        |$left:ident: $left_type:ty, $right:ident: $right_type:ty| ($first:expr, $second:expr)) => {
        impl<$($generics)*> std::ops::$operator<$right_type> for $left_type {
            type Output = $crate::Result<$type>;

            fn $method(self, $right: $right_type) -> Self::Output {
                let $left = self;
                std::ops::$operator::$method($first, $second)
            }
        }
    };
}

/// Implements `+`, `-`, `*` and scalar multiples, from the methods `add` and `scale` and a product.
///
/// An element of the field stands only on the right. A second `Mul` for a field would stop the
/// compiler from inferring the type of `y.into()` in `x * y.into()`.
macro_rules! linear_operators {
    ([$($generics:tt)*] $type:ty, |$after:ident, $before:ident| $product:expr) => {
        $crate::operators::checked_operator!([$($generics)*] $type, Add add, |left, right| <$type>::add(left, right));
        $crate::operators::checked_operator!([$($generics)*] $type, Sub sub, |left, right| <$type>::add(left, &-right));
        $crate::operators::checked_operator!([$($generics)*] $type, Mul mul, |$after, $before| $product);

        impl<$($generics)*> std::ops::Neg for &$type {
            type Output = $type;

            fn neg(self) -> $type {
                self.scale(&-F::one())
            }
        }

        impl<$($generics)*> std::ops::Mul<F> for &$type {
            type Output = $type;

            fn mul(self, scalar: F) -> $type {
                self.scale(&scalar)
            }
        }

        impl<$($generics)*> std::ops::Mul<&$type> for i64 {
            type Output = $type;

            fn mul(self, value: &$type) -> $type {
                value.scale(&F::from_i64(self))
            }
        }

        impl<$($generics)*> std::ops::Mul<$type> for i64 {
            type Output = $type;

            fn mul(self, value: $type) -> $type {
                self * &value
            }
        }
    };
}

/// Implements `-value` for an owned value, under the same condition as an owned left operand.
macro_rules! owned_negation {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> std::ops::Neg for $type {
            type Output = $type;

            fn neg(self) -> $type {
                -&self
            }
        }
    };
}

pub(crate) use {checked_operator, linear_operators, owned_negation};
