//! Supports, Morse theory, and Hasse diagrams.

use super::common::*;
use crate::microlocal::{Barcode, Filtration, Kind, Microsupport, Morse, MorseTable};
use crate::persistence::ConleyComplex;
use crate::render::Hasse;
use crate::runtime::dynamic::records::{DiscreteBar, MorseInequalities, MorseRow};

table! {
    "Derived" {
        /// The set of the elements at which the costalk or the stalk is not zero.
        support(this: Derived<F>, kind: Kind) -> Subset => this.support(kind);
        /// The two discrete microsupports.
        microsupport(this: Derived<F>) -> Microsupport<F> => this.microsupport()?;
        /// Connected, locally closed strata on which every cohomology sheaf is locally constant. The open ones come
        /// first.
        stratification(this: Derived<F>) -> Vec<LocallyClosed> => this.stratification();
        /// The Morse theory of this object along a function.
        /// `function`: A monotone map from its poset, usually to a chain.
        morse(this: Derived<F>, function: MonotoneMap) -> Morse<F> => this.morse(&function)?;
    }
    "Microsupport" {
        /// The dimensions of the local cohomology of a locally closed set.
        cohomology(this: Arc<Microsupport<F>>, kind: Kind, set: LocallyClosed) -> GradedDimension => this.cohomology(kind, &set)?;
        /// Whether a locally closed set is in the microsupport, which means that it has local cohomology.
        contains(this: Arc<Microsupport<F>>, kind: Kind, set: LocallyClosed) -> bool => this.contains(kind, &set)?;
        /// Whether some locally closed subset of a set has local cohomology.
        contains_strictly(this: Arc<Microsupport<F>>, kind: Kind, set: LocallyClosed) -> bool => this.contains_strictly(kind, &set)?;
        /// The ends of each interval that is in the microsupport, single elements included.
        intervals(this: Arc<Microsupport<F>>, kind: Kind) -> Vec<(Element, Element)> => this.intervals(kind);
        /// All the locally closed sets in the microsupport. The poset may have at most 20 elements.
        sets(this: Arc<Microsupport<F>>, kind: Kind) -> Vec<LocallyClosed> => this.sets(kind)?;
    }
    "Morse" {
        /// The Morse function, as a monotone map.
        function(this: Arc<Morse<F>>) -> MonotoneMap => this.function().clone();
        /// The critical levels, each with the local cohomology of its fibre.
        critical(this: Arc<Morse<F>>, kind: Kind) -> Pairs<Element, GradedDimension> => Pairs(this.critical(kind));
        /// The dimensions of the cohomology of a filtration at a level.
        /// `level`: An element of the target of the function.
        cohomology(this: Arc<Morse<F>>, filtration: Filtration, level: Name) -> GradedDimension => this.cohomology(filtration, level)?;
        /// The matrix of the map of a filtration between two levels. It goes down for "sublevel_star", and otherwise
        /// up.
        /// `lower`: The lower level.
        /// `upper`: The upper level.
        /// Refused if the first is not at or below the second.
        map(this: Arc<Morse<F>>, filtration: Filtration, lower: Name, upper: Name, degree: Degree) -> Matrix<F>
            => this.map(filtration, lower, upper, degree)?;
        /// The barcode of a filtration.
        /// Refused if the target of the function is not a chain.
        barcode(this: Arc<Morse<F>>, filtration: Filtration) -> Barcode => this.barcode(filtration)?;
        /// The table of the cohomology of the fibres and the filtrations, at all the levels.
        table(this: Arc<Morse<F>>) -> MorseTable => this.table();
        /// The two sides of the Morse inequalities, and whether they hold.
        inequalities(this: Arc<Morse<F>>, kind: Kind) -> MorseInequalities => {
            let sides = this.inequalities(kind);
            MorseInequalities { total: sides.global().clone(), critical: sides.critical().clone(), hold: sides.hold() }
        };
    }
    "MorseTable" {
        /// A row for each level.
        rows(this: Arc<MorseTable>) -> Vec<MorseRow> => this.rows().iter().cloned().map(|row| MorseRow {
            level: row.level,
            shriek: row.shriek,
            star: row.star,
            sublevel_shriek: row.sublevel_shriek,
            sublevel_star: row.sublevel_star,
            superlevel_star: row.superlevel_star,
        }).collect();
        /// LaTeX for the table.
        to_latex(this: Arc<MorseTable>) -> String => this.to_latex();
    }
    "MorseBarcode" {
        /// The chain of the levels, which is the target of the function.
        levels(this: Arc<Barcode>) -> Poset => this.levels().clone();
        /// The bars, with repeats.
        bars(this: Arc<Barcode>) -> Vec<DiscreteBar> => this.bars().iter().map(|bar| DiscreteBar {
            degree: bar.degree, first: bar.positions.start, last: bar.positions.end - 1,
        }).collect();
        /// A picture of the bars, as an SVG document.
        to_svg(this: Arc<Barcode>) -> String => this.to_svg()?;
    }
    "Hasse" {
        /// The plain diagram of a poset.
        new(space: Poset) -> Hasse => Hasse::new(&space);
        /// The diagram of the Morse sets with their Conley indices.
        /// `conley`: A Conley complex.
        /// Refused if its grades are not in a poset.
        conley_morse_graph(conley: Arc<ConleyComplex<F>>) -> Hasse => Hasse::conley_morse_graph(&conley)?;
        /// The same diagram with a title.
        /// `title`: The text above the diagram.
        title(this: Hasse, title: String) -> Hasse => this.title(title);
        /// The same diagram, with the stalks of an object under the names.
        stalks(this: Hasse, object: InjectiveComplex<F>) -> Hasse => this.stalks(&object)?;
        /// The same diagram, with the multiplicities of an object under the names.
        multiplicities(this: Hasse, object: Derived<F>) -> Hasse => this.multiplicities(&object)?;
        /// The same diagram, with the intervals of a microsupport marked.
        /// `microsupport`: The microsupports of an object on the poset.
        /// Refused if the diagram has strata or a Morse function already.
        microsupport(this: Hasse, microsupport: Arc<Microsupport<F>>, kind: Kind) -> Hasse => this.microsupport(&microsupport, kind)?;
        /// The same diagram, coloured by the strata of an object.
        /// Refused if the diagram has a microsupport or a Morse function already.
        strata(this: Hasse, object: Derived<F>) -> Hasse => this.strata(&object)?;
        /// The same diagram, with the value of a function at each element.
        /// `function`: A monotone map from the poset.
        /// Refused if the diagram has a microsupport or strata already.
        levels(this: Hasse, function: MonotoneMap) -> Hasse => this.levels(&function)?;
        /// The same diagram, coloured by the critical levels of a Morse function.
        /// `morse`: An object with its function.
        /// Refused if the diagram has a microsupport or strata already.
        morse(this: Hasse, morse: Arc<Morse<F>>) -> Hasse => this.morse(&morse)?;
        /// The diagram as an SVG document.
        to_svg(this: Arc<Hasse>) -> String => this.to_svg()?;
        /// The diagram for Graphviz, at any size.
        to_dot(this: Arc<Hasse>) -> String => this.to_dot();
    }
}
