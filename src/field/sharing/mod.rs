//! How compiled code is shared, so that a user's program does not compile the library again.
//!
//! Rust compiles a generic function for each field, in each crate that calls it, and again after each edit. The
//! attribute `#[apply(shared)]` prevents that in two ways, and the body of the function knows of neither:
//!
//! - A program links to the library's copy, if `precompiled.rs` has made one for the same types.
//! - Over a finite field that [shares kernels](Field::SHARES_KERNELS), the arguments are [converted](Convert) to
//!   [`ScopedField`](super::scoped::ScopedField), the one copy for that field runs, and its result is converted back.
//!   It makes the same choices as the field's own copy would, so the results are equal entry by entry.
//!
//! The attribute is on the entries to the kernels, and on the large public functions. A new operation is right without
//! it, and then only its own lines are compiled in the user's program. It does not belong on a function that reads a
//! small part of its arguments, or that fills a [`Memo`]: a conversion copies everything but the memos.

pub(crate) mod macros;

use std::any::Any;
use std::collections::BTreeMap;
use std::marker::PhantomData;
use std::sync::Arc;

pub(crate) use macro_rules_attribute::apply;
pub(crate) use macros::{convertible, field_free, shared};
use rustc_hash::FxHashMap;

use super::Field;
use super::scoped::{Entered, Scope};
use crate::memo::Memo;
use crate::{Degree, budget};

/// A value that can be written over `G`, which is another type for the same field.
pub(crate) trait Convert<G: Field> {
    type Converted;

    fn convert(&self, loan: &mut Loan) -> Self::Converted;
}

type Erased = Arc<dyn Any + Send + Sync>;

/// One call over the shared field. While the loan lasts, that field stands for the lender's.
pub(crate) struct Loan {
    _scope: Entered,
    /// By the address of each `Arc` that was converted or is a conversion: the other of the two. So what was shared
    /// stays shared, and a part of an argument that is in the result comes back as itself. The map owns both, so no
    /// address is used again while it is a key.
    counterparts: FxHashMap<usize, Erased>,
}

impl Loan {
    #[inline(never)]
    pub(crate) fn of<F: Field>() -> Self {
        Loan { _scope: Scope::of::<F>().entered(), counterparts: FxHashMap::default() }
    }

    /// For a closure that a converted value keeps: runs it over `F` in a loan of its own, and converts its result.
    pub(crate) fn later<F: Field, G: Field, T: Convert<G>>(work: impl FnOnce(&mut Loan) -> T) -> T::Converted {
        let mut loan = if F::SHARES_KERNELS { Self::of::<F>() } else { Self::of::<G>() };
        work(&mut loan).convert(&mut loan)
    }

    fn counterpart(&self, address: usize) -> Option<Erased> {
        self.counterparts.get(&address).cloned()
    }

    fn record(&mut self, original: Erased, converted: Erased) {
        self.counterparts.insert(Arc::as_ptr(&original).addr(), converted.clone());
        self.counterparts.insert(Arc::as_ptr(&converted).addr(), original);
    }
}

impl<F: Field, G: Field> Convert<G> for F {
    type Converted = G;

    #[inline]
    fn convert(&self, _: &mut Loan) -> G {
        G::from_shared_code(self.shared_code())
    }
}

impl<T, G: Field> Convert<G> for Arc<T>
where
    T: Convert<G, Converted: Any + Send + Sync> + Any + Send + Sync,
{
    type Converted = Arc<T::Converted>;

    #[inline(never)]
    fn convert(&self, loan: &mut Loan) -> Self::Converted {
        if let Some(known) = loan.counterpart(Arc::as_ptr(self).addr()) {
            return known.downcast().expect("a loan is between two types of field");
        }
        let converted = Arc::new(T::convert(self, loan));
        loan.record(self.clone(), converted.clone());
        converted
    }
}

impl<T: Convert<G>, G: Field> Convert<G> for [T] {
    type Converted = Vec<T::Converted>;

    fn convert(&self, loan: &mut Loan) -> Self::Converted {
        budget::need::<T::Converted>(self.len());
        budget::step(self.len());
        self.iter().map(|item| item.convert(loan)).collect()
    }
}

/// Lines of the form `[generics] Type => Converted, |value, loan| expression;`.
macro_rules! conversions {
    ($([$($generics:tt)*] $type:ty => $converted:ty, |$value:pat_param, $loan:pat_param| $expression:expr;)*) => {$(
        impl<G: Field, $($generics)*> Convert<G> for $type {
            type Converted = $converted;

            fn convert(&self, $loan: &mut Loan) -> Self::Converted {
                let $value = self;
                $expression
            }
        }
    )*};
}

conversions! {
    [] bool => bool, |truth, _| *truth;
    [] u32 => u32, |n, _| *n;
    [] usize => usize, |n, _| *n;
    [] Degree => Degree, |n, _| *n;
    [F: Field] PhantomData<F> => PhantomData<G>, |_, _| PhantomData;
    [T: Convert<G>] Memo<T> => Memo<T::Converted>, |_, _| Memo::new();
    [T: Convert<G>] Vec<T> => Vec<T::Converted>, |items, loan| items[..].convert(loan);
    [T: Convert<G>] Arc<[(Degree, T)]> => Arc<[(Degree, T::Converted)]>, |items, loan| items[..].convert(loan).into();
    [T: Convert<G>, const N: usize] [T; N] => [T::Converted; N], |items, loan| std::array::from_fn(|i| items[i].convert(loan));
    [T: Convert<G>] Option<T> => Option<T::Converted>, |option, loan| Some(option.as_ref()?.convert(loan));
    [T: Convert<G>, E: Clone] Result<T, E> => Result<T::Converted, E>, |result, loan| match result {
        Ok(value) => Ok(value.convert(loan)),
        Err(error) => Err(error.clone()),
    };
    [K: Clone + Ord, T: Convert<G>] BTreeMap<K, T> => BTreeMap<K, T::Converted>, |map, loan| {
        let mut converted = BTreeMap::new();
        for (key, value) in map {
            converted.insert(key.clone(), value.convert(loan));
        }
        converted
    };
    [A: Convert<G>, B: Convert<G>] (A, B) => (A::Converted, B::Converted), |(a, b), loan| (a.convert(loan), b.convert(loan));
    [A: Convert<G>, B: Convert<G>, C: Convert<G>] (A, B, C) => (A::Converted, B::Converted, C::Converted), |(a, b, c), loan| {
        (a.convert(loan), b.convert(loan), c.convert(loan))
    };
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::scoped::ScopedField;
    use crate::{Fp, Matrix, Prime};

    type Gf7 = Fp<Prime<7>>;

    #[test]
    fn what_is_shared_stays_shared_and_comes_back_as_itself() {
        let matrix = Arc::new(Matrix::<Gf7>::from([[1, 5], [0, 6]]));
        let loan = &mut Loan::of::<Gf7>();
        let [first, second] = Convert::<ScopedField>::convert(&[matrix.clone(), matrix.clone()], loan);
        assert!(Arc::ptr_eq(&first, &second));
        assert!(Arc::ptr_eq(&Convert::<Gf7>::convert(&first, loan), &matrix));
        let square = Arc::new(first.times(&second));
        assert_eq!(*Convert::<Gf7>::convert(&square, loan), Matrix::from([[1, 0], [0, 1]]));
    }
}
