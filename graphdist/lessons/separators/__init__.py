"""x"""

from graphdist.lessons.separators.steps import lesson

__all__ = ["lesson"]
