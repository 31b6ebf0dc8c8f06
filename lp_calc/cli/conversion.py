"""`lpcalc convert`."""

from lp_calc import api
from lp_calc.cli import usage
from lp_calc.cli.console import Console
from lp_calc.texts import msg


@usage.command
@usage.file_argument("file")
@usage.file_argument("out")
def convert(console: Console, file: str, out: str) -> int:
    notices = api.convert(file, out, console.language)
    console.notices(notices)
    console.err(msg("note.converted", file=out))
    return int(any(each.severity == "finding" for each in notices))
