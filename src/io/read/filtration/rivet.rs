//! RIVET's input files: the flags or labels at their top, and which reader takes the rest.

use super::{Format, Source, blocks, excerpt, simplices};
use crate::persistence::GradedComplex;
use crate::{Field, Result};

/// The first lines of the files of RIVET 1.0.
const OLD_TYPES: [&str; 4] = ["firep", "bifiltration", "points", "metric"];

/// The flags that change neither a bifiltration nor an FIRep. The last two are for point clouds and metrics.
const IGNORED: &str = "--xlabel --ylabel --homology -H --verbosity -V --numthreads --num_threads --format -f \
                       --binary --minpres --betti -b --bounds --koszul -k --maxdist --bifil";

fn is_flag(line: &str) -> bool {
    line.strip_prefix('-').is_some_and(|rest| rest.starts_with(|c: char| c == '-' || c.is_ascii_alphabetic()))
}

/// Whether the label of an axis starts with `[-]`, which may have spaces inside.
fn descends(label: &str) -> bool {
    let bracket = label.strip_prefix('[').and_then(|rest| rest.split_once(']'));
    bracket.is_some_and(|(direction, _)| direction.trim() == "-")
}

/// multipers writes a 0 before them for each higher dimension that it leaves out.
fn has_three_sizes(line: &str) -> bool {
    let mut sizes = line.split_whitespace().rev();
    sizes.nth(2).is_some() && sizes.all(|size| size == "0")
}

pub(super) fn starts(first_word: &str) -> bool {
    is_flag(first_word) || OLD_TYPES.contains(&first_word)
}

pub(super) fn read<'a, F: Field>(source: &'a Source<'a>, lines: &[&'a str]) -> Result<(GradedComplex<F>, Format)> {
    let mut is_reversed = [false; 2];
    let mut kind = None;
    let mut other_flag = None;
    let body = if is_flag(lines[0]) {
        let flags = lines.iter().take_while(|line| is_flag(line)).count();
        for &line in &lines[..flags] {
            match line.split_whitespace().collect::<Vec<_>>()[..] {
                ["--datatype" | "--type", name] if kind.is_none_or(|known| known == name) => kind = Some(name),
                ["--datatype" | "--type", _] => return Err(source.error(line, "the file is given a second type")),
                ["--xreverse"] => is_reversed[0] = true,
                ["--yreverse"] => is_reversed[1] = true,
                ["--xbins" | "--ybins" | "-x" | "-y", "0"] => {}
                // RIVET's other functions reverse the first parameter, even of a file that has no use for them.
                ["--function", name, ..] if name == "user" || name.starts_with("gaussian[") => {}
                [flag, ..] if IGNORED.split(' ').any(|ignored| ignored == flag) => {}
                _ => other_flag = other_flag.or(Some(line)),
            }
        }
        &lines[flags..]
    } else {
        let [name, x_label, y_label, body @ ..] = lines else {
            return Err(source.error(lines[0], "the file ends before the labels of its two axes"));
        };
        if let Some(cell) = [x_label, y_label]
            .into_iter()
            .find(|label| label.contains(';') && label.starts_with(|c: char| c.is_ascii_digit() || c == '-'))
        {
            return Err(source.error(cell, format!("`{name}` must be followed by two labels, but this line is a cell")));
        }
        kind = Some(name);
        is_reversed = [x_label, y_label].map(|label| descends(label));
        body
    };

    let format = match kind {
        Some("firep") => Format::Firep,
        Some("bifiltration") => Format::Bifiltration,
        Some(name) => {
            return Err(source.error(
                name,
                format!("of RIVET's types only `firep` and `bifiltration` are read, not {}", excerpt(name)),
            ));
        }
        None => {
            return Err(source.error(lines[0], "the flags must have `--datatype firep` or `--datatype bifiltration`"));
        }
    };
    if let Some(flag) = other_flag {
        return Err(source.error(
            flag,
            format!("the flag {} is not supported; grades are taken exactly as they are", excerpt(flag)),
        ));
    }
    let complex = match (format, body) {
        (Format::Bifiltration, _) => simplices::read(source, &is_reversed, body)?,
        (_, [sizes, cells @ ..]) if has_three_sizes(sizes) => blocks::read(source, format, &is_reversed, sizes, cells)?,
        _ => {
            return Err(
                source.error(body.first().unwrap_or(&lines[lines.len() - 1]), "an FIRep starts with its three sizes")
            );
        }
    };
    Ok((complex, format))
}
