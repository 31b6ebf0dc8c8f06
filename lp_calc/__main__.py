"""The process behind the command `lpcalc`."""

import gc
import sys

INTERRUPTED = 130


def main() -> None:
    # Nearly all that a run allocates lives to its end, so frequent collections only cost time.
    gc.set_threshold(2_000_000, 20, 20)
    try:
        from lp_calc import cli

        status = cli.run(sys.argv[1:])
    except KeyboardInterrupt:
        status = INTERRUPTED
    gc.freeze()  # spares the last collection
    sys.exit(status)


command = main  # the script that pip wrote for an editable 1.2.0 imports this name

if __name__ == "__main__":
    main()
