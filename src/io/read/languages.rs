//! What programming languages print around a list: prompts, comments, types and wrappers.
//!
//! They are taken out line by line, so that each line keeps its number. What is left is plain lists or a table.

use regex_lite::{Captures, Regex};

use super::source::{Source, excerpt};
use crate::{Result, budget};

/// Of Sage, Python, IPython, GAP, Macaulay2, Mathematica, Julia, MATLAB, R and polymake.
const PROMPT: &str =
    r"^\s*(sage:|\.\.\.\.:|>>>|\.\.\.( |$)|In ?\[\d+\]:=?|gap>|i\d+ :|julia>|octave:\d+>|>>?( |$)|(topaz|polytope) >)";
/// A command that defines a list, prints a variable, or asks for faces or relations.
const GIVES_FACETS: &str = r"(?i)^\s*([\w.$]+\s*(:?=|<-)\s*)?((print|Print|disp)\s*\(\s*)?([\w$]+\s*\)?\s*;*\s*$|([\w.]+\s*\(?\s*)?[\[{])|facet|maximal_(faces|cells)|cover(ing)?_?relations|edges|edgelist|simplices|simplicial_?complex|^\s*([\w.]+\s*<-\s*)?list\(";
const OTHER_MEANING: &str = r"(?i)non_?faces|ideal\b|ideal_|f_?vector|facet_?(graph|number)";

