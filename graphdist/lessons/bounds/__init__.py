"""x"""

from graphdist.lessons.bounds.steps import lesson

__all__ = ["lesson"]
