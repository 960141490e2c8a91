"""x"""

from graphdist.lessons.guided_path.steps import lesson

__all__ = ["lesson"]
