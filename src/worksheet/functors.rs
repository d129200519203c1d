//! The definitions that read the same for objects and for morphisms.

use super::definition::{Definition, Kind};
use super::values::{Job, Resident, job};
use crate::functor::{
    ExceptionalPullback, Functor, LeftPushforward, ProperPullback, ProperPushforward, Pullback, Pushforward, Serre,
};
use crate::{Degree, Derived, Field, Inclusion, Morphism, Result, Untagged, files};

pub(super) const KINDS: &[Kind] = &[
    ("pushforward", &["along"]),
    ("pullback", &["along"]),
    ("proper_pushforward", &["along"]),
    ("proper_pullback", &["along"]),
    ("left_pushforward", &["along"]),
    ("exceptional_pullback", &["along"]),
    ("shift", &["by"]),
    ("serre", &["power"]),
    ("auslander_reiten", &[]),
    ("verdier_dual", &[]),
    ("tensor", &[]),
    ("sheaf_hom", &[]),
    ("external_tensor", &[]),
    ("load", &[]),
];

pub(super) trait Operand<F: Field>: Resident<F> {
    const TENSOR: fn(&Self, &Self) -> Result<Self>;
    const SHEAF_HOM: fn(&Self, &Self) -> Result<Self>;
    const EXTERNAL_TENSOR: fn(&Self, &Self) -> Result<Self>;
    const VERDIER_DUAL: fn(&Self) -> Result<Self>;
    const TRANSLATE: fn(&Self) -> Result<Self>;

    fn under(&self, functor: impl Functor<F, Source = Untagged, Target = Untagged>) -> Result<Self>;
    fn shifted_by(&self, n: Degree) -> Result<Self>;
}

macro_rules! operand {
    ($type:ident, $apply:ident, $shift:expr) => {
        impl<F: Field> Operand<F> for $type<F> {
            const TENSOR: fn(&Self, &Self) -> Result<Self> = Self::tensor;
            const SHEAF_HOM: fn(&Self, &Self) -> Result<Self> = Self::sheaf_hom;
            const EXTERNAL_TENSOR: fn(&Self, &Self) -> Result<Self> = Self::external_tensor;
            const VERDIER_DUAL: fn(&Self) -> Result<Self> = Self::verdier_dual;
            const TRANSLATE: fn(&Self) -> Result<Self> = Self::auslander_reiten_translate;

            fn under(&self, functor: impl Functor<F, Source = Untagged, Target = Untagged>) -> Result<Self> {
                functor.$apply(self)
            }

            fn shifted_by(&self, n: Degree) -> Result<Self> {
                $shift(self, n)
            }
        }
    };
}

operand!(Derived, object, Derived::checked_shift);
operand!(Morphism, morphism, shift_morphism);

fn shift_morphism<F: Field>(f: &Morphism<F>, n: Degree) -> Result<Morphism<F>> {
    let (source, target) = (f.source().checked_shift(n)?, f.target().checked_shift(n)?);
    Ok(Morphism::trusted(&source, &target, f.matrix().clone()))
}

/// For one of the [`KINDS`].
pub(super) fn read<'a, F: Field, T: Operand<F>>(d: &mut Definition<'a, '_, F>, kind: &'a str) -> Result<Job<'a, F, T>> {
    let (node, value) = (d.node, d.node.at(kind)?);
    match kind {
        "load" => {
            let path = d.input(value)?;
            job(move |_| files::load(&path))
        }
        "tensor" | "sheaf_hom" | "external_tensor" => {
            let [a, b] = value.array(|item| d.named::<T>(item))?;
            job(move |v| match kind {
                "tensor" => T::TENSOR(&v[a], &v.beside(b, a)?),
                "sheaf_hom" => T::SHEAF_HOM(&v[a], &v.beside(b, a)?),
                _ => T::EXTERNAL_TENSOR(&v[a], &v[b]),
            })
        }
        "shift" => {
            let (a, n) = (d.named::<T>(value)?, node.at("by")?.degree()?);
            job(move |v| v[a].shifted_by(n))
        }
        "serre" => {
            let a = d.named::<T>(value)?;
            let power = node.optional("power", |n| n.integer("a small whole number"))?.unwrap_or(1);
            job(move |v| v[a].under(Serre::new(v[a].space(), power)))
        }
        "auslander_reiten" | "verdier_dual" => {
            let (a, apply) = (d.named(value)?, if kind == "verdier_dual" { T::VERDIER_DUAL } else { T::TRANSLATE });
            job(move |v| apply(&v[a]))
        }
        _ => {
            let (a, map) = (d.named::<T>(value)?, d.along()?);
            job(move |v| {
                let f = &v[map];
                let at_source = || v.on(a, f.source(), format_args!("the source of {map}"));
                let at_target = || v.on(a, f.target(), format_args!("the target of {map}"));
                let inclusion = || Inclusion::try_from(f.clone()).map_err(|error| error.within(format!("along {map}")));
                match kind {
                    "pushforward" => at_source()?.under(Pushforward::new(f)),
                    "pullback" => at_target()?.under(Pullback::new(f)),
                    "proper_pushforward" => at_source()?.under(ProperPushforward::new(&inclusion()?)),
                    "proper_pullback" => at_target()?.under(ProperPullback::new(&inclusion()?)),
                    "left_pushforward" => at_source()?.under(LeftPushforward::new(f)),
                    "exceptional_pullback" => at_target()?.under(ExceptionalPullback::new(f)),
                    _ => unreachable!("`{kind}` is not a functor"),
                }
            })
        }
    }
}
