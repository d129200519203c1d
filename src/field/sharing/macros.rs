//! The macros behind `#[apply(shared)]` and `#[apply(convertible)]`. For them the field is the parameter called `F`.

use std::marker::PhantomData;

use super::{Convert, Loan};
use crate::Field;

/// Marks a function that is compiled in the library, and not again in each program that calls it.
/// For `fn tensor(&self, other: &Self) -> Result<Self> { body }` it writes, in effect:
///
/// ```text
/// #[inline(never)]
/// fn tensor(&self, other: &Self) -> Result<Self> {
///     if F::SHARES_KERNELS {
///         let loan = &mut Loan::of::<F>();
///         return self.convert(loan).tensor(&other.convert(loan)).convert(loan);
///     }
///     body
/// }
/// ```
///
/// Each argument whose type has the field must be a [`Convert`] value or a `&` to one, and so must the result.
macro_rules! shared {
    (
        $(#[$attribute:meta])*
        $visibility:vis fn $name:ident $(<$($parameter:ident $(: $bound:tt)?),*>)? ($($inputs:tt)*) $(-> $output:ty)? {
            $($body:tt)*
        }
    ) => {
        $(#[$attribute])*
        #[inline(never)]
        $visibility fn $name $(<$($parameter $(: $bound)?),*>)? ($($inputs)*) $(-> $output)? {
            if F::SHARES_KERNELS {
                use $crate::field::scoped::ScopedField;
                use $crate::field::sharing::macros::*;
                let loan = &mut $crate::field::sharing::Loan::of::<F>();
                let result = lent_call!(loan, $name [$($($parameter)*)?] $($inputs)*);
                return over::<F, _>(result).moved(loan);
            }
            $($body)*
        }
    };
}
pub(crate) use shared;

/// The call of a function over the shared field, from its name, its type parameters and its inputs.
macro_rules! lent_call {
    // Each argument in turn moves into the brackets.
    (@ $loan:ident [$($function:tt)*] [$($done:tt)*]) => { $($function)*($($done)*) };
    (@ $loan:ident $function:tt $done:tt mut $($rest:tt)*) => { lent_call!(@ $loan $function $done $($rest)*) };
    (@ $loan:ident $function:tt [$($done:tt)*] $name:ident: &mut $type:ty $(, $($rest:tt)*)?) => {
        // Nothing is converted, since a change to the copy would be lost. So the type cannot have the field.
        lent_call!(@ $loan $function [$($done)* $name,] $($($rest)*)?)
    };
    (@ $loan:ident $function:tt [$($done:tt)*] $name:ident: &$type:ty $(, $($rest:tt)*)?) => {
        lent_call!(@ $loan $function [$($done)* &over::<ScopedField, _>($name).borrowed($loan),] $($($rest)*)?)
    };
    (@ $loan:ident $function:tt [$($done:tt)*] $name:ident: $type:ty $(, $($rest:tt)*)?) => {
        lent_call!(@ $loan $function [$($done)* over::<ScopedField, _>($name).moved($loan),] $($($rest)*)?)
    };

    // The function declares the field: it is a method of a type without one, or it is free.
    ($loan:ident, $name:ident [F $($other:ident)*] &$this:ident $(, $($inputs:tt)*)?) => {
        lent_call!(@ $loan [$this.$name::<ScopedField $(, $other)*>] [] $($($inputs)*)?)
    };
    ($loan:ident, $name:ident [F $($other:ident)*] $($inputs:tt)*) => {
        lent_call!(@ $loan [$name::<ScopedField $(, $other)*>] [] $($inputs)*)
    };
    // Its `impl` block declares the field. `self` must be converted, or the function would call itself for ever.
    ($loan:ident, $name:ident [$($other:ident)*] &$this:ident $(, $($inputs:tt)*)?) => {
        lent_call!(@ $loan [$crate::field::sharing::Convert::<ScopedField>::convert($this, $loan).$name::<$($other),*>] [] $($($inputs)*)?)
    };
    ($loan:ident, $name:ident [$($other:ident)*] $($inputs:tt)*) => {
        lent_call!(@ $loan [<Self as $crate::field::sharing::Convert<ScopedField>>::Converted::$name::<$($other),*>] [] $($inputs)*)
    };
}
pub(crate) use lent_call;

/// Implements [`Convert`] for a struct or an enum, part by part. A variant has at most two parts.
macro_rules! convertible {
    (
        @ $(#[$attribute:meta])*
        $visibility:vis $kind:ident $name:ident<F $(: Field)? $(, $tag:ident $(= Untagged)?)?> $parts:tt $(;)?
    ) => {
        impl<F: $crate::Field, G: $crate::Field $(, $tag)?> $crate::field::sharing::Convert<G> for $name<F $(, $tag)?> {
            type Converted = $name<G $(, $tag)?>;

            #[inline(never)]
            fn convert(&self, loan: &mut $crate::field::sharing::Loan) -> Self::Converted {
                use $crate::field::sharing::macros::*;
                converted_parts!(self, loan, $kind $name $parts)
            }
        }
    };
    ($($definition:tt)*) => {
        $($definition)*
        convertible!(@ $($definition)*);
    };
}
pub(crate) use convertible;

/// The value `$this` over the field `G`, from the definition of its type.
macro_rules! converted_parts {
    // The type is there only so that the name is repeated as often as it is.
    (@name $name:ident $type:ty) => { $name };

    ($this:ident, $loan:ident, struct $name:ident($visibility:vis $type:ty)) => {
        $name(over::<G, _>(&$this.0).copied($loan))
    };
    ($this:ident, $loan:ident, struct $name:ident { $($(#[$doc:meta])* $visibility:vis $part:ident: $type:ty,)* }) => {
        $name { $($part: over::<G, _>(&$this.$part).copied($loan)),* }
    };
    ($this:ident, $loan:ident, enum $name:ident { $($(#[$doc:meta])* $variant:ident $(($a:ty $(, $b:ty)?))?,)* }) => {
        match $this {$(
            $name::$variant $((converted_parts!(@name first $a) $(, converted_parts!(@name second $b))?))? => {
                $name::$variant $((
                    over::<G, _>(converted_parts!(@name first $a)).copied($loan)
                    $(, over::<G, _>(converted_parts!(@name second $b)).copied($loan))?
                ))?
            }
        )*}
    };
}
pub(crate) use converted_parts;

/// Implements [`Convert`] by a clone. A type without the field needs that only as `self` of a shared function,
/// or in a tuple beside a type with the field.
macro_rules! field_free {
    ($name:ident $(<$($tag:ident),*>)?) => {
        impl<G: $crate::Field $($(, $tag)*)?> $crate::field::sharing::Convert<G> for $name $(<$($tag),*>)? {
            type Converted = Self;

            #[inline]
            fn convert(&self, _: &mut $crate::field::sharing::Loan) -> Self {
                self.clone()
            }
        }
    };
}
pub(crate) use field_free;

/// A value that is to be written over `G`, if its type has a field.
///
/// A macro cannot tell whether it has, but Rust can: it calls a method of `Over` itself where the type is [`Convert`],
/// and otherwise the method of the same name in [`Unchanged`] or [`Cloned`]. A type that has the field and is not
/// `Convert` then fails to compile.
pub(crate) struct Over<G, T>(T, PhantomData<G>);

#[inline(always)]
pub(crate) fn over<G, T>(value: T) -> Over<G, T> {
    Over(value, PhantomData)
}

impl<G: Field, T: Convert<G>> Over<G, T> {
    /// For an argument by value or a result. The original is freed at once.
    #[inline(always)]
    pub(crate) fn moved(self, loan: &mut Loan) -> T::Converted {
        self.0.convert(loan)
    }
}

impl<G: Field, T: Convert<G> + ?Sized> Over<G, &T> {
    /// For an argument by reference.
    #[inline(always)]
    pub(crate) fn borrowed(self, loan: &mut Loan) -> T::Converted {
        T::convert(self.0, loan)
    }

    /// For a part of a struct.
    #[inline(always)]
    pub(crate) fn copied(self, loan: &mut Loan) -> T::Converted {
        T::convert(self.0, loan)
    }
}

pub(crate) trait Unchanged<T> {
    fn moved(self, loan: &mut Loan) -> T;
    fn borrowed(self, loan: &mut Loan) -> T;
}

impl<G, T> Unchanged<T> for Over<G, T> {
    #[inline(always)]
    fn moved(self, _: &mut Loan) -> T {
        self.0
    }

    #[inline(always)]
    fn borrowed(self, _: &mut Loan) -> T {
        self.0
    }
}

pub(crate) trait Cloned<T> {
    fn copied(self, loan: &mut Loan) -> T;
}

impl<G, T: Clone> Cloned<T> for Over<G, &T> {
    #[inline(always)]
    fn copied(self, _: &mut Loan) -> T {
        self.0.clone()
    }
}
