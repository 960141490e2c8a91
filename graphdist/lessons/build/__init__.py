"""x"""

from graphdist.lessons.build.steps import lesson

__all__ = ["lesson"]
