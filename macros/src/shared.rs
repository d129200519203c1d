//! `#[shared]`. For `fn tensor(&self, other: &Self) -> Result<Self> { body }` it writes, in effect:
//!
//! ```text
//! #[inline(never)]
//! fn tensor(&self, other: &Self) -> Result<Self> {
//!     if F::SHARES_KERNELS {
//!         let mut loan = Loan::of::<F>();
//!         let (this, other) = (self.convert(&mut loan), other.convert(&mut loan));
//!         return this.tensor(&other).convert(&mut loan);
//!     }
//!     body
//! }
//! ```

use proc_macro2::{Group, Ident, Span, TokenStream};
use quote::quote;
use syn::parse::{Parse, ParseStream};
use syn::{Attribute, Error, FnArg, Pat, Result, Signature, Type, Visibility};

use crate::{declares_field, mentions, with_field};

/// A function whose body is not parsed, which would only take time.
pub(crate) struct Function {
    attributes: Vec<Attribute>,
    visibility: Visibility,
    signature: Signature,
    body: Group,
}

impl Parse for Function {
    fn parse(input: ParseStream<'_>) -> Result<Self> {
        let attributes = input.call(Attribute::parse_outer)?;
        Ok(Function { attributes, visibility: input.parse()?, signature: input.parse()?, body: input.parse()? })
    }
}

pub(crate) fn expand(Function { attributes, visibility, signature, body }: Function) -> Result<TokenStream> {
    let lent_call = lent_call(&signature)?;
    let statements = body.stream();
    // The braces keep their place in the source, or the lints would take the function for a macro's own.
    let mut whole = Group::new(body.delimiter(), quote!(if F::SHARES_KERNELS { #lent_call } #statements));
    whole.set_span(body.span());
    Ok(quote!(#(#attributes)* #[inline(never)] #visibility #signature #whole))
}

/// The statements that call the same function over the shared field, and return its result.
fn lent_call(signature: &Signature) -> Result<TokenStream> {
    let shared_field = quote!(crate::field::scoped::ScopedField);
    let convert = quote!(crate::field::sharing::Convert);
    // No argument can hide these names.
    let [loan, this, result] = ["loan", "this", "result"].map(|name| Ident::new(name, Span::mixed_site()));
    // Unless the function declares the field, its `impl` block does.
    let self_has_field = !declares_field(&signature.generics);
    let has_field = |source: TokenStream| mentions(&source, "F") || (self_has_field && mentions(&source, "Self"));

    let (mut conversions, mut arguments) = (Vec::new(), Vec::new());
    for input in &signature.inputs {
        let FnArg::Typed(input) = input else { continue };
        let Pat::Ident(pattern) = &*input.pat else { return Err(Error::new_spanned(input, "name this argument")) };
        let (name, its_type) = (&pattern.ident, &*input.ty);
        if !has_field(quote!(#its_type)) {
            arguments.push(quote!(#name));
        } else if let Type::Reference(reference) = its_type {
            if reference.mutability.is_some() {
                return Err(Error::new_spanned(input, "a change to a lent copy would be lost"));
            }
            conversions.push(quote!(let #name = #convert::<#shared_field>::convert(#name, &mut #loan);));
            arguments.push(quote!(&#name));
        } else {
            // The block frees the original before the work starts.
            conversions.push(quote!(let #name = #convert::<#shared_field>::convert(&{ #name }, &mut #loan);));
            arguments.push(quote!(#name));
        }
    }

    let name = &signature.ident;
    let function = match signature.receiver() {
        // The lent copy is not `mut`, so a method that changes `self` does not compile.
        Some(syn::Receiver { self_token, kind, .. }) if self_has_field => {
            let receiver = match kind {
                syn::ReceiverKind::Value => quote!(&{ #self_token }),
                _ => quote!(#self_token),
            };
            conversions.push(quote!(let #this = #convert::<#shared_field>::convert(#receiver, &mut #loan);));
            quote!(#this.#name)
        }
        Some(syn::Receiver { self_token, .. }) => quote!(#self_token.#name),
        None if self_has_field => quote!(<Self as #convert<#shared_field>>::Converted::#name),
        None if mentions(signature, "Self") => quote!(Self::#name),
        None => quote!(#name),
    };
    let generics = with_field(&signature.generics, &shared_field);
    let output = &signature.output;
    let returned =
        if has_field(quote!(#output)) { quote!(#convert::<F>::convert(&#result, &mut #loan)) } else { quote!(#result) };
    Ok(quote! {
        #[allow(unused_mut)]
        let mut #loan = crate::field::sharing::Loan::of::<F>();
        let #result = {
            #(#conversions)*
            #function::<#(#generics),*>(#(#arguments),*)
        };
        return #returned;
    })
}
