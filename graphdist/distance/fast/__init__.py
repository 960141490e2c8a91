"""The large-graph engine: Algorithm E's recursion on arrays.

In the order of a run:

    ordering, elimination   a tree decomposition, by eliminating vertices
    shrinking               the graph while they are eliminated
    tree                    the same as a rooted tree, with all of step E3's shortcuts
    recursion               the loop over the pieces
    pieces                  a piece's separator, the distances from it (E2), and the base case (E1)
    classes, boxes          the distances across the separator (E4 and E6)

`engine` ties these together. The inner loops are `kernels`: plain Python on lists of integers, which `machine`
either interprets or hands to Numba. `searches` and `bitsets` serve the all-pairs baseline, and `width` bounds
the treewidth of a large graph. All else needs NumPy.
"""
