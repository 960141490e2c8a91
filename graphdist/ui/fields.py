"""Fields that show and change one setting each.

The settings are the only truth: a link or a click in a picture may change them, and the field follows. `also`
lists further changes to make when the user changes the field.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, TypeVar

import streamlit as st

from graphdist.ui.session import settings

T = TypeVar("T")
Changes = Mapping[str, Any] | None


def bind(key: str, value: object, changes: Callable[[Any], Mapping[str, Any]]) -> dict[str, Any]:
    """A widget's arguments, so that it shows `value` and applies `changes(new value)` to the settings."""
    # Streamlit starts a widget afresh on each page, and would not see a value that another page left under its key.
    widget = f"field.{st.session_state['page']}.{key}"
    if widget not in st.session_state or st.session_state[widget] != value:
        st.session_state[widget] = value
    return {"key": widget, "on_change": lambda: settings().update(changes(st.session_state[widget]))}


def _setting(key: str, value: object, also: Changes) -> dict[str, Any]:
    return bind(key, value, lambda new: {**(also or {}), key: new})


def select(label: str, key: str, options: Mapping[T, str], default: T, also: Changes = None) -> T:
    """A menu of values, each with its name. The names may be a user's."""
    value, values = settings().choice(key, options, default), list(options)
    # By position, as a widget takes None for "no choice".
    binding = bind(
        f"{key}.{hash(tuple(options.items()))}", values.index(value), lambda i: {**(also or {}), key: values[i]}
    )
    st.selectbox(label, range(len(values)), format_func=lambda i: options[values[i]], **binding)
    return value


def segments(label: str, key: str, options: Mapping[str, str], default: str, also: Changes = None) -> str:
    """A row of buttons, of which one is down. The label is for screen readers."""
    value = settings().choice(key, options, default)
    st.segmented_control(
        label,
        list(options),
        format_func=options.__getitem__,
        required=True,
        label_visibility="collapsed",
        width="stretch",
        **_setting(key, value, also),
    )
    return value


def several(
    label: str, key: str, options: Mapping[str, str], default: Sequence[str] = (), also: Changes = None
) -> list[str]:
    """Some of the options, in the order of choosing."""
    value = list(dict.fromkeys(name for name in settings().names(key) or default if name in options))
    binding = bind(f"{key}.{hash(tuple(options.items()))}", value, lambda new: {**(also or {}), key: new or None})
    st.multiselect(label, list(options), format_func=options.__getitem__, **binding)
    return value


def integer(label: str, key: str, default: int, low: int, high: int, also: Changes = None) -> int:
    """A whole number."""
    value = settings().integer(key, default, low, high)
    st.number_input(label, low, high, step=1, **_setting(key, value, also))
    return value


def switch(label: str, key: str, default: bool = False, also: Changes = None) -> bool:
    """On or off."""
    value = settings().flag(key, default)
    st.checkbox(label, **_setting(key, value, also))
    return value


def line(label: str, key: str, default: str = "", also: Changes = None) -> str:
    """A line of text."""
    value = settings().text(key, default)
    st.text_input(label, **_setting(key, value, also))
    return value


def text(label: str, key: str, default: str = "", height: int = 170, also: Changes = None) -> str:
    """Several lines of text."""
    value = settings().text(key, default)
    st.text_area(label, height=height, **_setting(key, value, also))
    return value


def upload(label: str, key: str, also: Changes = None) -> None:
    """A file, whose content goes to `key` and whose name goes to `key` + "name".

    The widget is emptied after each upload, so that the settings hold the only copy.
    """
    widget = f"upload.{key}.{st.session_state.get('uploads', 0)}"

    def take() -> None:
        if file := st.session_state[widget]:
            settings().update({**(also or {}), key: file.getvalue(), key + "name": file.name})
            st.session_state["uploads"] = st.session_state.get("uploads", 0) + 1

    st.file_uploader(label, key=widget, on_change=take, max_upload_size=100)
