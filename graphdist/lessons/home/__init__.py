"""x"""

from graphdist.lessons.home.steps import lesson

__all__ = ["lesson"]
