//! Lists as programming languages print them.

use posheaf::Poset;
use posheaf::io::Format;

use crate::{assert_quietly_reads, facets, relations};

/// Each is a triangle with a tail.
pub const PRINTED: &[&str] = &[
    "sage: K = SimplicialComplex([[1,2,3],[3,4]])\nsage: K.facets()\n{(3, 4), (1, 2, 3)}\n",
    "sage: K = SimplicialComplex([[1,2,3],\n....: [3,4]])\n",
    "sage: K.facets()\nSet of elements of {(3, 4), (1, 2, 3)}",
    "sage:\u{a0}K.facets()\n{(3,\u{a0}4), (1, 2, 3)}",
    ">>> facets\n[[1, 2, 3], [3, 4]]\n>>> ",
    "In [3]: facets\nOut[3]: [(1, 2, 3), (3, 4)]",
    "import numpy as np\nfacets = [[1, 2, 3], [3, 4]]  # a comment\n",
    "[(np.int64(1), np.int64(2), np.int64(3)), (np.int32(3), np.int32(4))]",
    "array([list([1, 2, 3]), list([3, 4])], dtype=object)",
    "[array([1, 2, 3]), array([3, 4], dtype=int32)]",
    "gap> SCFacets(K);\n[ [ 1 .. 3 ], [ 3, 4 ] ]\n",
    "return [ [ 1, 2, 3 ], [ 3, 4 ] ];\n",
    "i2 : facets\n\no2 = {{1, 2, 3}, {3, 4}}\n\no2 : List\n",
    "(* Created with the Wolfram Language *)\n{{1, 2, 3}, {3, 4}}\n",
    "In[1]:= facets\n\nOut[1]= {Simplex[{1, 2, 3}], Line[{3, 4}]}",
    "% a cell array\nfacets = {[1 2 3]; [3 4]};",
    "julia> facets\n2-element Vector{Vector{Int64}}:\n [1, 2, 3]\n [3, 4]\n",
    "Set{Int64}[Set([2, 3, 1]), Set([4, 3])]",
    "facets <- list(c(1L, 2L, 3L), 3:4)",
    "[[1]]\n[1] 1 2 3\n\n[[2]]\n[1] 3 4\n",
];

#[test]
fn prompts_wrappers_and_comments_are_passed_over() {
    for text in PRINTED {
        assert_quietly_reads(text, Format::Lists, &[&[1, 2, 3], &[3, 4]]);
    }
    for matrix in [
        "array([[5, 6],\n       [6, 7],\n       [5, 7]], dtype=int32)",
        "[[5 6]\n [6 7]\n [5 7]]",
        "F = [5 6; 6 7; 5 7];",
        "F = [5, 6; ...\n 6, 7; 5, 7]",
        "F = [5 6\n6 7\n5 7];",
        ">> F\n\nF =\n\n     5     6\n     6     7\n     5     7\n",
        "3×2 Matrix{Int64}:\n 5  6\n 6  7\n 5  7\n",
        "     [,1] [,2]\n[1,]    5    6\n[2,]    6    7\n[3,]    5    7\n",
        "rbind(c(5, 6), c(6, 7), c(5, 7))",
        "[(5, 6, None), (5, 7, None), (6, 7, None)]",
        "EdgeView([(5, 6), (5, 7), (6, 7)])",
        "5 6 {}\n5 7 {'weight': 2}\n6 7 {}\n",
        "{5 <-> 6, UndirectedEdge[6, 7], 5 \\[UndirectedEdge] 7}",
    ] {
        assert_quietly_reads(matrix, Format::Lists, &[&[5, 6], &[6, 7], &[5, 7]]);
    }
    let printed = "i3 : D\n\no3 = simplicialComplex | cd abc |\n\no3 : SimplicialComplex\n";
    assert_eq!(facets(printed), facets("{{a, b, c}, {c, d}}"));
    assert_eq!(relations("[((0, 1), 2, None)]"), relations("(0,1) < 2"));
    let covers = "sage: P.cover_relations()\n[[1, 2], [2, 3]]\n";
    assert_eq!(relations(covers).map(Poset::from), Poset::from_relations([(1, 2), (2, 3)]));
}

#[test]
fn what_means_another_thing_is_not_taken_for_facets() {
    for (text, words) in [
        ("monomialIdeal (a*b, c*d)", "ideal"),
        ("I = ideal(x*y, y*z)", "ideal"),
        ("Ideal (x0*x1, x2*x3) of Multivariate Polynomial Ring in x0, x1, x2, x3 over Rational Field", "ideal"),
        ("o2 = | ab cd |\n\no2 : Matrix", "ideal"),
        ("sage: K.minimal_nonfaces()\n{(0, 1), (2, 3)}\n", "something other than facets"),
        ("gap> SCHomology(K);\n[ [ 0, [ ] ], [ 1, [ ] ] ]\n", "something other than facets"),
        ("Simplicial complex with 14 vertices and 21 facets", "sentence"),
        ("Minimal triangulation of the torus", "sentence"),
        ("Finite poset containing 4 elements", "sentence"),
        ("[(0, 1, None), (1, 2, 5)]", "missing value"),
        ("MultiEdgeView([(1, 2, 0), (2, 3, 0)])", "MultiEdgeView"),
        ("array([[0, 1],\n ...,\n [7, 8]])", "line 2"),
    ] {
        let message = facets(text).expect_err(text).to_string();
        assert!(message.contains(words), "{text}: {message}");
    }
}
