"""Graphs, the facets of a complex, and the elements and relations of a poset."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from .._errors import InputError, WrongTypeError
from .context import Context, located
from .items import in_any_order, in_order
from .kinds import GRAPHS_AND_POSETS, Kind, kind_of, refuse
from .matrices import integer_table
from .names import Nodes, are_simple, as_printed, by_parts, check_no_mask, text_of


@dataclass(frozen=True)
class Graph:
    """The ends of the edges. Their weights and other attributes are no part of a space."""

    # None for a view of the edges alone.
    nodes: Sequence[Any] | None
    edges: Sequence[tuple[Any, Any]]
    is_directed: bool

    def check_no_parallel_edges(self, *, directed: bool) -> None:
        seen = set()
        for a, b in self.edges:
            ends = (a, b) if directed else frozenset((a, b))
            if ends in seen:
                raise InputError(
                    f"the graph has parallel edges between {a!r} and {b!r}, which a complex or a poset cannot have;"
                    " subdivide one, or drop it"
                )
            seen.add(ends)


def graph(value: Any) -> Graph | None:
    match kind_of(value):
        case Kind.NETWORKX_GRAPH:
            return Graph(list(value.nodes), ends(value.edges()), value.is_directed())
        case Kind.NETWORKX_EDGES:
            return Graph(None, ends(value), type(value).__name__.startswith(("Out", "In")))
        case Kind.SAGE_GRAPH:
            return Graph(list(value), ends(value.edge_iterator()), value.is_directed())
        case Kind.SAGE_EDGES:
            return Graph(None, ends(value), value._graph.is_directed())
        case Kind.SAGE_POSET:
            return Graph(list(value), ends(value.cover_relations()), is_directed=True)
    return None


def ends(edges: Any) -> list[tuple[Any, Any]]:
    return [(edge[0], edge[1]) for edge in edges]


def check_columns(value: Any) -> None:
    """A table of edges, as networkx makes it, may have columns that are no ends."""
    if kind_of(value) is Kind.FRAME:
        columns = list(value.columns)
        if "source" in columns and "target" in columns and columns != ["source", "target"]:
            raise InputError(f'a table of edges has the columns {columns}; give `table[["source", "target"]]`')


def facets(value: Any, context: Context) -> Any:
    kind = kind_of(value)
    if kind is Kind.SIMPLEX_TREE:
        return tuple([tuple(map(int, simplex)) for simplex, _ in value.get_simplices()])
    if kind is Kind.SAGE_COMPLEX:
        return named_rows([list(facet) for facet in value.facets()], Nodes(as_printed))
    if kind is Kind.SAGE_POSET:
        refuse("facets", value, "the complex of its chains is `Poset(…).order_complex()`")
    if found := graph(value):
        return facets_of_graph(found)
    if table := integer_table(value, "iu"):
        return table
    check_columns(value)
    # A mask fills up the short rows of a table.
    rows = [in_any_order(row) for row in in_any_order(value)]
    if not are_simple(itertools.chain.from_iterable(rows)):
        rows = [[vertex for vertex in row if kind_of(vertex) is not Kind.MASKED] for row in rows]
        check_no_mask(itertools.chain.from_iterable(rows))
    return named_rows(rows, Nodes(by_parts))


def facets_of_graph(found: Graph) -> Any:
    for a, b in found.edges:
        if len({a, b}) == 1:
            raise InputError(f"the graph has a loop at {a!r}, which a complex cannot have; subdivide it, or drop it")
    found.check_no_parallel_edges(directed=False)
    if found.nodes is None:
        return named_rows(found.edges, Nodes(by_parts))
    return named_rows([*((node,) for node in found.nodes), *found.edges], Nodes(as_printed))


def named_rows(rows: Sequence[Sequence[Any]], nodes: Nodes) -> tuple[tuple[Any, ...], ...]:
    if are_simple(itertools.chain.from_iterable(rows)):
        return tuple(map(tuple, rows))
    return tuple([tuple(map(nodes.add, row)) for row in rows])


def pairs(relations: Any) -> Sequence[Sequence[Any]]:
    """The pairs (lower, upper). Each node of a graph is related to itself, so that none is dropped."""
    if found := graph(relations):
        if not found.is_directed:
            raise WrongTypeError("an undirected graph has no order; `SimplicialComplex(graph)` is the graph as a space")
        found.check_no_parallel_edges(directed=True)
        return [*found.edges, *((node, node) for node in found.nodes or ())]
    check_columns(relations)
    context = Context()
    try:
        listed = [in_order(pair, context) for pair in in_any_order(relations)]
    except InputError as error:
        raise located("the argument `relations`", error) from None
    context.check()
    return listed


def poset(elements: Any, relations: Any) -> tuple[Any, Any]:
    """The names of the elements and of the pairs. If the elements are a graph, its arrows are pairs too."""
    whole, related = graph(elements), pairs(relations)
    if whole and whole.nodes is not None:
        nodes, labels, related = Nodes(as_printed), whole.nodes, [*pairs(elements), *related]
    elif whole and not related:
        refuse("the elements of a poset", elements, "`Poset.from_relations` takes the arrows of a graph")
    else:
        nodes, labels = Nodes(by_parts), in_any_order(elements)
        check_no_mask(labels)
    if are_simple(itertools.chain(labels, *related)):
        return labels, related
    return [nodes.add(label) for label in labels], [tuple(map(nodes.find, pair)) for pair in related]


def generated_poset(relations: Any) -> tuple[Any, Any]:
    """The same for the poset on the elements that some pairs mention."""
    if kind_of(relations) in GRAPHS_AND_POSETS:
        return poset(relations, ())
    named = named_rows(pairs(relations), Nodes(by_parts))
    return first_of_each_name(itertools.chain.from_iterable(named)), named


def first_of_each_name(spellings: Any) -> list[Any]:
    first: dict[str, Any] = {}
    for spelling in spellings:
        first.setdefault(text_of(spelling), spelling)
    return list(first.values())
