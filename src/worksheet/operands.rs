//! The arguments of a key that comes from the table of operations, in each [`Form`] that they are written in.

use super::definition::Definition;
use super::node::Node;
use super::syntax::Kind;
use super::values::{Name, Ref, Section, Space, Values};
use crate::perverse::TStructure;
use crate::runtime::dynamic::key::{End, Form};
use crate::runtime::dynamic::{Output, PERVERSITIES, Value, simplicial};
use crate::{Degree, Inclusion, LocallyClosed, MonotoneMap, Poset, Result};

/// An argument, as far as it is known before anything is computed.
pub(super) enum Operand<'a> {
    Known(Value),
    Space(Ref<'a, Space>),
    Complex(Ref<'a, Space>),
    Map(Ref<'a, MonotoneMap>),
    Inclusion(Ref<'a, MonotoneMap>),
    /// An object or a morphism.
    Resident(Name<'a>),
    Objects(Vec<Name<'a>>),
    /// `None` stands for the whole space.
    Set(Option<Vec<String>>),
    /// `None` stands for the middle perversity.
    TStructure(Option<Vec<(&'a str, Degree)>>),
}

/// The space that the objects and sets of one call are on, and how an error names it.
pub(super) struct Home {
    poset: Poset,
    name: String,
}

impl<'a> Operand<'a> {
    pub(super) fn read(d: &mut Definition<'a, '_>, form: Form, node: Node<'a>) -> Result<Self> {
        let degrees = |degrees: &[Degree]| Operand::Known(degrees.to_vec().into_value());
        Ok(match form {
            Form::Space => Operand::Space(d.named(node)?),
            Form::Complex => Operand::Complex(d.named(node)?),
            Form::Map => Operand::Map(d.named(node)?),
            Form::Inclusion => Operand::Inclusion(d.named(node)?),
            Form::Object => Operand::Resident(d.name_in(Section::Objects, node)?),
            Form::Morphism => Operand::Resident(d.name_in(Section::Morphisms, node)?),
            Form::Objects => match node.list(|item| d.name_in(Section::Objects, item))? {
                names if names.is_empty() => return Err(node.expected("at least one summand")),
                names => Operand::Objects(names),
            },
            Form::Element => Operand::Known(Value::Text(node.element()?)),
            Form::Set => Operand::Set(Some(node.elements()?)),
            Form::Degree => Operand::Known(Value::Integer(node.degree()?)),
            Form::TwoDegrees => degrees(&node.array::<_, 2>(Node::degree)?),
            Form::Power => Operand::Known(Value::Integer(node.integer::<i32>("a small whole number")?.into())),
            Form::Perversity if node.kind() == Kind::Text => {
                Operand::Known(node.choice("perversity", &PERVERSITIES.map(|word| (word, Value::Text(word.into()))))?)
            }
            Form::Perversity => degrees(&node.list(Node::degree)?),
            Form::TStructure if node.kind() == Kind::Text => {
                Operand::TStructure(node.choice("perversity", &[("middle", None)])?)
            }
            Form::TStructure => Operand::TStructure(Some(node.table(Node::degree)?)),
            Form::Field => Operand::Known(Value::Field(d.field)),
        })
    }

    /// What stands for an argument that may be left out.
    pub(super) fn by_default(form: Form) -> Option<Self> {
        match form {
            Form::Set => Some(Operand::Set(None)),
            Form::Power => Some(Operand::Known(Value::Integer(1))),
            _ => None,
        }
    }

    /// The home that this argument gives to its call, if it gives one.
    pub(super) fn home(&self, v: &Values, end: End) -> Result<Option<Home>> {
        let (poset, name) = match (self, end) {
            (Operand::Space(x), End::Together) => (v[*x].poset.clone(), x.to_string()),
            (Operand::Complex(x), End::Together) => (simplicial(&v[*x], x)?.into(), x.to_string()),
            (Operand::Resident(a), End::Together) => (v.resident(*a).space().clone(), a.to_string()),
            (Operand::Objects(names), End::Together) => return Operand::Resident(names[0]).home(v, end),
            (Operand::Map(f) | Operand::Inclusion(f), End::Source) => {
                (v[*f].source().clone(), format!("the source of {f}"))
            }
            (Operand::Map(f) | Operand::Inclusion(f), End::Target) => {
                (v[*f].target().clone(), format!("the target of {f}"))
            }
            _ => return Ok(None),
        };
        Ok(Some(Home { poset, name }))
    }

    /// The argument, in a call with these `operands`.
    pub(super) fn value(&self, v: &Values, operands: &[Operand<'_>], home: Option<&Home>) -> Result<Value> {
        let at_home = |name: Name<'_>| match home {
            Some(home) => v.resident(name).value_on(&home.poset).map_err(|_| name.is_not_on(&home.name)),
            None => v.resident(name).value_on(v.resident(name).space()),
        };
        let space = || &home.expect("a key with a set or a t-structure has its objects on one space").poset;
        Ok(match self {
            Operand::Known(value) => value.clone(),
            Operand::Space(x) => v[*x].poset.clone().into_value(),
            Operand::Complex(x) => simplicial(&v[*x], x)?.into_value(),
            Operand::Map(f) => v[*f].clone().into_value(),
            Operand::Inclusion(i) => {
                Inclusion::try_from(v[*i].clone()).map_err(|error| error.within(format!("along {i}")))?.into_value()
            }
            Operand::Resident(name) => at_home(*name)?,
            Operand::Objects(names) => Value::List(names.iter().copied().map(at_home).collect::<Result<_>>()?),
            Operand::Set(None) => LocallyClosed::clone(&space().whole()).into_value(),
            Operand::Set(Some(elements)) => space().locally_closed(elements)?.into_value(),
            Operand::TStructure(perversity) => {
                // Along an inclusion, the t-structure is on the larger space.
                let inclusion =
                    operands.iter().find_map(|other| if let Operand::Inclusion(i) = other { Some(*i) } else { None });
                t_structure(inclusion.map_or_else(space, |i| v[i].target()), perversity.as_deref())?.into_value()
            }
        })
    }
}

fn t_structure(poset: &Poset, perversity: Option<&[(&str, Degree)]>) -> Result<TStructure> {
    let Some(values) = perversity else {
        simplicial(poset, "the space of a middle perversity")?;
        return Ok(TStructure::middle_of_faces(poset));
    };
    TStructure::new(poset, values.iter().copied())
}
