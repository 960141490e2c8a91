"""The manual's examples run, and its links lead somewhere."""

import doctest
import importlib
import pkgutil
import re
import shlex
from pathlib import Path

import pytest

import graphdist
from graphdist import cli
from graphdist.lessons.catalog import PAGES
from graphdist.sharing import links
from tests.lessons.playing import played, step_named

ROOT = Path(__file__).parents[1]
DOCS = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(path, language):
    return "\n".join(re.findall(rf"```{language}\n(.*?)```", path.read_text(encoding="utf-8"), re.DOTALL))


@pytest.mark.parametrize("name", ["README.md", "docs/library.md"])
def test_python_examples(name):
    examples = doctest.DocTestParser().get_doctest(blocks(ROOT / name, "pycon"), {}, name, name, 0)
    failed, tried = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert (failed, tried > 2) == (0, True)


@pytest.mark.slow
def test_docstring_examples():
    names = [module.name for module in pkgutil.walk_packages(graphdist.__path__, "graphdist.")]
    results = [doctest.testmod(importlib.import_module(name)) for name in names if ".ui" not in name]
    assert sum(result.failed for result in results) == 0
    assert sum(result.attempted for result in results) > 15


def test_command_examples(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("roads.txt").write_text("a b 100\nb c 300\nc d 50\nb e 200\n")
    commands = re.findall(
        r"^\$ graphdist (.*)\n((?:[^$].*\n)*)", blocks(ROOT / "docs/library.md", "console"), re.MULTILINE
    )
    assert len(commands) == 3
    for arguments, output in commands:
        assert cli.main(shlex.split(arguments)) == 0
        assert doctest.OutputChecker().check_output(output, capsys.readouterr().out, doctest.ELLIPSIS)


@pytest.mark.parametrize("path", DOCS, ids=lambda path: path.name)
def test_links(path):
    for target in re.findall(r"\]\(([^)]+)\)", path.read_text(encoding="utf-8")):
        if not target.startswith("http"):
            assert (path.parent / target.partition("#")[0]).exists()
        elif target.startswith("http://localhost:8501") and "?" in target:
            page, settings, step = links.read_saved(target.removeprefix("http://localhost:8501").encode())
            step_named(played(PAGES[page].name, settings), step)  # Raises if there is no such step.
