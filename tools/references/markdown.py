"""What the reference pages share: their own wording, and Markdown tables."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from lp_calc.texts import LANGUAGES, Language


@cache
def load(name: str) -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name(f"{name}.toml").read_text("utf-8"))


def say(key: str, language: Language) -> str:
    return load("wording")[key][LANGUAGES.index(language)]


def literal(text: str) -> str:
    """Text that Markdown prints as it is, apart from its spans in backticks."""
    parts = re.split("(`[^`]*`)", " ".join(text.split()))
    return "".join(p if p.startswith("`") else re.sub(r"([*_<\\])", r"\\\1", p) for p in parts)


def table(headings: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = [headings, ["---"] * len(headings), *rows]
    return "\n".join(
        "| {} |".format(" | ".join(cell.replace("|", r"\|") for cell in line)) for line in lines
    )
