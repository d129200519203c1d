//! Posets whose Hasse diagram is a path, a cycle or a Dynkin diagram.

use super::{check_at_least, check_size, numbers};
use crate::{Error, Poset, Result, budget};

/// A simply laced Dynkin diagram, with its number of nodes. See [`Poset::dynkin`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Dynkin {
    /// `Aₙ`, for `n ≥ 1`: a path.
    A(usize),
    /// `Dₙ`, for `n ≥ 4`: a path to `n − 1`, with `n` joined to `n − 2`.
    D(usize),
    /// `E₆`, `E₇` or `E₈`: the path `1, 3, 4, …, n`, with 2 joined to 4.
    E(usize),
}

impl Poset {
    /// The zigzag `0 < 1 > 2 < 3 > …` of `len` elements.
    pub fn fence(len: usize) -> Result<Poset> {
        let names = numbers(check_size(Some(len))?);
        Self::from_indexed(names, &zigzag(len))
    }

    /// A circle of `n ≥ 2` minimal and `n` maximal elements: the fence of `2n`, with `0 < 2n − 1` too.
    pub fn crown(n: usize) -> Result<Poset> {
        check_at_least("the number of minimal elements of a crown", n, 2)?;
        let len = check_size(n.checked_mul(2))?;
        let mut covers = zigzag(len);
        budget::push(&mut covers, (0, len as u32 - 1));
        Self::from_indexed(numbers(len), &covers)
    }

    /// The poset whose Hasse diagram is this Dynkin diagram. The nodes have Bourbaki's numbers, from
    /// 1, and each edge goes up to the larger. Every other orientation has an equivalent derived category.
    ///
    /// ```
    /// use posheaf::{Poset, spaces::Dynkin};
    /// assert_eq!(Poset::dynkin(Dynkin::D(4))?.to_string(), "poset of 4 elements {1 < 2, 2 < 3, 2 < 4}");
    /// # Ok::<(), posheaf::Error>(())
    /// ```
    pub fn dynkin(diagram: Dynkin) -> Result<Poset> {
        let (Dynkin::A(n @ 1..) | Dynkin::D(n @ 4..) | Dynkin::E(n @ 6..=8)) = diagram else {
            return Err(Error::invalid(format!(
                "there is no Dynkin diagram {diagram:?}: A needs at least 1 node, D at least 4, and E has 6, 7 or 8"
            )));
        };
        let last = check_size(Some(n))? as u32;
        let edge = |node: u32| match diagram {
            Dynkin::D(_) if node == last - 1 => (node - 1, last),
            Dynkin::E(_) if node <= 2 => (node, node + 2),
            _ => (node, node + 1),
        };
        let names = numbers(n + 1).split_off(1);
        Ok(Self::from_sorted(names, (1..last).map(edge).map(|(lower, upper)| (lower - 1, upper - 1))))
    }
}

fn zigzag(len: usize) -> Vec<(u32, u32)> {
    (1..len as u32).map(|i| if i % 2 == 1 { (i - 1, i) } else { (i, i - 1) }).collect()
}
