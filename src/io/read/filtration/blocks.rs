//! scc2020, and RIVET's `firep`: a block of lines for each degree, from the highest down.

use std::ops::Range;

use super::cells::Cells;
use super::doubts::Blocks;
use super::{Format, Source, excerpt, natural};
use crate::injective::Grading;
use crate::linalg::Id;
use crate::persistence::{GradedComplex, positions_as_names};
use crate::{Field, Result, counted, limits};

pub(super) fn read_scc<'a, F: Field>(source: &'a Source<'a>, lines: &[&'a str]) -> Result<GradedComplex<F>> {
    if lines[0] != "scc2020" {
        return Err(source.error(lines[0], "`scc2020` must have its line to itself"));
    }
    let &[_, count, ref rest @ ..] = lines else {
        return Err(source.error(lines[0], "the file ends before the number of parameters"));
    };
    let parameters = natural(source, count, "a number of parameters")?;
    if !(1..=limits::PARAMETERS).contains(&parameters) {
        return Err(source.error(count, format!("the number of parameters must be from 1 to {}", limits::PARAMETERS)));
    }
    let (flag, sizes, body) = match *rest {
        [flag, sizes, ref body @ ..] | [sizes, flag, ref body @ ..] if flag.starts_with("--") => {
            (Some(flag), sizes, body)
        }
        [sizes, ref body @ ..] => (None, sizes, body),
        [] => return Err(source.error(count, "the file ends before the sizes of the blocks")),
    };
    let mut is_reversed = vec![false; parameters];
    if let Some(flag) = flag {
        let mut words = flag.split_whitespace();
        if words.next() != Some("--reverse") {
            return Err(source.error(flag, format!("the only flag of scc2020 is `--reverse`, not {}", excerpt(flag))));
        }
        for word in words {
            let no_parameter =
                || source.error(word, format!("there is no parameter {word}: they count from 1 to {parameters}"));
            let parameter = natural(source, word, "the number of a parameter")?.checked_sub(1);
            *parameter.and_then(|parameter| is_reversed.get_mut(parameter)).ok_or_else(no_parameter)? = true;
        }
    }
    read(source, Format::Scc, &is_reversed, sizes, body)
}

/// From the line that has the sizes of the blocks, and those of the cells.
pub(super) fn read<'a, F: Field>(
    source: &'a Source<'a>,
    format: Format,
    is_reversed: &'a [bool],
    line_of_sizes: &'a str,
    body: &[&'a str],
) -> Result<GradedComplex<F>> {
    let words = line_of_sizes.split_whitespace().rev();
    let sizes: Vec<usize> = words.map(|word| natural(source, word, "the size of a block")).collect::<Result<_>>()?;
    let total = sizes.iter().fold(0, |total: usize, &size| total.saturating_add(size));
    limits::check("the number of cells", total, limits::FACES)
        .map_err(|error| source.error(line_of_sizes, error.to_string()))?;
    if let Some(extra) = body.get(total) {
        return Err(source.error(
            extra,
            format!("the sizes of the blocks add up to {}, and this is one more", counted(total, "line")),
        ));
    }
    let lacks_lowest = sizes.len() > 1 && body.len() + sizes[0] == total;
    if body.len() < total && !lacks_lowest {
        let cause = format!(
            "the file ends here, after {} of the {total} lines that the sizes of its blocks add up to",
            body.len()
        );
        return Err(source.error(body.last().unwrap_or(&line_of_sizes), cause));
    }

    let grading = Grading::new((0..).zip(sizes.iter().copied()));
    let mut cells = Cells::new(source, is_reversed)?;
    let (mut unread, mut words) = (body, Vec::new());
    let (mut positions, mut has_coefficients) = (0, false);
    for (degree, &size) in (0..).zip(&sizes) {
        if degree == 0 && lacks_lowest {
            cells.push_ungraded(size);
            continue;
        }
        let (higher, block) = unread.split_at(unread.len() - size);
        let faces = grading.range(degree - 1);
        for line in block {
            let (grades, boundary) = grades_and_boundary(source, line, cells.parameters(), &mut words)?;
            cells.push_grades(grades)?;
            read_boundary(source, boundary, &faces, &mut cells)?;
            cells.end_cell(line);
            positions += boundary.len();
            has_coefficients = has_coefficients || line.contains(':');
        }
        unread = higher;
    }

    let boundaries = cells.boundaries();
    let warnings =
        Blocks { source, format, line_of_sizes, grading: &grading, boundaries, positions, has_coefficients }.doubts();
    cells.lacks_signs = !has_coefficients && F::characteristic() != 2;
    let mut complex = cells.finish(grading, positions_as_names())?;
    complex.warnings = warnings;
    Ok(complex)
}

/// The words of a cell's line, in two parts. They are kept in `words`, which serves for all lines.
fn grades_and_boundary<'a, 'w>(
    source: &Source,
    line: &'a str,
    parameters: usize,
    words: &'w mut Vec<&'a str>,
) -> Result<(&'w [&'a str], &'w [&'a str])> {
    words.clear();
    let values = match line.split_once(';') {
        Some((grades, boundary)) => {
            words.extend(grades.split_whitespace());
            let values = words.len();
            words.extend(boundary.split_whitespace());
            values
        }
        None => {
            words.extend(line.split_whitespace());
            parameters.min(words.len())
        }
    };
    // In one parameter only the first of several grades would count, so they show a wrong number of parameters.
    let has_several = parameters > 1 && values > 0 && values.is_multiple_of(parameters);
    if values != parameters && !has_several {
        let cause = format!("a grade has {}, but the line is {}", counted(parameters, "value"), excerpt(line));
        return Err(source.error(line, cause));
    }
    Ok(words.split_at(values))
}

fn read_boundary<F: Field>(source: &Source, words: &[&str], faces: &Range<usize>, cells: &mut Cells<F>) -> Result<()> {
    for &word in words {
        let (position, coefficient) =
            word.split_once(':').map_or((word, None), |(position, value)| (position, Some(value)));
        let position = natural(source, position, "a position in the next block")?;
        if faces.is_empty() {
            let cause = "this cell has a boundary, but no cells are below it; blocks go from the highest degree down";
            return Err(source.error(word, cause));
        } else if position >= faces.len() {
            let next_block = counted(faces.len(), "cell");
            return Err(source.error(
                word,
                format!("there is no position {position}: the next block has {next_block}, counted from 0"),
            ));
        }
        let coefficient = match coefficient {
            None => F::one(),
            Some(text) => match text.parse() {
                Ok(integer) => F::from_i64(integer),
                Err(_) => F::parse(text).map_err(|error| source.error(word, error.to_string()))?,
            },
        };
        cells.boundary.push(u32::at(faces.start + position), coefficient);
    }
    Ok(())
}
