"""x"""

from graphdist.lessons.hardness.steps import lesson

__all__ = ["lesson"]
