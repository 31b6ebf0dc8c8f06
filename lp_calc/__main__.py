"""The process behind the command `lpcalc`."""

import gc
import os
import sys

INTERRUPTED = 130


def _status() -> int:
    # Nearly all that a run allocates lives to its end, so frequent collections only cost time.
    gc.set_threshold(200_000, 20, 20)
    try:
        from lp_calc import cli

        return cli.run(sys.argv[1:])
    except KeyboardInterrupt:
        return INTERRUPTED


def main() -> None:
    status = _status()
    gc.freeze()  # spares the last collection
    sys.exit(status)


def command() -> None:
    """Skips the interpreter's tidying: every file is closed by now, and every print flushed."""
    os._exit(_status())


if __name__ == "__main__":
    main()
