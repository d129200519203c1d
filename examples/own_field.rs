//! A field of your own: the Gaussian rationals Q(i), over which a quarter turn has eigenvectors.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};

use posheaf::laws::{self, Runner, Verdict};
use posheaf::{Derived, Field, Matrix, Poset, Rational, Result, Sheaf, hom};

/// `re + im·i`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
struct Gaussian {
    re: Rational,
    im: Rational,
}

impl Add for Gaussian {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Gaussian { re: self.re + other.re, im: self.im + other.im }
    }
}

impl Neg for Gaussian {
    type Output = Self;

    fn neg(self) -> Self {
        Gaussian { re: -self.re, im: -self.im }
    }
}

impl Sub for Gaussian {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        Gaussian { re: self.re - other.re, im: self.im - other.im }
    }
}

impl Mul for Gaussian {
    type Output = Self;

    fn mul(self, Gaussian { re, im }: Self) -> Self {
        Gaussian { re: self.re.clone() * re.clone() - self.im.clone() * im.clone(), im: self.re * im + self.im * re }
    }
}

impl fmt::Display for Gaussian {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.im.is_zero() { write!(f, "{}", self.re) } else { write!(f, "{} + {}i", self.re, self.im) }
    }
}

impl Field for Gaussian {
    fn zero() -> Self {
        Gaussian { re: 0.into(), im: 0.into() }
    }

    fn one() -> Self {
        Gaussian { re: 1.into(), im: 0.into() }
    }

    fn inverse(&self) -> Option<Self> {
        let Gaussian { re, im } = self.clone();
        let scale = (re.clone() * re.clone() + im.clone() * im.clone()).inverse()?;
        Some(Gaussian { re: re * scale.clone(), im: -im * scale })
    }

    fn characteristic() -> u64 {
        0
    }

    fn name() -> String {
        "Q(i)".to_owned()
    }

    // The default reads only fractions.
    fn parse(text: &str) -> Result<Self> {
        let (re, im) = text.strip_suffix('i').and_then(|text| text.split_once('+')).unwrap_or((text, "0"));
        Ok(Gaussian { re: Rational::parse(re)?, im: Rational::parse(im)? })
    }
}

/// The local system with this monodromy, on a circle of four points.
fn local_system(monodromy: Matrix<Gaussian>) -> Result<Derived<Gaussian>> {
    let circle = Poset::from_relations([("a", "c"), ("a", "d"), ("b", "c"), ("b", "d")])?;
    let rank = monodromy.rows();
    let sheaf = Sheaf::from_fn(
        &circle,
        |_| rank,
        |x, y| if x.name() == "a" && y.name() == "c" { monodromy.clone() } else { Matrix::identity(rank) },
    );
    Ok(sheaf?.resolve())
}

fn main() -> Verdict {
    let i = Gaussian { re: 0.into(), im: 1.into() };
    laws::field::suite(&Runner::default(), std::slice::from_ref(&i))?;
    println!("{} satisfies the field axioms", Gaussian::name());

    let quarter_turn = local_system([[0, -1], [1, 0]].into())?;
    let (plus, minus) = (local_system(Matrix::from_rows([[i.clone()]])?)?, local_system(Matrix::from_rows([[-i]])?)?);
    println!("from monodromy i to the quarter turn: {}", hom(&plus, &quarter_turn)?);
    laws::isomorphic(&quarter_turn, &plus.direct_sum(&minus)?)?;
    println!("the quarter turn is the sum of the local systems with monodromy i and −i");
    Ok(())
}
