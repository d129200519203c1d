//! fzz's format: a line for each insertion or deletion, perhaps after one with their number.

use super::{Source, excerpt, natural};
use crate::persistence::Zigzag;
use crate::{Result, counted};

/// The number of steps, if the first line gives it, and the lines of the steps.
fn count_and_steps<'a>(lines: &'a [&'a str]) -> (Option<usize>, &'a [&'a str]) {
    let count = lines[0].parse().ok();
    (count, &lines[usize::from(count.is_some())..])
}

pub(super) fn starts(lines: &[&str]) -> bool {
    let (_, steps) = count_and_steps(lines);
    matches!(steps.first().and_then(|step| step.split_whitespace().next()), Some("i" | "d"))
}

pub(super) fn read(source: &Source, lines: &[&str]) -> Result<Zigzag> {
    let (count, steps) = count_and_steps(lines);
    if let Some(count) = count.filter(|&count| count != steps.len()) {
        let cause = format!("this line announces {}, but the file has {}", counted(count, "step"), steps.len());
        return Err(source.error(lines[0], cause));
    }
    let mut zigzag = Zigzag::new();
    let mut vertices = Vec::new();
    for line in steps {
        let mut words = line.split_whitespace();
        let change = words.next();
        if !matches!(change, Some("i" | "d")) {
            return Err(source.error(line, format!("a step starts with `i` or `d`, but this is {}", excerpt(line))));
        }
        for word in words {
            vertices.push(natural(source, word, "the number of a vertex")?);
        }
        let changed =
            if change == Some("i") { zigzag.insert(vertices.drain(..)) } else { zigzag.delete(vertices.drain(..)) };
        changed.map_err(|error| source.error(line, error.to_string()))?;
    }
    Ok(zigzag)
}
