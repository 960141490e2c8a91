"""x"""

from graphdist.lessons.wiener_index.steps import lesson

__all__ = ["lesson"]
