"""The program's entry point."""

import ctypes
import os
import sys

_M_ARENA_MAX = -8


def prepare_process() -> None:
    """Our matrices are small: more threads only slow them down, and take the core that the window needs."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Freeing one large block teaches glibc to keep numpy's temporaries, which makes a solution a quarter faster.
    bytes(16_000_000)
    if sys.platform == "linux":
        # It would then keep them for each thread apart, unless all share one heap.
        getattr(ctypes.CDLL(None), "mallopt", lambda *setting: 0)(_M_ARENA_MAX, 1)


def main() -> int:
    prepare_process()
    from .cli import main as run

    return run()


if __name__ == "__main__":
    raise SystemExit(main())
