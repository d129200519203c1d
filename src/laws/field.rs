//! The axioms of a field, and what the [`Field`] trait promises beyond them.

use num_bigint::BigUint;

use super::verdict::equal;
use super::{Draw, Failure, Runner, Verdict, ensure};
use crate::{Field, Matrix};

/// Runs every law of this module on all triples of edge elements, then on random elements.
///
/// These are made from the integers, the [`finite_basis`](Field::finite_basis) and `generators`.
/// Give elements that generate the field, such as `i` for `Q(i)`, if the others do not.
///
/// ```
/// use posheaf::{Rational, laws};
/// laws::field::suite::<Rational>(&laws::Runner::default(), &[])?;
/// # Ok::<(), laws::Failure>(())
/// ```
pub fn suite<F: Field>(runner: &Runner, generators: &[F]) -> Verdict {
    constants::<F>()?;
    let generators = [&[F::one()], generators, &F::finite_basis().unwrap_or_default()].concat();
    let p = F::characteristic() as i64;
    let edges = [0, 1, -1, 2, -2, 3, p / 2, p / 2 + 1, (1 << 32) - 1, 1 << 32, 3037000500, i64::MAX, i64::MIN];
    edges.iter().try_for_each(|&m| edges.iter().try_for_each(|&n| integers::<F>(m, n)))?;
    let mut elements: Vec<F> = Vec::new();
    let inverses = [2, i64::MAX, i64::MIN].into_iter().filter_map(|n| F::from_i64(n).inverse());
    for x in edges.map(F::from_i64).into_iter().chain(inverses).chain(generators.iter().cloned()) {
        if !elements.contains(&x) {
            elements.push(x);
        }
    }
    for a in &elements {
        representation(a)?;
        elements.iter().try_for_each(|b| elements.iter().try_for_each(|c| axioms(a, b, c)))?;
    }
    let random = runner.refute(|any: &Draw<F>| {
        // Of every length, so that sums and products fall on both sides of a machine word.
        let integer = || any.integer(u64::MAX) >> (2 * any.integer(31).abs());
        let element = || {
            let sum = generators.iter().fold(F::zero(), |sum, x| sum + x.clone() * F::from_i64(integer()));
            sum * F::from_i64(integer()).inverse().unwrap_or_else(F::one)
        };
        let (a, b, c) = (element(), element(), element());
        integers::<F>(integer(), integer())?;
        axioms(&a, &b, &c)?;
        representation(&a)
    });
    random.map_or(Ok(()), |counterexample| Err(counterexample.failure().clone()))
}

/// Addition and multiplication are associative and commutative, with neutral elements and
/// inverses, and multiplication distributes over addition.
pub fn axioms<F: Field>(a: &F, b: &F, c: &F) -> Verdict {
    let [x, y, z] = [a, b, c].map(|element| move || element.clone());
    let claims = [
        ((x() + y()) + z() == x() + (y() + z()), "(a + b) + c = a + (b + c)"),
        (x() + y() == y() + x(), "a + b = b + a"),
        (x() + F::zero() == x(), "a + 0 = a"),
        (x() + -x() == F::zero(), "a + (−a) = 0"),
        (x() - y() == x() + -y(), "a − b = a + (−b)"),
        ((x() * y()) * z() == x() * (y() * z()), "(ab)c = a(bc)"),
        (x() * y() == y() * x(), "ab = ba"),
        (x() * F::one() == x(), "a·1 = a"),
        (x() * (y() + z()) == x() * y() + x() * z(), "a(b + c) = ab + ac"),
        (a.is_zero() == (x() == F::zero()), "is_zero(a) says whether a = 0"),
        ((a == b) == (x() - y()).is_zero(), "a = b exactly when a − b = 0"),
        (
            a.inverse().map(|inverse| inverse * x()) == (!a.is_zero()).then(F::one),
            "a·a⁻¹ = 1, and only 0 has no inverse",
        ),
    ];
    let broken = claims.iter().find(|(holds, _)| !holds);
    broken.map_or(Ok(()), |(_, claim)| Err(Failure::False(format!("{claim}, for a = {a}, b = {b}, c = {c}"))))
}

