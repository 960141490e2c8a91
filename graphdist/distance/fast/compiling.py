"""Hands kernels to Numba. Importing this module is what starts it."""

import signal
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any

import numba
from numba.extending import register_jitable

from graphdist.distance.fast import cache, numba_types  # noqa: F401 (the import registers the types)
from graphdist.distance.fast.kernels import KERNELS

_OPTIONS: dict[str, Any] = {"error_model": "numpy", "no_cfunc_wrapper": True}
_lock = threading.Lock()
_registered: set[Callable[..., object]] = set()
_compiled: dict[Callable[..., object], Callable[..., Any]] = {}


def compiled(function: Callable[..., object]) -> Callable[..., Any]:
    """`function` as machine code that runs without the GIL. It is compiled or loaded at its first call."""
    with _lock:
        if function not in _compiled:
            for inner in set(KERNELS) - _registered:
                register_jitable(forceinline=KERNELS[inner], **_OPTIONS)(inner)
                _registered.add(inner)
            _compiled[function] = _with_cache(numba.njit(nogil=True, **_OPTIONS)(function))
        return _compiled[function]


@contextmanager
def interrupt_deferred() -> Iterator[None]:
    """Hold a Ctrl-C back until the block ends. A second one goes through at once.

    While it compiles or loads, LLVM calls back into Python, and an exception raised there is printed and lost.
    """
    usual = signal.getsignal(signal.SIGINT)
    if threading.current_thread() is not threading.main_thread() or not callable(usual):
        yield
        return
    signal.signal(signal.SIGINT, lambda *_: signal.signal(signal.SIGINT, usual))
    try:
        yield
    finally:
        pressed = signal.signal(signal.SIGINT, usual) is usual
    if pressed:
        signal.raise_signal(signal.SIGINT)


def _with_cache(dispatcher: Any) -> Any:
    config: Any = numba.config
    usual, config.CACHE_DIR = config.CACHE_DIR, str(cache.folder())
    try:
        with suppress(RuntimeError):  # There is nowhere to write, so each process compiles for itself.
            dispatcher.enable_caching()
    finally:
        config.CACHE_DIR = usual
    return dispatcher
