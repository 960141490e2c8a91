"""x"""

from graphdist.lessons.query.steps import lesson

__all__ = ["lesson"]