/// `0 ≠ 1`. The characteristic is 0, or a prime that vanishes in the field. A finite basis is
/// independent over the prime field.
pub fn constants<F: Field>() -> Verdict {
    let p = F::characteristic();
    ensure(F::zero() != F::one(), "0 ≠ 1")?;
    ensure(p == 0 || is_prime(p), "the characteristic is 0 or a prime")?;
    equal(natural::<F>(p), F::zero(), "the characteristic vanishes")?;
    let Some(basis) = F::finite_basis() else { return Ok(()) };
    ensure(p != 0 && !basis.is_empty(), "a field with a finite basis is finite")?;
    // Moore's determinant, of the images of the basis under the powers of Frobenius.
    let moore = Matrix::from_rows(basis.iter().map(|x| conjugates(x).take(basis.len())))?;
    equal(moore.rank(), basis.len(), "the finite basis is independent")
}

/// `from_i64` is the ring homomorphism from the integers, its kernel is the multiples of the
/// characteristic, and `parse` agrees with it on integers and fractions.
pub fn integers<F: Field>(m: i64, n: i64) -> Verdict {
    let (x, y, magnitude) = (F::from_i64(m), F::from_i64(n), natural::<F>(m.unsigned_abs()));
    equal(&x, &if m < 0 { -magnitude } else { magnitude }, &format!("from_i64({m}) is a sum of ones"))?;
    let vanishes = m.unsigned_abs().is_multiple_of(F::characteristic());
    equal(x.is_zero(), vanishes, &format!("{m} is zero exactly if the characteristic divides it"))?;
    let product = (i128::from(m) * i128::from(n)).to_string();
    equal(F::parse(&product)?, x.clone() * y.clone(), &format!("parse reads {product}"))?;
    equal(F::parse(&format!("{m}/{n}")).ok(), y.inverse().map(|y| x * y), &format!("parse reads {m}/{n}"))
}

/// `parse` reads what `Display` writes. A residue is the representative in `0..p`, and either every
/// element has one or none does. A finite basis spans the element.
pub fn representation<F: Field>(a: &F) -> Verdict {
    equal(F::parse(&a.to_string()).ok().as_ref(), Some(a), "parse reads what Display writes")?;
    ensure(a.residue().is_some() == F::one().residue().is_some(), "all elements have a residue, or none")?;
    if let Some(residue) = a.residue() {
        ensure(residue < F::characteristic() && natural::<F>(residue) == *a, &format!("{residue} represents {a}"))?;
    }
    // The span of `n` independent elements of GF(pⁿ) is what the `n`-th power of Frobenius fixes.
    let spanned = F::finite_basis().is_none_or(|basis| conjugates(a).nth(basis.len()).as_ref() == Some(a));
    ensure(spanned, &format!("the finite basis spans {a}"))
}

/// `x` combined with itself `n` times, by doubling.
fn repeat<F: Field>(x: &F, n: u64, neutral: F, combine: fn(F, F) -> F) -> F {
    (0..u64::BITS - n.leading_zeros()).rev().fold(neutral, |so_far, bit| {
        let twice = combine(so_far.clone(), so_far);
        if n >> bit & 1 == 1 { combine(twice, x.clone()) } else { twice }
    })
}

fn natural<F: Field>(n: u64) -> F {
    repeat(&F::one(), n, F::zero(), F::add)
}

/// `x, xᵖ, …`
fn conjugates<F: Field>(x: &F) -> impl Iterator<Item = F> + use<F> {
    std::iter::successors(Some(x.clone()), |x| Some(repeat(x, F::characteristic(), F::one(), F::mul)))
}

/// Miller–Rabin, with bases that decide every 64-bit number: a user's prime may be past 2^63.
fn is_prime(n: u64) -> bool {
    let passes = |base: u64| {
        let power = |exponent: u64| BigUint::from(base).modpow(&exponent.into(), &n.into());
        let twos = (n - 1).trailing_zeros();
        base == n || power((n - 1) >> twos) == 1u8.into() || (1..=twos).any(|k| power((n - 1) >> k) == (n - 1).into())
    };
    n > 1 && [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37].into_iter().all(passes)
}
