//! Supports, Morse theory, and Hasse diagrams.

use super::common::*;
use crate::microlocal::{Barcode, Filtration, Kind, Microsupport, Morse, MorseTable};
use crate::persistence::ConleyComplex;
use crate::render::Hasse;

table! {
    "Derived" {
        /// The elements at which the costalk ("shriek") or the stalk ("star") is not zero.
        support(this: Derived<F>, kind: Kind) -> Subset => this.support(kind);
        /// The two discrete microsupports.
        microsupport(this: Derived<F>) -> Microsupport<F> => this.microsupport()?;
        /// The microlocal strata.
        stratification(this: Derived<F>) -> Vec<LocallyClosed> => this.stratification();
        /// The Morse theory of this object along a function.
        morse(this: Derived<F>, function: MonotoneMap) -> Morse<F> => this.morse(&function)?;
    }
    "Microsupport" {
        /// The local cohomology of a locally closed set.
        cohomology(this: Arc<Microsupport<F>>, kind: Kind, set: LocallyClosed) -> GradedDimension => this.cohomology(kind, &set)?;
        /// Whether that is not zero.
        contains(this: Arc<Microsupport<F>>, kind: Kind, set: LocallyClosed) -> bool => this.contains(kind, &set)?;
        /// Whether the set is in the strict microsupport.
        contains_strictly(this: Arc<Microsupport<F>>, kind: Kind, set: LocallyClosed) -> bool => this.contains_strictly(kind, &set)?;
        /// The intervals that it contains, by their ends.
        intervals(this: Arc<Microsupport<F>>, kind: Kind) -> Vec<(Element, Element)> => this.intervals(kind);
        /// All the sets that it contains, on a small poset.
        sets(this: Arc<Microsupport<F>>, kind: Kind) -> Vec<LocallyClosed> => this.sets(kind)?;
    }
    "Morse" {
        /// The function.
        function(this: Arc<Morse<F>>) -> MonotoneMap => this.function().clone();
        /// The critical levels, each with the local cohomology of its fibre.
        critical(this: Arc<Morse<F>>, kind: Kind) -> Pairs<Element, GradedDimension> => Pairs(this.critical(kind));
        /// The cohomology of a filtration at a level.
        cohomology(this: Arc<Morse<F>>, filtration: Filtration, level: Name) -> GradedDimension => this.cohomology(filtration, level)?;
        /// The map of a filtration between two levels, in a degree.
        map(this: Arc<Morse<F>>, filtration: Filtration, lower: Name, upper: Name, degree: Degree) -> Matrix<F>
            => this.map(filtration, lower, upper, degree)?;
        /// The barcode of a filtration. The target of the function must be a chain.
        barcode(this: Arc<Morse<F>>, filtration: Filtration) -> Barcode => this.barcode(filtration)?;
        /// The table of all the levels.
        table(this: Arc<Morse<F>>) -> MorseTable => this.table();
        /// The two sides of the Morse inequalities, as `total` and `critical`, and whether they `hold`.
        inequalities(this: Arc<Morse<F>>, kind: Kind) -> Record => {
            let sides = this.inequalities(kind);
            record! { total: sides.global().clone(), critical: sides.critical().clone(), hold: sides.hold() }
        };
    }
    "MorseTable" {
        /// For each `level`: `shriek` and `star` of its fibre, `sublevel_shriek`, `sublevel_star` and `superlevel_star`.
        rows(this: Arc<MorseTable>) -> Vec<Record> => this.rows().iter().cloned().map(|row| record! {
            level: row.level,
            shriek: row.shriek,
            star: row.star,
            sublevel_shriek: row.sublevel_shriek,
            sublevel_star: row.sublevel_star,
            superlevel_star: row.superlevel_star,
        }).collect();
        /// LaTeX for a paper.
        to_latex(this: Arc<MorseTable>) -> String => this.to_latex();
    }
    "MorseBarcode" {
        /// The target of the function.
        levels(this: Arc<Barcode>) -> Poset => this.levels().clone();
        /// Each bar's `degree`, and the positions of the `first` and the `last` level at which it lives.
        bars(this: Arc<Barcode>) -> Vec<Record> => this.bars().iter().map(|bar| record! {
            degree: bar.degree, first: bar.positions.start, last: bar.positions.end - 1,
        }).collect();
        /// An SVG document.
        to_svg(this: Arc<Barcode>) -> String => this.to_svg()?;
    }
    "Hasse" {
        /// The plain diagram of a poset.
        new(space: Poset) -> Hasse => Hasse::new(&space);
        /// The Morse sets with their Conley indices.
        conley_morse_graph(conley: Arc<ConleyComplex<F>>) -> Hasse => Hasse::conley_morse_graph(&conley)?;
        /// The same with a title.
        title(this: Hasse, title: String) -> Hasse => this.title(title);
        /// The same with the stalks of an object under the names.
        stalks(this: Hasse, object: InjectiveComplex<F>) -> Hasse => this.stalks(&object)?;
        /// The same with the multiplicities of an object under the names.
        multiplicities(this: Hasse, object: Derived<F>) -> Hasse => this.multiplicities(&object)?;
        /// The same with the intervals of a microsupport.
        microsupport(this: Hasse, microsupport: Arc<Microsupport<F>>, kind: Kind) -> Hasse => this.microsupport(&microsupport, kind)?;
        /// The same, coloured by the strata of an object.
        strata(this: Hasse, object: Derived<F>) -> Hasse => this.strata(&object)?;
        /// The same with the fibres of a function.
        levels(this: Hasse, function: MonotoneMap) -> Hasse => this.levels(&function)?;
        /// The same, coloured by the critical levels.
        morse(this: Hasse, morse: Arc<Morse<F>>) -> Hasse => this.morse(&morse)?;
        /// An SVG document.
        to_svg(this: Arc<Hasse>) -> String => this.to_svg()?;
        /// The diagram for Graphviz, at any size.
        to_dot(this: Arc<Hasse>) -> String => this.to_dot();
    }
}
