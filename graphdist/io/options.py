"""What the user may say about a table that does not speak for itself."""

from typing import Literal

from graphdist.errors import InputError

Layout = Literal["edges", "matrix"]
DecimalMark = Literal[".", ","]


class ChoiceError(InputError):
    """The way out is a choice, and `option` is the keyword argument that makes it."""

    def __init__(self, message: str, option: str) -> None:
        super().__init__(message, option)
        self.option = option

    def __str__(self) -> str:
        return str(self.args[0])
