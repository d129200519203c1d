"""What a parameter is, for the names that mean the same throughout the table."""

from .members import Member, Parameter

BY_NAME = {
    "base": "The grade at which t is 0.",
    "cells": "A simplicial complex, or a `CellComplex`.",
    "complex": "A simplicial complex.",
    "degree": "The degree.",
    "direction": "A number for each parameter.",
    "element": "An element, by its name or by the value that it was made from.",
    "elements": "The elements, by their names or by the values that they were made from.",
    "f": "A monotone map.",
    "field": "The field of coefficients, such as `GF(2)` or `QQ`.",
    "filtration": "The cohomology with support in the sublevel sets, or of those sets, or of the superlevel sets.",
    "functor": "A functor.",
    "grades": "A poset of grades.",
    "i": "The inclusion of a locally closed set, as `Subset.inclusion` gives it.",
    "kind": '"shriek" for the !-version, which is made of costalks, or "star" for the *-version, made of stalks.',
    "morphism": "A morphism of D^b.",
    "next": "It starts where this one ends.",
    "object": "An object of D^b.",
    "p": "The column of the term.",
    "poset": "A poset, or a simplicial complex.",
    "power": "How often the Serre functor is applied. If this is negative, its inverse is.",
    "q": "The row of the term.",
    "scalar": "An element of the field: an integer, a fraction, or its text.",
    "set": "A locally closed set.",
    "sides": "The boxes, each as a pair (low, high) of integers for each axis.",
    "space": "A poset, or a simplicial complex.",
    "t": "A t-structure on the same poset.",
    "test": "A function that says whether an element is a member.",
}

BY_NAME_AND_TYPE = {
    ("element", "Element"): "An element, as `Poset.element` gives it.",
    ("other", "Derived"): "A second object B, on the same poset.",
    ("other", "Morphism"): "A second morphism, on the same poset.",
    ("source", "Derived"): "The object A that the morphisms start from.",
    ("target", "Derived"): "The object B that they go to, on the same poset.",
}


def description(member: Member, parameter: Parameter) -> str:
    known = BY_NAME_AND_TYPE.get((parameter.name, parameter.annotation)) or BY_NAME.get(parameter.name)
    if known is None:
        raise SystemExit(f"the doc of {member.path()} needs a line that starts with `{parameter.name}`:")
    return known
