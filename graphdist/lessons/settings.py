"""The settings that `catalog.make_lesson` takes."""

from graphdist.stage.settings import Settings

__all__ = ["Settings"]
