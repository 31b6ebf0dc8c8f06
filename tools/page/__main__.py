"""`python -m tools.page OUT.html` builds the page. It needs Node.js with npm."""

import argparse
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from tools.page.markup import page
from tools.page.runtime import install


def main() -> None:
    parser = argparse.ArgumentParser("python -m tools.page", description=__doc__)
    parser.add_argument("out", type=Path, metavar="OUT.html")
    out = parser.parse_args().out
    if out.suffix.lower() not in (".html", ".htm") or out.is_dir():
        parser.error(f"{out} is not the name of an HTML file")
    if not (shutil.which("node") and shutil.which("npm")):
        sys.exit("Building the page needs Node.js with npm.")
    try:
        with tempfile.TemporaryDirectory() as folder:
            content = page(install(Path(folder)))
        out.parent.mkdir(parents=True, exist_ok=True)
        out.write_bytes(content)
    except (OSError, LookupError, subprocess.CalledProcessError) as error:
        sys.exit(f"The page was not built: {error}")
    print(f"{out}: {len(content) / 1e6:.1f} MB")


if __name__ == "__main__":
    main()