/// A text that must occur, a pattern, and what replaces it.
const RULES: &[(&str, &str, &str)] = &[
    // Lines that set things up.
    ("import ", r"^\s*(import |from \S+ import ).*", ""),
    ("using ", r"^\s*using \w.*", ""),
    ("library(", r"^\s*library\(.*", ""),
    ("Package", r"^\s*(needs|load|Load)Package\b.*", ""),
    ("=", r"^\s*\w+\s*=\s*(QQ|ZZ|RR|kk)\s*(/\s*\d+\s*)?\[[^\]]*\]\s*;?", ""),
    ("%", r"(^|[\s;\]}])%.*", "$1"),
    ("//", r"(^|\s)//.*", ""),
    ("return", r"^\s*return\b", ""),
    ("Out", r"^\s*Out ?\[\d+\](//\w+)?\s*[:=]", ""),
    ("<-", r"^(\s*[\w.]+\s*)<-", "$1="),
    // Sage, numpy and networkx.
    ("Set of elements of", r"Set of elements of", ""),
    ("(", r"\b((np|numpy)\.\w+\d_?|Integer)\(\s*([^()\[\],]*)\)", "$3"),
    ("=", r#",\s*(dtype|is_mutable|is_immutable|maximality_check|cover_relations)\s*=\s*[\w.'"<]+"#, ""),
    ("dtype", r"^\s*dtype=\w+", ""),
    // The view of a multigraph's edges has a key after the two ends, which would pass for a third vertex.
    ("View(", r"\b((In|Out)?Edge|\w*EdgeData)View\(", "list("),
    ("{", r"(\w)\s+\{\s*('[^{}]*:[^{}]*)?\}\s*$", "$1"),
    ("{", r",\s*\{\s*('[^{}]*:[^{}]*)?\}\s*\)", ")"),
    // Julia and MATLAB.
    (":", r"^\s*(\d+-element|\d+×\d+) [\w.]+\{.*:\s*$", ""),
    ("[", r"\b(U?Int\d*|Any|(Vector|Set|Array|Tuple)\{[\w{}, ]*\})\[", "["),
    ("=", r"^\s*(\w+)\s*=\s*(\d+×\d+)?\s*$", ""),
    ("...", r"([;,])\s*\.\.\.\s*$", "$1"),
    // R.
    ("c(", r"\bc\(", "("),
    ("rbind(", r"\brbind\(", "list("),
    ("L", r"\b(\d+)L\b", "$1"),
    (":", r"([(,]\s*)(\d+):(\d+)\b", "$1[$2..$3]"),
    ("[,", r"^\s*\[,1\](\s+\[,\d+\])*\s*$", ""),
    (",]", r"^\s*\[\d+,\]", ""),
    // Mathematica.
    ("[{", r"\b(Simplex|Triangle|Tetrahedron|Line)\[(\{[^\[\]]*\})\]", "$2"),
    ("Edge[", r"\b(Undirected|Directed)Edge\[([^\[\]]*)\]", "{$2}"),
    ("Edge]", r"(\w+)\s*\\\[(Undirected|Directed)Edge\]\s*(\w+)", "{$1, $3}"),
    ("<->", r"(\w+)\s*<->\s*(\w+)", "{$1, $2}"),
];

fn regex(pattern: &str) -> Regex {
    Regex::new(pattern).expect("the patterns are valid")
}

/// The text without all that, or `None` if it has none of it.
pub(super) fn cleaned(source: &Source) -> Result<Option<String>> {
    let original: Vec<&str> = source.text().lines().collect();
    let mut lines: Vec<String> =
        without_block_comments(source.text()).lines().map(|line| line.replace('\u{a0}', " ")).collect();
    lines.resize(original.len(), String::new());
    take_from_transcript(&mut lines).map_err(|(line, cause)| source.error(original[line], cause))?;
    for &(needed, pattern, replacement) in RULES {
        let mut compiled = None;
        for line in lines.iter_mut().filter(|line| line.contains(needed)) {
            budget::step(16 * line.len());
            *line = compiled.get_or_insert_with(|| regex(pattern)).replace_all(line, replacement).into_owned();
        }
    }
    take_from_r_list(&mut lines);
    take_from_macaulay2_row(&mut lines).map_err(|(line, cause)| source.error(original[line], cause))?;
    let is_changed = lines.iter().ne(&original);
    let text = lines.join("\n");
    Ok(with_rows_in_brackets(&text).or(is_changed.then_some(text)))
}

/// Mathematica's, C's and Macaulay2's.
fn without_block_comments(text: &str) -> String {
    let mut text = text.to_owned();
    for (start, pattern) in [("(*", r"(?s)\(\*.*?\*\)"), ("/*", r"(?s)/\*.*?\*/"), ("-*", r"(?s)-\*.*?\*-")] {
        if text.contains(start) {
            text = regex(pattern)
                .replace_all(&text, |comment: &Captures| "\n".repeat(comment[0].matches('\n').count()))
                .into_owned();
        }
    }
    text
}

/// A line by its position, and what is wrong with it.
type Fault = (usize, String);

/// Keeps the outputs of a transcript if they have data, and else its inputs.
fn take_from_transcript(lines: &mut [String]) -> Result<(), Fault> {
    let prompt = regex(PROMPT);
    let may_have_prompt = |line: &str| line.contains([':', '>']) || line.starts_with("...");
    let commands: Vec<Option<usize>> =
        lines.iter().map(|line| Some(prompt.find(Some(line).filter(|line| may_have_prompt(line))?)?.end())).collect();
    if commands.iter().all(Option::is_none) {
        return Ok(());
    }
    let (gives_facets, other_meaning) = (regex(GIVES_FACETS), regex(OTHER_MEANING));
    let data = regex(r"[\[({|]\s*[\[({\w'\x22-]|^\s*\d+[\s,]+\d");
    let mut kept = vec![false; lines.len()];
    let (mut start, mut doubtful) = (0, None);
    while start < lines.len() {
        let outputs = (start..lines.len()).find(|&i| commands[i].is_none()).unwrap_or(lines.len());
        let end = (outputs..lines.len()).find(|&i| commands[i].is_some()).unwrap_or(lines.len());
        // The last command that does not go on with the one before it.
        let command = (start..outputs)
            .rfind(|&i| !lines[i].trim_start().starts_with('.'))
            .map(|i| (i, &lines[i][commands[i].unwrap_or(0)..]));
        if lines[outputs..end].iter().any(|line| data.is_match(line)) {
            match command.filter(|(_, command)| !gives_facets.is_match(command) || other_meaning.is_match(command)) {
                Some((line, _)) => doubtful = doubtful.or(Some(line)),
                None => kept[outputs..end].fill(true),
            }
        }
        start = end;
    }
    let has_outputs = kept.contains(&true);
    if let Some(line) = doubtful.filter(|_| !has_outputs) {
        return Err((
            line,
            format!(
                "{} may print something other than facets; if it prints them, keep only its output",
                excerpt(&lines[line])
            ),
        ));
    }
    for ((line, command), is_kept) in lines.iter_mut().zip(commands).zip(kept) {
        match command {
            Some(end) if !has_outputs => _ = line.drain(..end),
            _ if is_kept => {}
            _ => line.clear(),
        }
    }
    Ok(())
}

/// R prints each entry of a list as `[[i]]`, and then `[1]` with its values, which may go on after `[j]`.
fn take_from_r_list(lines: &mut [String]) {
    if !lines.iter().any(|line| line.trim() == "[[1]]")
        || !lines.iter().any(|line| line.trim_start().starts_with("[1] "))
    {
        return;
    }
    let (heading, values) = (regex(r"^\s*\[\[\d+\]\]\s*$"), regex(r"^\s*\[(\d+)\] (.*)"));
    let mut entry = 0;
    for i in 0..lines.len() {
        let line = std::mem::take(&mut lines[i]);
        match values.captures(&line) {
            Some(found) if &found[1] == "1" => (entry, lines[i]) = (i, found[2].to_owned()),
            Some(found) => lines[entry] += &format!(" {}", &found[2]),
            None if heading.is_match(&line) => {}
            None => lines[i] = line,
        }
    }
}

/// Macaulay2 prints a complex as a row `| bc ac ab |` of monomials, without signs between the variables.
fn take_from_macaulay2_row(lines: &mut [String]) -> Result<(), Fault> {
    let is_complex =
        lines.iter().any(|line| line.contains(": SimplicialComplex") || line.contains("simplicialComplex |"));
    let Some(first) = lines.iter().position(|line| line.contains("= |") || line.contains("simplicialComplex |")) else {
        return Ok(());
    };
    let unsure =
        |why: &str| Err((first, format!("this row of Macaulay2 {why}; print `toString facets` of the complex")));
    if !is_complex {
        return unsure("may be facets or the generators of an ideal");
    }
    let Some(last) = (first..lines.len()).find(|&i| lines[i].trim_end().ends_with('|')) else {
        return unsure("has no end");
    };
    let variable = regex(r"[a-zA-Z](_\d+)?");
    let start = lines[first].find('|').unwrap_or(0);
    let name = lines[first][..start].replace("simplicialComplex", "");
    lines[first].drain(..start);
    for line in lines[first..=last].iter_mut().filter(|line| !line.trim_start().starts_with("--")) {
        let mut facets = String::new();
        for monomial in line.replace('|', " ").split_whitespace() {
            let variables: Vec<&str> = variable.find_iter(monomial).map(|found| found.as_str()).collect();
            if variables.concat() != monomial {
                return unsure("has a term that is no product of variables");
            }
            facets += &format!("{{{}}},", variables.join(","));
        }
        *line = facets;
    }
    lines[first].insert_str(0, &format!("{name} {{"));
    lines[last].push('}');
    Ok(())
}

/// A matrix `[1 2; 2 3]` of MATLAB or Julia, and a cell array with semicolons, as lists of lists.
fn with_rows_in_brackets(text: &str) -> Option<String> {
    if !text.contains(['[', '{']) {
        return None;
    }
    let as_rows = |found: &Captures| {
        let inside = &found[2];
        // Without a semicolon or a name, lines in brackets may be one long list that was wrapped.
        if !inside.contains(';') && (found[1].is_empty() || inside.contains(',') || !inside.trim().contains('\n')) {
            return found[0].to_owned();
        }
        let row = |row: &str| if row.trim().is_empty() { String::new() } else { format!("[{row}],") };
        let lines: Vec<String> = inside.split('\n').map(|line| line.split(';').map(row).collect()).collect();
        format!("{}[{}]", &found[1], lines.join("\n"))
    };
    let matrices = regex(r"(=\s*|)\[([^\[\]{}()#]*)\]").replace_all(text, as_rows);
    let cells = regex(r"\]\s?;(\s*)\[").replace_all(&matrices, |found: &Captures| {
        if text.contains('{') { format!("],{}[", &found[1]) } else { found[0].to_owned() }
    });
    (cells != text).then(|| cells.into_owned())
}
