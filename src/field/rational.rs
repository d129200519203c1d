//! The rationals, in machine words until they overflow.

use std::cmp::Ordering;
use std::fmt;
use std::num::NonZeroI64;
use std::ops::{Add, Mul, Neg, Sub};

use num_integer::Integer;
use num_rational::BigRational;
use num_traits::{ToPrimitive, Zero};

use super::{Field, ZERO_DENOMINATOR, bad_scalar, conveniences, fraction, parse_fraction};
use crate::Result;

/// An exact rational number of any size.
///
/// ```
/// use posheaf::{Field, Rational};
/// let past_i64 = Rational::from(i64::MAX) + Rational::one();
/// assert_eq!((past_i64 * Rational::parse("1/6")?).to_string(), "4611686018427387904/3");
/// # Ok::<(), posheaf::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Rational(Form);

/// In lowest terms with a positive denominator, and `Small` whenever it fits, so that equal
/// numbers have equal forms.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Form {
    Small(i64, NonZeroI64),
    Big(Box<BigRational>),
}

const ONE: NonZeroI64 = NonZeroI64::new(1).unwrap();

impl Rational {
    /// `numerator / denominator`, for a positive denominator.
    fn from_wide(numerator: i128, denominator: i128) -> Self {
        let divisor = numerator.gcd(&denominator);
        let (numerator, denominator) = (numerator / divisor, denominator / divisor);
        match (i64::try_from(numerator), i64::try_from(denominator).ok().and_then(NonZeroI64::new)) {
            (Ok(numerator), Some(denominator)) => Rational(Form::Small(numerator, denominator)),
            _ => Rational(Form::Big(Box::new(BigRational::new_raw(numerator.into(), denominator.into())))),
        }
    }

    fn from_reduced(ratio: BigRational) -> Self {
        match (ratio.numer().to_i64(), ratio.denom().to_i64().and_then(NonZeroI64::new)) {
            (Some(numerator), Some(denominator)) => Rational(Form::Small(numerator, denominator)),
            _ => Rational(Form::Big(Box::new(ratio))),
        }
    }

    /// About what arithmetic with it costs, in units of that with small integers.
    #[inline]
    pub(super) fn weight(&self) -> usize {
        match &self.0 {
            Form::Small(_, ONE) => 1,
            Form::Small(..) => 8,
            Form::Big(ratio) => (ratio.numer().bits() + ratio.denom().bits()) as usize,
        }
    }

    #[inline]
    fn integer(&self) -> Option<i64> {
        match self.0 {
            Form::Small(n, ONE) => Some(n),
            _ => None,
        }
    }

    /// A product of two words, or a sum of two such, fits `i128` since denominators are positive.
    fn wide(&self) -> Option<(i128, i128)> {
        match self.0 {
            Form::Small(n, d) => Some((n.into(), d.get().into())),
            Form::Big(_) => None,
        }
    }
}

macro_rules! operator {
    ($operator:ident $method:ident $checked:ident, |$a:ident, $b:ident, $c:ident, $d:ident| $numerator:expr) => {
        impl $operator for Rational {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                #[inline(never)]
                fn general(x: Rational, y: Rational) -> Rational {
                    match (x.wide(), y.wide()) {
                        (Some(($a, $b)), Some(($c, $d))) => Rational::from_wide($numerator, $b * $d),
                        _ => Rational::from_reduced(fraction::$method(x.into(), y.into())),
                    }
                }
                match self.integer().zip(other.integer()).and_then(|(x, y)| x.$checked(y)) {
                    Some(n) => Self::from_i64(n),
                    None => general(self, other),
                }
            }
        }
    };
}

operator!(Add add checked_add, |a, b, c, d| a * d + c * b);
operator!(Sub sub checked_sub, |a, b, c, d| a * d - c * b);
operator!(Mul mul checked_mul, |a, b, c, d| a * c);

impl Neg for Rational {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        match self.0 {
            Form::Small(n, d) if n != i64::MIN => Rational(Form::Small(-n, d)),
            _ => Self::from_reduced(-BigRational::from(self)),
        }
    }
}

impl Field for Rational {
    #[inline]
    fn zero() -> Self {
        Self::from_i64(0)
    }

    #[inline]
    fn one() -> Self {
        Self::from_i64(1)
    }

    #[inline]
    fn inverse(&self) -> Option<Self> {
        match self.0 {
            Form::Small(n, d) if n != i64::MIN => {
                Some(Rational(Form::Small(d.get() * n.signum(), NonZeroI64::new(n.abs())?)))
            }
            _ => Some(Self::from_reduced(BigRational::from(self.clone()).recip())),
        }
    }

    fn characteristic() -> u64 {
        0
    }

    fn name() -> String {
        "Q".to_owned()
    }

    #[inline]
    fn is_zero(&self) -> bool {
        matches!(self.0, Form::Small(0, _))
    }

    #[inline]
    fn from_i64(n: i64) -> Self {
        Rational(Form::Small(n, ONE))
    }

    fn parse(text: &str) -> Result<Self> {
        let (numerator, denominator) = parse_fraction::<Self>(text)?;
        if denominator.is_zero() {
            return Err(bad_scalar::<Self>(text, ZERO_DENOMINATOR));
        }
        Ok(Self::from_reduced(fraction::reduced(numerator, denominator)))
    }
}

impl From<BigRational> for Rational {
    fn from(ratio: BigRational) -> Self {
        let (numerator, denominator) = ratio.into_raw();
        Self::from_reduced(fraction::reduced(numerator, denominator))
    }
}

impl From<Rational> for BigRational {
    fn from(x: Rational) -> Self {
        match x.0 {
            Form::Small(n, d) => BigRational::new_raw(n.into(), d.get().into()),
            Form::Big(ratio) => *ratio,
        }
    }
}

impl Ord for Rational {
    fn cmp(&self, other: &Self) -> Ordering {
        BigRational::from(self.clone()).cmp(&other.clone().into())
    }
}

impl PartialOrd for Rational {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Display for Rational {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        BigRational::from(self.clone()).fmt(f)
    }
}

conveniences!([] Rational);
