"""The errors that bad input raises. Each message is a plain sentence meant for the user."""


class InputError(ValueError):
    """The input cannot be used. The message names the cause and, where there is one, the way out."""


class DisconnectedError(InputError):
    """The graph has several components, so some distances are infinite."""

    def __init__(self, components: int) -> None:
        super().__init__(components)
        self.components = components

    def __str__(self) -> str:
        return (
            f"The graph is not connected: it has {self.components:,} components, so it has no finite "
            "diameter. Take its largest component instead."
        )


class LimitError(InputError):
    """The input is valid, but past a limit of size or work."""
