//! Grades, as a user gives and gets them.

use std::fmt::{self, Display};

use self::sealed::Birth;
use super::Value;
use crate::{Element, Rational, Result};

/// Where a cell enters, or where a module is looked at.
#[derive(Clone, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Grade {
    /// A value of each parameter.
    Point(Vec<Value>),
    /// An element of a poset.
    Element(Element),
}

impl Grade {
    /// The values of a point. An element has none.
    pub fn values(&self) -> &[Value] {
        match self {
            Grade::Point(values) => values,
            Grade::Element(_) => &[],
        }
    }
}

impl Display for Grade {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Grade::Point(values) => {
                write!(f, "({})", values.iter().map(Value::to_string).collect::<Vec<_>>().join(", "))
            }
            Grade::Element(element) => element.fmt(f),
        }
    }
}

crate::debug_as_display!([] Grade);

/// What can stand for a [`Grade`]: one number, an array or vector of [numbers](Value::new), an
/// [`Element`], or a reference to or a `Result` of one of these.
///
/// The grade of a cell may have the value `f64::INFINITY`. The cell then never enters.
pub trait ToGrade: sealed::Convert {}

impl<G: sealed::Convert + ?Sized> ToGrade for G {}

pub(super) mod sealed {
    /// When a cell enters.
    #[derive(Clone, Debug)]
    pub enum Birth {
        At(super::Grade),
        /// One of the parameters has the value +∞.
        Never {
            parameters: usize,
        },
    }

    pub trait Convert {
        fn grade(&self) -> crate::Result<super::Grade>;

        fn birth(&self) -> crate::Result<Birth> {
            self.grade().map(Birth::At)
        }
    }
}

/// Whether a number prints as +∞. A decimal that is too large for a float does not.
pub(crate) fn is_infinite(number: &str) -> bool {
    let unsigned = number.strip_prefix('+').unwrap_or(number);
    unsigned.eq_ignore_ascii_case("inf") || unsigned.eq_ignore_ascii_case("infinity")
}

impl sealed::Convert for Grade {
    fn grade(&self) -> Result<Grade> {
        Ok(self.clone())
    }
}

impl sealed::Convert for Birth {
    fn grade(&self) -> Result<Grade> {
        match self {
            Birth::At(grade) => Ok(grade.clone()),
            Birth::Never { .. } => Err(crate::Error::invalid("this grade must be finite")),
        }
    }

    fn birth(&self) -> Result<Birth> {
        Ok(self.clone())
    }
}

impl sealed::Convert for Element {
    fn grade(&self) -> Result<Grade> {
        Ok(Grade::Element(self.clone()))
    }
}

impl<G: sealed::Convert + ?Sized> sealed::Convert for &G {
    fn grade(&self) -> Result<Grade> {
        G::grade(self)
    }

    fn birth(&self) -> Result<Birth> {
        G::birth(self)
    }
}

impl<G: sealed::Convert> sealed::Convert for Result<G> {
    fn grade(&self) -> Result<Grade> {
        self.as_ref().map_err(Clone::clone)?.grade()
    }

    fn birth(&self) -> Result<Birth> {
        self.as_ref().map_err(Clone::clone)?.birth()
    }
}

impl<V: Display> sealed::Convert for [V] {
    fn grade(&self) -> Result<Grade> {
        self.iter().map(Value::new).collect::<Result<_>>().map(Grade::Point)
    }

    fn birth(&self) -> Result<Birth> {
        let mut finite = Vec::new();
        for number in self.iter().map(V::to_string).filter(|number| !is_infinite(number)) {
            finite.push(number.parse()?);
        }
        Ok(if finite.len() == self.len() {
            Birth::At(Grade::Point(finite))
        } else {
            Birth::Never { parameters: self.len() }
        })
    }
}

impl<V: Display, const N: usize> sealed::Convert for [V; N] {
    fn grade(&self) -> Result<Grade> {
        self[..].grade()
    }

    fn birth(&self) -> Result<Birth> {
        self[..].birth()
    }
}

impl<V: Display> sealed::Convert for Vec<V> {
    fn grade(&self) -> Result<Grade> {
        self[..].grade()
    }

    fn birth(&self) -> Result<Birth> {
        self[..].birth()
    }
}

macro_rules! one_parameter {
    ($($number:ty),*) => {$(
        impl sealed::Convert for $number {
            fn grade(&self) -> Result<Grade> {
                [self].grade()
            }

            fn birth(&self) -> Result<Birth> {
                [self].birth()
            }
        }
    )*};
}

one_parameter!(u8, u16, u32, u64, usize, i8, i16, i32, i64, isize, f32, f64, Rational, Value);
