"""Runs under Pyodide, since bytecode is good only for the Python that made it.

The page would otherwise compile each module at every start. The archives are not compressed:
the browser unpacks the page's parts far faster than Python could.
"""

import marshal
import sys
from importlib import import_module
from importlib.util import MAGIC_NUMBER, source_hash
from pathlib import Path
from zipfile import ZipFile, ZipInfo

BUILD = Path("/build")
_UNCHECKED_HASH = (1).to_bytes(4, "little")  # PEP 552: the source is not looked at


def bytecode(name: str, source: bytes) -> bytes:
    code = compile(source, name, "exec", dont_inherit=True)
    return MAGIC_NUMBER + _UNCHECKED_HASH + source_hash(source) + marshal.dumps(code)


def files_in(name: str) -> dict[str, bytes]:
    found = sorted(each for each in (BUILD / name).rglob("*") if each.is_file())
    return {str(each.relative_to(BUILD / name)): each.read_bytes() for each in found}


def write(name: str, files: dict[str, bytes]) -> None:
    with ZipFile(BUILD / name, "w") as archive:
        for file, content in files.items():
            archive.writestr(ZipInfo(file), content)


def compiled(files: dict[str, bytes], folder: str) -> dict[str, bytes]:
    """With bytecode in place of each module that has been imported. The others stay as source."""
    used = {getattr(module, "__file__", None) for module in list(sys.modules.values())}
    return dict(
        (f"{name}c", bytecode(name, content)) if f"{folder}/{name}" in used else (name, content)
        for name, content in files.items()
    )


def main() -> None:
    package = files_in("package")
    ours = [name for name in package if name.endswith(".py")]
    # This also fails the build if one of our modules needs a library that the page lacks.
    sys.path += [f"{BUILD}/package", f"{BUILD}/libraries"]
    for name in [*ours, "pint"]:
        import_module(name.removesuffix(".py").removesuffix("/__init__").replace("/", "."))
    write("package.zip", compiled(package, f"{BUILD}/package"))
    write("libraries.zip", compiled(files_in("libraries"), f"{BUILD}/libraries"))
    [standard] = [each for each in sys.path if each.endswith(".zip")]
    with ZipFile(standard) as archive:
        files = {name: archive.read(name) for name in archive.namelist()}
    write("python_stdlib.zip", compiled(files, standard))


main()
