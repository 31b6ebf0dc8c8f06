"""`lpcalc convert`."""

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.messages import msg


@usage.command
@usage.file_argument("file")
@usage.file_argument("out")
def convert(console: Console, file: str, out: str) -> int:
    console.notices(api.convert(file, out, console.language))
    console.err(msg("note.converted", file=out))
    return 0
