"""The map of the paper, our corrections, and their counterexamples."""

from graphdist.ui.reference import reference_page

reference_page("Paper")
