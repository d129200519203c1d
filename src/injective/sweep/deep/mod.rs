//! The sweep on a deep poset, where most generators are above most elements.
//!
//! Along a [chain](crate::poset::Chains), the generators above an element only grow. So each chain keeps
//! one reduction, as in persistence, and adds each row to it once. A new row either reduces to zero,
//! and gives a cycle, or ends at the youngest cycle that it kills. The work is then the size of the
//! cone times the number of chains, where lists for each element would take it times the elements.
//!
//! | File | Job |
//! |---|---|
//! | `gains.rs` | the generators that arrive at each element |
//! | `reduction.rs` | the reduction of one chain |
//! | `cells.rs` | an input whose stalks share their cells: these go into the reduction too |
//! | `cycles.rs` | any other input: the step is taken on its cells and the cycles that are alive |

mod cells;
mod cycles;
mod gains;
mod reduction;

pub(super) use cells::{lift, make_exact as make_exact_with_cells};
pub(super) use cycles::make_exact as make_exact_with_cycles;
