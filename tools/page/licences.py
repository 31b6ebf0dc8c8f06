"""The licences of what the page embeds."""

import json
import re
from collections.abc import Iterator
from typing import NamedTuple

from tools.page.runtime import Runtime

# Pyodide's npm package has no licence files. These are the works in its runtime, with the SPDX
# name of each one's licence. Go through them again when the pinned version changes.
_IN_PYODIDE = {
    "Python (Python Software Foundation, BeOpen.com, CNRI, Stichting Mathematisch Centrum)": (
        "Python-2.0.1"
    ),
    "Emscripten, musl, Expat, libffi, HACL* and error-stack-parser (their authors)": "MIT",
    "LLVM's runtime libraries (the LLVM Project)": "Apache-2.0",
    "zlib (Jean-loup Gailly and Mark Adler)": "Zlib",
    "bzip2 (Julian Seward)": "bzip2-1.0.6",
    "XZ Utils (its authors)": "0BSD",
    "Zstandard (Meta Platforms, Inc. and affiliates)": "BSD-3-Clause",
    "mpdecimal (Stefan Krah)": "BSD-2-Clause",
    "SQLite (public domain)": "blessing",
}


class Licence(NamedTuple):
    covers: str
    text: str


def licences(runtime: Runtime) -> Iterator[Licence]:
    def standard(name: str) -> str:
        file = runtime.modules / "spdx-license-list" / "licenses" / f"{name}.json"
        return json.loads(file.read_bytes())["licenseText"]

    pyodide = json.loads((runtime.modules / "pyodide" / "package.json").read_bytes())
    source = f"Its source code is at {pyodide['homepage']}.\n\n"
    yield Licence(f"Pyodide {pyodide['version']}", source + standard(pyodide["license"]))
    yield from (Licence(covers, standard(name)) for covers, name in _IN_PYODIDE.items())
    for library in runtime.libraries:
        files = [each for each in library.files or () if re.match("LICEN[CS]E|AUTHORS", each.name)]
        if not files:
            raise FileNotFoundError(f"{library.name} is installed without its licence")
        text = "\n\n".join(each.read_text("utf-8") for each in files)
        yield Licence(f"{library.name} {library.version}", text)
