//! Small helpers for `Display`.

use std::fmt::{self, Display};

use crate::linalg::SHOWN;

/// `1 face`, `2 faces`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The items with `separator` between them, shortened unless the format is `{:#}`.
pub(crate) fn write_list(
    f: &mut fmt::Formatter<'_>,
    items: impl IntoIterator<Item = impl Display>,
    separator: &str,
) -> fmt::Result {
    for (i, item) in items.into_iter().enumerate() {
        if i > 0 {
            f.write_str(separator)?;
        }
        if i == SHOWN && !f.alternate() {
            return f.write_str("…");
        }
        write!(f, "{item}")?;
    }
    Ok(())
}

pub(crate) fn write_set(f: &mut fmt::Formatter<'_>, items: impl IntoIterator<Item = impl Display>) -> fmt::Result {
    f.write_str("{")?;
    write_list(f, items, ", ")?;
    f.write_str("}")
}

/// `Debug` as `Display`: a failed assertion should show the mathematics, not the arrays.
macro_rules! debug_as_display {
    ([$($generics:tt)*] $type:ty) => {
        impl<$($generics)*> std::fmt::Debug for $type {
            fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                std::fmt::Display::fmt(self, f)
            }
        }
    };
}
pub(crate) use debug_as_display;
