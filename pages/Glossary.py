"""The notation of the lessons."""

from graphdist.ui.reference import reference_page

reference_page("Glossary")
