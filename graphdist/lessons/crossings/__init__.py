"""The two modes of the Eccentricities lesson: one vertex looking across one separator, and the whole run."""
