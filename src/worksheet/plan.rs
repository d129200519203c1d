//! All the definitions, checked and put in order, and their evaluation.

use std::path::{Path, PathBuf};

use super::definition::{Definition, Names};
use super::node::Node;
use super::values::{Computed, Job, Section, Sort, Space, Values};
use super::{Answers, Worksheet, maps, morphisms, objects, output, questions, spaces};
use crate::budget::Budget;
use crate::{Error, Field, Result};

struct Step<'a> {
    place: Place<'a>,
    needs: Vec<usize>,
    job: Job<'a, Computed>,
}

#[derive(Clone, Copy)]
struct Place<'a> {
    section: Section,
    name: &'a str,
    node: Node<'a>,
}

impl Place<'_> {
    fn title(self) -> String {
        format!("{} `{}`", self.section.noun(), self.name)
    }

    fn blame(self, error: Error) -> Error {
        self.node.locate(error).within(self.title())
    }
}

pub(super) struct Plan<'a> {
    steps: Vec<Step<'a>>,
    /// The questions and what they need, each after its needs.
    order: Vec<usize>,
    inputs: Vec<PathBuf>,
    folder: &'a Path,
}

impl<'a> Plan<'a> {
    pub(super) fn new(sheet: &'a Worksheet, read: Reader) -> Result<Self> {
        let (mut places, mut names) = (Vec::new(), Names::default());
        for section in Section::ALL {
            for (name, node) in sheet.root().optional(section.key(), Node::entries)?.into_iter().flatten() {
                let place = Place { section, name, node };
                if section == Section::Morphisms && names.contains_key(&(Section::Objects, name)) {
                    return Err(place.blame(Error::invalid("an object has the same name")));
                }
                names.insert((section, name), places.len());
                places.push(place);
            }
        }
        let (mut steps, mut inputs) = (Vec::new(), Vec::from_iter(sheet.path.clone()));
        for place in places {
            let mut definition = Definition::new(place.node, &names, &sheet.folder, sheet.field);
            let job = read(place.section, &mut definition);
            inputs.append(&mut definition.inputs);
            steps.push(Step { place, needs: definition.needs, job: job.map_err(|error| error.within(place.title()))? });
        }
        // A circle is an error even where no question leads to it.
        sort(&steps, 0..steps.len())?;
        let order = sort(&steps, (0..steps.len()).filter(|&i| steps[i].place.section == Section::Ask))?;
        Ok(Plan { steps, order, inputs, folder: &sheet.folder })
    }

    pub(super) fn run(&self, progress: &mut dyn FnMut(&str), found: &mut Answers) -> Result<()> {
        let steps = || self.order.iter().map(|&i| (i, &self.steps[i]));
        let mut files = output::Files::new(self.folder, &self.inputs);
        let mut last_use = vec![0; self.steps.len()];
        for (i, Step { place, needs, .. }) in steps() {
            needs.iter().for_each(|&need| last_use[need] = i);
            if let (Section::Ask, Some(file)) = (place.section, place.node.get("file")) {
                files.claim(file.name()?).map_err(|error| place.blame(error))?;
            }
        }
        let mut values = Values(self.steps.iter().map(|_| None).collect());
        for (i, Step { place, needs, job }) in steps() {
            progress(&place.title());
            // A budget of its own turns a refusal into an error here, where the definition is known.
            let computed = Budget::new().run(|| job(&values)).map_err(|error| place.blame(error))?;
            if let Computed::Space(Space { file: Some((reading, warnings)), .. }) = &computed {
                found.read.push((place.name.to_owned(), reading.clone()));
                found.warnings.extend(warnings.iter().map(|warning| (place.name.to_owned(), warning.clone())));
            }
            match computed {
                Computed::Answer(answer) => found.answers.push((place.name.to_owned(), answer)),
                value => values.0[i] = Some(value),
            }
            needs.iter().filter(|&&need| last_use[need] == i).for_each(|&need| values.0[need] = None);
        }
        files.write(found.answers.iter_mut().filter_map(|(_, answer)| answer.file.take()))
    }
}

/// [`read`], over one field.
pub(super) type Reader = for<'a> fn(Section, &mut Definition<'a, '_>) -> Result<Job<'a, Computed>>;

pub(super) fn read<'a, F: Field>(section: Section, definition: &mut Definition<'a, '_>) -> Result<Job<'a, Computed>> {
    match section {
        Section::Spaces => spaces::read(definition).map(erase),
        Section::Maps => maps::read(definition).map(erase),
        Section::Objects => objects::read::<F>(definition).map(erase),
        Section::Morphisms => morphisms::read::<F>(definition).map(erase),
        Section::Ask => questions::read::<F>(definition).map(erase),
    }
}

fn erase<'a, T: Sort>(job: Job<'a, T>) -> Job<'a, Computed> {
    Box::new(move |values| job(values).map(T::wrap))
}

/// The `roots` and all that they need, each after its needs. Chains may be long, so it keeps its own stack.
fn sort(steps: &[Step<'_>], roots: impl Iterator<Item = usize>) -> Result<Vec<usize>> {
    let (mut started, mut done, mut order) = (vec![false; steps.len()], vec![false; steps.len()], Vec::new());
    for root in roots {
        let mut stack = if done[root] { Vec::new() } else { vec![(root, steps[root].needs.iter())] };
        while let Some((i, needs)) = stack.last_mut() {
            started[*i] = true;
            match needs.find(|&&need| !done[need]) {
                Some(&need) if started[need] => {
                    let circle = stack.iter().map(|(i, _)| *i).skip_while(|&i| i != need);
                    let mut names: Vec<_> =
                        circle.chain([need]).map(|i| format!("`{}`", steps[i].place.name)).collect();
                    if names.len() > 12 {
                        names.splice(6..names.len() - 5, ["…".to_owned()]);
                    }
                    let cause = format!("the definition is circular: {}", names.join(" needs "));
                    return Err(steps[need].place.blame(Error::invalid(cause)));
                }
                Some(&need) => stack.push((need, steps[need].needs.iter())),
                None => {
                    done[*i] = true;
                    order.push(*i);
                    stack.pop();
                }
            }
        }
    }
    Ok(order)
}
