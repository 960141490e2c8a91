"""Text on a page that may hold a user's words. Streamlit's own elements would read them as Markdown."""

import html

import streamlit as st


def _block(kind: str, text: str, role: str = "") -> None:
    attribute = f' role="{role}"' if role else ""
    st.html(f'<div class="gd-{kind}"{attribute}>{html.escape(text)}</div>')


def problem(error: Exception | str) -> None:
    """What is wrong, and the way out."""
    _block("problem", str(error), "alert")


def remark(text: str) -> None:
    """A line in small type."""
    _block("remark", text)


def heading(text: str) -> None:
    """The name of a group of fields."""
    _block("heading", text)
