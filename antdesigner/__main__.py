"""The program's entry point."""

import ctypes
import os
import sys

# From glibc's malloc.h.
_M_ARENA_MAX = -8


def prepare_process() -> None:
    """Call this before numpy is loaded. docs/code.md gives the reason for each setting."""
    # Our matrices are small: more threads do not speed them up, and keep other cores busy for nothing.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    keep_freed_memory()
    share_one_heap()


def keep_freed_memory() -> None:
    """Freeing one large block teaches glibc to reuse numpy's temporaries, and not to ask the system for each anew."""
    bytes(16_000_000)


def share_one_heap() -> None:
    """glibc would otherwise keep freed memory for each thread apart."""
    if sys.platform != "linux":
        return
    c_library = ctypes.CDLL(None)
    if hasattr(c_library, "mallopt"):
        c_library.mallopt(_M_ARENA_MAX, 1)


def main() -> int:
    prepare_process()
    from .cli import main as run

    return run()


if __name__ == "__main__":
    raise SystemExit(main())
