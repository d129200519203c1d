//! Stanford's PLY meshes, as text or binary: their faces and edges.

use std::borrow::Cow;

use ply_rs_bw::parser::{ParseError, Parser, Reader};
use ply_rs_bw::ply::{Property, PropertyAccess, PropertyAccessResult};

use crate::files::read::{Content, ReadOptions, decode};
use crate::linalg::Lists;
use crate::{Error, Result, budget};

/// The vertices of one face or edge. One that cannot be a vertex is `u32::MAX`.
struct Corners(Vec<u32>);

impl PropertyAccess for Corners {
    fn new() -> Self {
        budget::step(64);
        Corners(Vec::new())
    }

    fn set_property(&mut self, name: &str, property: Property) -> PropertyAccessResult {
        let single = match property {
            Property::UChar(v) => Some(v.into()),
            Property::UShort(v) => Some(v.into()),
            Property::UInt(v) => Some(v),
            Property::Char(v) => v.try_into().ok(),
            Property::Short(v) => v.try_into().ok(),
            Property::Int(v) => v.try_into().ok(),
            _ => None,
        };
        match name {
            "vertex_indices" | "vertex_index" => self.0.extend(property.to_u32_list().unwrap_or(vec![u32::MAX])),
            "vertex1" | "vertex2" => self.0.push(single.unwrap_or(u32::MAX)),
            _ => {}
        }
        PropertyAccessResult::Set
    }
}

pub(in crate::files::read) fn starts(bytes: &[u8]) -> bool {
    // Decoded where it can be, since an editor may have saved it in another encoding.
    let start = &bytes[..bytes.len().min(64)];
    let letters: Vec<u8> = start.iter().copied().filter(u8::is_ascii_graphic).collect();
    [&b"plyformat"[..], b"plycomment"].iter().any(|signature| letters.starts_with(signature))
}

/// The text with `0.0` for each `nan` or `inf`, which the parser does not know. A degenerate face has such
/// normals. As the number of a vertex, `0.0` is still refused.
fn with_finite_numbers(text: Cow<'_, str>) -> Cow<'_, str> {
    let end_of_header = text.find("\nend_header").map_or(text.len(), |at| at + "\nend_header".len());
    let (header, body) = text.split_at(end_of_header);
    if !body.contains(['n', 'N']) {
        return text;
    }
    let mut finite = header.to_owned();
    for piece in body.split_inclusive(char::is_whitespace) {
        budget::step(piece.len());
        let word = piece.trim_end();
        // Microsoft's C library prints `-nan(ind)`, and used to print `1.#QNAN`, `-1.#IND` and `1.#INF`.
        let is_not_finite =
            word.contains(".#") || word.contains("nan(") || word.parse::<f64>().is_ok_and(|value| !value.is_finite());
        finite += if is_not_finite { "0.0" } else { word };
        finite += &piece[word.len()..];
    }
    finite.into()
}

pub(in crate::files::read) fn read(bytes: &[u8], options: &ReadOptions) -> Result<Content> {
    let is_binary = bytes.windows(b"format binary".len()).take(4096).any(|window| window == b"format binary");
    let text = if is_binary { None } else { Some(with_finite_numbers(decode(bytes)?)) };
    let bytes = text.as_ref().map_or(bytes, |text| text.trim_start().as_bytes());
    let broken = |error: ParseError| {
        let cause = error.to_string().split_whitespace().take(40).collect::<Vec<_>>().join(" ");
        Error::invalid(format!("the PLY mesh is broken: {cause}"))
    };
    let (parser, mut reader) = (Parser::<Corners>::new(), Reader::new(bytes));
    let header = parser.read_header(&mut reader).map_err(broken)?;
    if header.elements.values().fold(0, |sum: usize, element| sum.saturating_add(element.count)) > bytes.len() {
        return Err(Error::invalid("the PLY mesh declares more elements than the file has"));
    }
    let payload = parser.read_payload(&mut reader, &header).map_err(broken)?;
    if !reader.into_inner().trim_ascii().is_empty() {
        return Err(Error::invalid("the PLY mesh has more than its header declares"));
    }
    let vertices = payload
        .get("vertex")
        .ok_or_else(|| Error::Missing { what: "the element `vertex` of the PLY mesh".to_owned() })?
        .len();
    let locate = |polygon: usize, cause: String| {
        Error::invalid(format!("face or edge {polygon} of the PLY mesh, counted from 0, {cause}"))
    };
    let mut polygons = Lists::default();
    for (kind, elements) in &payload {
        let is_polygon = kind == "face" || kind == "edge";
        for Corners(corners) in elements.iter().filter(|corners| is_polygon || !corners.0.is_empty()) {
            if !is_polygon {
                return Err(Error::invalid(format!(
                    "the PLY mesh has elements {}; only faces and edges are read",
                    crate::text::excerpt(kind)
                )));
            } else if corners.is_empty() || corners.iter().any(|&v| v as usize >= vertices) {
                return Err(locate(
                    polygons.len(),
                    format!("needs vertices from among the {vertices}, counted from 0"),
                ));
            }
            polygons.push_slice(corners);
        }
    }
    super::space(0, vertices, polygons, options, &locate)
}
