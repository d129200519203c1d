//! `#[derive(Convert)]`.

use proc_macro2::TokenStream;
use quote::{format_ident, quote};
use syn::{Data, DeriveInput, Error, Fields, Result, parse_quote};

use crate::{declares_field, mentions, with_field};

pub(crate) fn expand(definition: DeriveInput) -> Result<TokenStream> {
    let DeriveInput { ident: name, generics, data, .. } = &definition;
    let arms = match data {
        Data::Struct(data) => vec![arm(&quote!(#name), &data.fields)],
        Data::Enum(data) => {
            let mut arms = Vec::new();
            for syn::Variant { ident: variant, fields, .. } in &data.variants {
                arms.push(arm(&quote!(#name::#variant), fields));
            }
            arms
        }
        Data::Union(_) => return Err(Error::new_spanned(name, "a union cannot be converted")),
    };

    let mut with_target = generics.clone();
    with_target.params.push(parse_quote!(G: crate::Field));
    if declares_field(generics) {
        with_target.make_where_clause().predicates.push(parse_quote!(F: crate::Field));
    }
    let (parameters, _, bounds) = with_target.split_for_impl();
    let (own, converted) = (with_field(generics, &quote!(F)), with_field(generics, &quote!(G)));
    Ok(quote! {
        impl #parameters crate::field::sharing::Convert<G> for #name<#(#own),*> #bounds {
            type Converted = #name<#(#converted),*>;

            #[inline(never)]
            fn convert(&self, _loan: &mut crate::field::sharing::Loan) -> Self::Converted {
                match self { #(#arms),* }
            }
        }
    })
}

/// The arm of a `match` that converts one struct or variant.
fn arm(path: &TokenStream, fields: &Fields) -> TokenStream {
    let (mut patterns, mut values) = (Vec::new(), Vec::new());
    for (i, (member, field)) in fields.members().zip(fields).enumerate() {
        let part = format_ident!("part_{i}");
        patterns.push(quote!(#member: #part));
        if mentions(&field.ty, "F") {
            values.push(quote!(#member: crate::field::sharing::Convert::<G>::convert(#part, _loan)));
        } else {
            values.push(quote!(#member: Clone::clone(#part)));
        }
    }
    quote!(#path { #(#patterns),* } => #path { #(#values),* })
}
