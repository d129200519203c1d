//! The two macros by which posheaf shares its compiled code. `src/field/sharing.rs` there explains the method.
//!
//! Both tell what depends on the field from the source text: the field is always the parameter called `F`.

mod convert;
mod shared;

use proc_macro::TokenStream;
use proc_macro2::TokenTree;
use quote::ToTokens;

/// Marks a function that is compiled in the library, and not again in each program that calls it.
///
/// Each argument whose type mentions the field must be a `Convert` value or a `&` to one, and so must the result.
#[proc_macro_attribute]
pub fn shared(_: TokenStream, function: TokenStream) -> TokenStream {
    syn::parse(function).and_then(shared::expand).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Converts the parts of a value whose types mention the field, and clones the others.
#[proc_macro_derive(Convert)]
pub fn convert(definition: TokenStream) -> TokenStream {
    syn::parse(definition).and_then(convert::expand).unwrap_or_else(syn::Error::into_compile_error).into()
}

/// Whether a name occurs anywhere in some source.
fn mentions(source: &impl ToTokens, name: &str) -> bool {
    source.to_token_stream().into_iter().any(|token| match token {
        TokenTree::Ident(word) => word == name,
        TokenTree::Group(group) => mentions(&group.stream(), name),
        TokenTree::Punct(_) | TokenTree::Literal(_) => false,
    })
}

/// The type parameters, with `field` in place of `F`.
fn with_field(generics: &syn::Generics, field: &proc_macro2::TokenStream) -> Vec<proc_macro2::TokenStream> {
    let names = generics.type_params().map(|parameter| &parameter.ident);
    names.map(|name| if name == "F" { field.clone() } else { name.to_token_stream() }).collect()
}

fn declares_field(generics: &syn::Generics) -> bool {
    generics.type_params().any(|parameter| parameter.ident == "F")
}
