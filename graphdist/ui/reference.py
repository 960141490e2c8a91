"""Tables to look things up in, where each row leads to a lesson."""

from collections.abc import Sequence

import streamlit as st

from graphdist.reference.pointers import Pointer, as_html
from graphdist.reference.sheets import Row, follow, sheet_of
from graphdist.ui import fields, session
from graphdist.ui.frame import frame, sheet
from graphdist.ui.player import play

_STYLE = """
.st-key-sheet-main h1 { padding: 0; font-size: 1.9rem; }
.st-key-sheet-main h3 { padding: .4rem 0 .5rem; font-size: 1.3rem; }
[class*=st-key-entry-] { border-top: 1px solid #8884; padding: .3rem 0; }
[class*=st-key-entries-] { gap: 0; }
.gd-entry { display: grid; gap: .1rem 1.2rem; line-height: 1.4; }
.gd-entry :is(sub, sup) { font-size: max(12px, .75em); line-height: 0; }
.gd-entry > :first-child, .gd-entry-head > * { font-weight: 600; }
.gd-entry-head { font-size: 14px; opacity: .8; }
[class*=st-key-entry-] :is(button, a) { min-height: 0; padding: 0; margin: 0; line-height: 1.4; background: none; }
[class*=st-key-entry-] :is(button, a) p { color: light-dark(#0069a8, #62b8f0); font-size: 1rem; }
[class*=st-key-entry-] :is([data-testid=stElementContainer], [data-testid=stPageLink] > div) { margin: 0; }
[class*=st-key-entry-] :is([data-testid=stPageLink], [data-testid=stButton]) { display: flex; margin: 0; }
"""
_LINK_WIDTH = 130


def reference_page(address: str) -> None:
    """The page's tables, or its lesson once a row has led to that."""
    with frame(address) as page:
        if (shown := sheet_of(address, session.settings())) is None:
            with st.sidebar:
                fields.draw(page.form)
            play(page)
            _scroll_to_top()
            return
        with sheet():
            st.html(f"<style>{_STYLE}</style>")
            st.title(shown.title, anchor=False)
            st.markdown(shown.opening)
            fields.draw(shown.form)
            if shown.preface:
                st.markdown(shown.preface)
            for heading, rows in shown.tables.items():
                _entries(heading, rows, shown.header)


def _entries(heading: str, rows: Sequence[Row], header: Sequence[str]) -> None:
    """A table under a heading."""
    st.subheader(heading, anchor=False)
    with st.container(key=f"entries-{heading}"):
        for i, (cells, pointer) in enumerate([(header, None)] * bool(header) + list(rows)):
            with st.container(key=f"entry-{heading}-{i}", horizontal=True, wrap=False):
                columns = f"min(11.5rem, 22%) {'2fr 3fr' if len(cells) == 3 else '1fr'}"
                kind = "gd-entry gd-entry-head" if cells is header else "gd-entry"
                text = "".join(f"<div>{as_html(cell)}</div>" for cell in cells)
                st.html(f'<div class="{kind}" style="grid-template-columns: {columns}">{text}</div>')
                with st.container(width=_LINK_WIDTH):
                    if pointer:
                        _link(pointer, f"{pointer.label} →", f"open-{heading}-{i}")
                    else:
                        st.html("&nbsp;")


def _link(pointer: Pointer, label: str, key: str) -> None:
    if pointer == Pointer(pointer.page):
        session.link_to(pointer.page, label)
    else:
        st.button(label, key=key, type="tertiary", on_click=_follow, args=(pointer,))


def _follow(pointer: Pointer) -> None:
    session.go(pointer.page, {}, follow(pointer, session.settings()))


def _scroll_to_top() -> None:
    """For a page that replaces a long table by the player. It acts once, when it first appears."""
    st.html(
        "<script>document.querySelector('[data-testid=stMain]').scrollTo(0, 0)</script>", unsafe_allow_javascript=True
    )
