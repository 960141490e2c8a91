"""x"""

from graphdist.lessons.challenges.steps import lesson

__all__ = ["lesson"]
