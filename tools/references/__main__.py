"""Rewrites docs/reference/: `python -m tools.references`."""

from pathlib import Path

from tools.references import pages

FOLDER = Path(__file__).parent.parent.parent / "docs" / "reference"

if __name__ == "__main__":
    for name, content in pages():
        (FOLDER / name).write_bytes(content.encode())
