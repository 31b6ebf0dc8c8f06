"""Prints each dependency at its lowest declared version, as constraints for pip."""

import re
import sys
import tomllib
from pathlib import Path

PROJECT = Path(__file__).parent.parent / "pyproject.toml"


def lowest(requirement: str) -> str:
    bounded = re.fullmatch(r"([\w.-]+)>=([0-9.]+)(,.*)?", requirement)
    if bounded is None:
        sys.exit(f"{PROJECT}: {requirement} has no lower bound")
    return f"{bounded[1]}=={bounded[2]}"


if __name__ == "__main__":
    dependencies = tomllib.loads(PROJECT.read_text("utf-8"))["project"]["dependencies"]
    print(*map(lowest, dependencies), sep="\n")
