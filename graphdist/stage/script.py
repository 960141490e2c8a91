"""The script records a lesson: draw on the panels, then call `step` to keep that picture with a sentence.

Every distinct mark is stored once, and a frame lists the marks that appear or vanish since the frame before.
So a frame is the same set of marks from whichever direction the player comes.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, fields
from typing import Any

from graphdist.errors import LimitError
from graphdist.stage.marks import Edge, Mark, Node
from graphdist.stage.panels import Column
from graphdist.stage.roles import ROLES

Lesson = dict[str, Any]
"""Plain JSON, as `assets/types.d.ts` describes it."""

MAX_FRAMES = 12_000


@dataclass(frozen=True)
class Option:
    """An answer to a question. It can also be given by clicking the mark `ref`; `why` says why it is wrong."""

    label: str
    right: bool
    why: str = ""
    ref: str = ""


@dataclass(frozen=True)
class Action:
    """A button that changes settings, and may open a page at a step's id. Exported files have none."""

    label: str
    settings: Mapping[str, Any]
    page: str = ""
    step: str = ""


class Script:
    """`legend` says what each role means here; the player shows the entries that are on screen.

    A lesson that replaces one with the same `thread` stays at the step where the user is. `find` labels a field
    for choosing, by name, anything that can be clicked.
    """

    def __init__(
        self, title: str, columns: Sequence[Column], legend: Mapping[str, str], thread: str = "", find: str = ""
    ) -> None:
        self._lesson: Lesson = {
            "title": title,
            "thread": thread,
            "find": find,
            "columns": [
                {
                    "width": c.width,
                    "slots": [{"height": s.height, "panels": list(map(vars, s.panels))} for s in c.slots],
                }
                for c in columns
            ],
            "legend": dict(legend),
            "roles": {role: style._asdict() for role, style in ROLES.items()},
            "marks": [],
            "frames": [],
            "steps": [],
            "targets": {},
            "actions": [],
        }
        self._layers: dict[tuple[str, str], _Layer] = {}
        self._changed: set[int] = set()
        self._upcoming: dict[str, Any] = {}

    def draw(self, panel: str, layer: str, marks: Iterable[Mark] = ()) -> None:
        """Replace what a layer shows. Layers stack in the order of their first use."""
        target = self._layer(panel, layer)
        self._changed ^= set(target.shown.values())
        target.shown = {}
        self.add(panel, layer, marks)

    def add(self, panel: str, layer: str, marks: Iterable[Mark]) -> None:
        """Add to what a layer shows. A node or an edge replaces the one that was there."""
        target, stored = self._layer(panel, layer), self._lesson["marks"]
        before = set(target.shown.values())
        for mark in marks:
            number = target.numbers.setdefault(mark, len(stored))
            if number == len(stored):
                stored.append({"kind": type(mark).__name__.lower(), "panel": panel, "z": target.z} | _json(mark))
            place = mark.id if type(mark) is Node else frozenset((mark.a, mark.b)) if type(mark) is Edge else number
            target.shown[place] = number
        self._changed ^= before ^ set(target.shown.values())

    def chapter(self, name: str) -> None:
        """Begin a chapter on the scrubber with the next step."""
        self._upcoming["chapter"] = name

    def ask(self, prompt: str, options: Sequence[Option], several: bool = False) -> None:
        """In predict mode, stop before the next step and ask about the picture as it is now.

        With `several`, the answer is the set of all right options; otherwise any right one will do.
        """
        question = {"prompt": prompt, "options": list(map(vars, options)), "several": several}
        self._upcoming["question"] = question | {"frame": self._frame()}

    def step(
        self,
        id: str,
        say: str,
        line: str = "",
        *,
        depth: int = 0,
        note: str = "",
        key: bool = False,
        added: bool = False,
    ) -> None:
        """Keep the picture as a step.

        `id` says what the step is, as "Q4@LRD" does. Links hold it, so it is unique in the run and never changes. A
        link of version 1 holds a number instead, which counts the steps that are not `added` since.

        `line` names the pseudocode line. "Step over" skips the deeper steps that follow. `note` is for a reader
        who has the paper open. The first, the last and the `key` steps make the short set of slides.
        """
        optional = {"line": line, "depth": depth, "note": note, "key": key, "added": added}
        step = {"id": id, "frame": self._frame(), "say": say} | {k: v for k, v in optional.items() if v}
        self._lesson["steps"].append(step | self._upcoming)
        self._upcoming = {}

    def aside(self, ref: str, name: str, say: str) -> None:
        """Keep the picture as what a click on the mark `ref` shows. It is not one of the steps."""
        self._lesson["targets"].setdefault(ref, {}).update(name=name, frame=self._frame(), say=say)

    def pick(self, ref: str, name: str, settings: Mapping[str, Any]) -> None:
        """In the app, a click on the mark `ref` changes settings. An exported file shows its aside, if any."""
        self._lesson["targets"].setdefault(ref, {}).update(name=name, settings=dict(settings))

    def offer(self, action: Action) -> None:
        """Show a button beside the legend."""
        self._lesson["actions"].append(vars(action))

    def finish(self) -> Lesson:
        """The lesson as recorded."""
        return self._lesson

    def _frame(self) -> int:
        frames = self._lesson["frames"]
        if len(frames) >= MAX_FRAMES:
            raise LimitError(f"This run has more than {MAX_FRAMES:,} pictures. Try a smaller input.")
        frames.append(sorted(self._changed))
        self._changed = set()
        return len(frames) - 1

    def _layer(self, panel: str, layer: str) -> _Layer:
        return self._layers.setdefault((panel, layer), _Layer(len(self._layers), {}, {}))


@dataclass
class _Layer:
    z: int
    numbers: dict[Mark, int]
    shown: dict[object, int]


def _json(mark: Mark) -> dict[str, Any]:
    """The fields that are not at their defaults."""
    return {f.name: value for f in fields(mark) if (value := getattr(mark, f.name)) != f.default}
