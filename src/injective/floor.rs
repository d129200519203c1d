//! Where a truncation cuts.

use std::sync::Arc;

use crate::Degree;
use crate::linalg::Id;
use crate::poset::ElementId;

/// For each element, the lowest degree that a truncation keeps there.
#[derive(Clone)]
pub(crate) struct Floor {
    /// The floor at each element, before it is raised. `None` stands for zero everywhere.
    perversity: Option<Arc<[Degree]>>,
    least_perversity: Degree,
    offset: Degree,
}

impl Floor {
    pub(crate) fn constant(degree: Degree) -> Self {
        Floor { perversity: None, least_perversity: 0, offset: degree }
    }

    pub(crate) fn varying(perversity: Vec<Degree>) -> Self {
        let least_perversity = perversity.iter().copied().min().unwrap_or(0);
        Floor { perversity: Some(perversity.into()), least_perversity, offset: 0 }
    }

    /// The floor, higher by this many degrees. One that saturates is beyond every degree.
    pub(crate) fn raised(&self, by: Degree) -> Self {
        Floor { offset: self.offset.saturating_add(by), ..self.clone() }
    }

    #[inline]
    pub(crate) fn at(&self, x: ElementId) -> Degree {
        self.perversity.as_ref().map_or(0, |perversity| perversity[x.index()]).saturating_add(self.offset)
    }

    pub(crate) fn least(&self) -> Degree {
        self.least_perversity.saturating_add(self.offset)
    }

    pub(crate) fn as_constant(&self) -> Option<Degree> {
        self.perversity.is_none().then_some(self.offset)
    }
}
