"""Graph distances by separators and range trees, after Bringmann, Husfeldt and Magnusson."""

from graphdist.errors import DisconnectedError, InputError, LimitError

__all__ = ["DisconnectedError", "InputError", "LimitError"]
