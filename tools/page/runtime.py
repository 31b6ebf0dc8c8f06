"""Gathers what runs in the page: Pyodide from npm, our package, and its libraries as installed."""

import json
import shutil
import subprocess
import tomllib
from dataclasses import dataclass
from importlib.metadata import Distribution, distribution
from pathlib import Path

from packaging.requirements import Requirement

HERE = Path(__file__).parent
ROOT = HERE.parent.parent
# Only the command line and `to_dataframe` use these.
_LEFT_OUT = {"click", "pandas"}


@dataclass(frozen=True)
class Runtime:
    folder: Path
    libraries: list[Distribution]

    @property
    def modules(self) -> Path:
        return self.folder / "node_modules"

    def stock_parts(self) -> dict[str, bytes]:
        """Pyodide as it is published, less its list of further packages."""
        pyodide = self.modules / "pyodide"
        names = "pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip"
        lock = {**json.loads((pyodide / "pyodide-lock.json").read_bytes()), "packages": {}}
        parts = {name: (pyodide / name).read_bytes() for name in names}
        return {**parts, "lock.json": json.dumps(lock).encode()}

    def parts(self) -> dict[str, bytes]:
        compiled = {each.name: each.read_bytes() for each in sorted(self.folder.glob("*.zip"))}
        return self.stock_parts() | compiled


def install(folder: Path) -> Runtime:
    for name in ("package.json", "package-lock.json", "bytecode.mjs", "bytecode.py"):
        shutil.copy(HERE / name, folder)
    # `npm ci` refuses a package whose checksum is not the lock file's.
    _run(folder, "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund", "--loglevel=error")
    unwanted = shutil.ignore_patterns("__pycache__", "shell", "cli", "__main__.py", "terminal.py")
    shutil.copytree(ROOT / "lp_calc", folder / "package" / "lp_calc", ignore=unwanted)
    shutil.copytree(ROOT / "rules", folder / "package" / "lp_calc" / "shipped_rules")
    libraries = _libraries()
    for file in (file for each in libraries for file in each.files or ()):
        # Their parts in C are for this machine, and each has a fallback in Python.
        if file.suffix == ".py" and ".." not in file.parts:
            (folder / "libraries" / file).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(str(file.locate()), folder / "libraries" / file)
    _run(folder, "node", "bytecode.mjs")
    return Runtime(folder, libraries)


def _libraries() -> list[Distribution]:
    """Our dependencies, and theirs."""
    wanted = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    found: dict[str, Distribution] = {}
    while wanted:
        requirement = Requirement(wanted.pop())
        applies = not requirement.marker or requirement.marker.evaluate({"extra": ""})
        if applies and requirement.name not in _LEFT_OUT:
            library = distribution(requirement.name)
            wanted += [] if library.name.lower() in found else library.requires or []
            found[library.name.lower()] = library
    return [found[name] for name in sorted(found)]


def _run(folder: Path, program: str, *arguments: str) -> None:
    command = [shutil.which(program) or program, *arguments]  # on Windows, npm is npm.cmd
    subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL)
