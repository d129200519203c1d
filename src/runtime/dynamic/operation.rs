//! Operations, and the macro that makes tables of them.

use super::key::Keyed;
use super::{Argument, ArgumentType, Value};
use crate::error::check_shape;
use crate::{FieldChoice, Result};

/// A function or a method, which can be called over any field.
#[derive(Debug)]
pub struct Operation {
    /// The type or the module that it belongs to. It is a method if its first parameter is `this`.
    pub owner: &'static str,
    /// Its name in the library. `new` is the constructor, and a name that starts with `_` is for a front end's own use.
    pub name: &'static str,
    /// What it computes. A later line that starts with the name of a parameter in backticks and a colon describes that, and one that starts with
    /// `Refused if` gives its hypotheses.
    pub doc: &'static str,
    pub(super) keyed: Option<Keyed>,
    pub(super) signature: fn() -> Signature,
    /// As [`FieldChoice::run_one_of`] takes them.
    pub(super) copies: [Copy; 3],
}

type Copy = fn(&[Value]) -> Result<Value>;

/// The types of an operation.
#[derive(Debug)]
pub struct Signature {
    /// What it takes.
    pub parameters: Vec<Parameter>,
    /// What it gives, in Python's notation.
    pub result: String,
}

/// One argument of an operation.
#[derive(Debug)]
pub struct Parameter {
    /// Its name.
    pub name: &'static str,
    /// What it takes.
    pub argument_type: ArgumentType,
    /// What a front end passes if the user does not, as a literal of Rust.
    pub default: Option<&'static str>,
}

impl Operation {
    /// Its parameters and result.
    pub fn signature(&self) -> Signature {
        (self.signature)()
    }

    /// Calls it. Arguments over another field are refused, and for an operation that has no field any will do.
    pub fn call(&self, field: FieldChoice, arguments: &[Value]) -> Result<Value> {
        field.run_one_of(self.copies, arguments)
    }

    /// [`Self::call`] on this thread alone, if that is over in a moment. After `None` the call can be made again.
    #[cfg(feature = "bindings")]
    pub fn call_briefly(&self, field: FieldChoice, arguments: &[Value]) -> Option<Result<Value>> {
        let has_effects = self.owner == "Draw" || self.name == "_save";
        if has_effects { None } else { crate::budget::briefly(|| self.call(field, arguments)) }
    }
}

pub(super) fn check_count(arguments: &[Value], names: &[&str]) -> Result<()> {
    check_shape(|| "the list of arguments".into(), (names.len(), 1), (arguments.len(), 1))
}

pub(super) fn next<T: Argument>(arguments: &mut std::slice::Iter<'_, Value>, name: &str) -> Result<T> {
    T::read(arguments.next().unwrap_or(&Value::None)).map_err(|error| error.within(format!("the argument `{name}`")))
}

/// Makes the static `TABLE` from groups of lines, each with its doc comment:
///
/// ```text
/// "Owner" { name(parameter: Type, other: Type = default) -> Type, key Key::new(…) => body; }
/// ```
///
/// `F` is the field, and the body may use `?`. Defaults and the key may be left out.
macro_rules! table {
    ($($owner:literal { $(
        $(#[doc = $doc:literal])+
        $name:ident($($parameter:ident: $type:ty $(= $default:literal)?),*) -> $result:ty $(, key $key:expr)? => $body:expr;
    )* })*) => {
        pub(super) static TABLE: &[$crate::runtime::dynamic::Operation] = &[$($({
            use $crate::runtime::dynamic::{self, Operation, Output, Signature, Value, operation};

            #[allow(clippy::extra_unused_type_parameters, unused_mut, unused_variables, reason = "the lines differ")]
            fn run<F: $crate::Field>(arguments: &[Value]) -> $crate::Result<dynamic::Value> {
                operation::check_count(arguments, &[$(stringify!($parameter)),*])?;
                let mut arguments = arguments.iter();
                $(let $parameter: $type = operation::next(&mut arguments, stringify!($parameter))?;)*
                let result: $result = $body;
                Ok(result.into_value())
            }

            #[allow(clippy::extra_unused_type_parameters, reason = "the lines differ")]
            fn signature<F: $crate::Field>() -> Signature {
                let parameters = vec![$(dynamic::Parameter {
                    name: stringify!($parameter),
                    argument_type: <$type as dynamic::Argument>::argument_type(),
                    default: table!(@optional $(stringify!($default))?),
                }),*];
                Signature { parameters, result: <$result as Output>::annotation() }
            }

            Operation {
                owner: $owner,
                name: stringify!($name),
                doc: concat!($($doc, "\n"),+),
                keyed: table!(@keyed [$($type),*] $result $(, $key)?),
                signature: signature::<$crate::Gf2>,
                copies: [run::<$crate::Rational>, run::<$crate::Gf2>, run::<$crate::field::scoped::ScopedField>],
            }
        }),*),*];
    };
    (@keyed [$($type:ty),*] $result:ty) => { None };
    (@keyed [$($type:ty),*] $result:ty, $key:expr) => {{
        use $crate::runtime::dynamic::key::{Defined, Keyed, Written};

        #[allow(clippy::extra_unused_type_parameters, reason = "the lines differ")]
        const fn keyed<F: $crate::Field>() -> Keyed {
            Keyed { key: $key, parameters: const { &[$(<$type>::FORM),*] }, result: <$result>::SECTION }
        }
        Some(keyed::<$crate::Gf2>())
    }};
    (@optional) => { None };
    (@optional $value:expr) => { Some($value) };
}
pub(super) use table;
