"""Feeds damaged copies of the repository's samples to the XLSX, CSV and packet readers.

    python -m tools.fuzz --seconds 600

Each must give a result or an input error. A case follows from its seed, so `--seed N --cases 1`
repeats one. The inputs that fail are saved in a temporary folder.
"""

import argparse
import io
import re
import sys
import tempfile
import time
import traceback
import zipfile
from collections import Counter
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from functools import cache
from itertools import count, islice
from pathlib import Path
from random import Random
from typing import Any, NamedTuple
from xml.sax.saxutils import escape

import lp_calc
from lp_calc.engine.etcs.packet27 import CONTAINERS
from lp_calc.texts import LANGUAGES

ROOT = Path(__file__).parent.parent
_LARGEST = 40_000  # bytes; a larger sample only makes the cases fewer
_TEXTS = (
    *("", " ", "0", "-1", "1", "2", "1e309", "nan", "inf", "9" * 30, "1048577", "0.5", "1,5"),
    *("A1", "XFD1048576", "A0", "B2:A1", "A:A", "true", "s", "e", "d", "b", "str", "inlineStr"),
    *("#", "# x", "#REF!", "–", '"', "'", ";", ":", "1; 2", "1: 2", "[]", "{", "*", "=A1", "²"),
    *("km", "V", "od", "kolej", "směr", "poznámka", "lichý", "konec", "V [m/s]", "km [h]"),
    *(
        "100/110",
        "\u202e",
        "\ufeff",
        "_x0000_",
        "_xD800_",
        "\U0001f686",
        "x" * 3000,
        "{text}",
        "`km`",
    ),
)
_ATTRIBUTE = re.compile(rb'(?<==")[^"]*')
_CONTENT = re.compile(rb"(?<=>)[^<]+")
_ELEMENT = re.compile(rb"(?s)<(c|row|si|r|xf|font|sheet|comment)\b[^>]*(?<!/)>.*?</\1>|<[^<>]*/>")


class Case(NamedTuple):
    reader: str
    name: str  # of its file
    content: bytes


@cache
def _line() -> lp_calc.Result:
    return lp_calc.calculate(ROOT / "data" / "route.yaml")


def _packet(file: Path) -> Any:
    container, version, text = file.read_text().split(" ", 2)
    return lp_calc.decode(container, text, int(version))


READERS: dict[str, Callable[[Path], Any]] = {
    "design": lp_calc.load,
    "rules": lp_calc.load_rules,
    "ssp": lambda file: lp_calc.check_ssp(_line(), file),
    "log": lambda file: lp_calc.check_reversal(ROOT / "data" / "reversal-too-early.yaml", file),
    "packet": _packet,
}


def _files(*patterns: str) -> list[Path]:
    found = (f for each in patterns for top in ("data", "tests") for f in (ROOT / top).rglob(each))
    return sorted(each for each in found if each.stat().st_size < _LARGEST)


@cache
def samples() -> dict[str, list[Case]]:
    """By reader and format, the files that it takes undamaged."""
    found: dict[str, list[Case]] = {}
    for file in _files("*.xlsx", "*.csv"):
        for reader in ("design", "rules", "ssp", "log"):
            with suppress(lp_calc.InputError):
                READERS[reader](file)
                case = Case(reader, file.name, file.read_bytes())
                found.setdefault(f"{reader}{file.suffix}", []).append(case)
                break
    telegram = re.compile(rf"({'|'.join(CONTAINERS)}): *[\"']?([0-9A-Fa-f ]{{16,}})")
    texts = (each.read_text("utf-8", "replace") for each in _files("*.yaml"))
    hexes = {each for text in texts for each in telegram.findall(text)}
    found["packet"] = [Case("packet", "a.txt", f"{c} 2 {h}".encode()) for c, h in sorted(hexes)]
    return found


def case_of(seed: int) -> Case:
    random = Random(seed)
    reader, name, content = random.choice(random.choice(list(samples().values())))
    damage = {"xlsx": _damaged_workbook, "csv": _damaged_csv, "txt": _damaged_packet}
    return Case(reader, name, damage[name.rpartition(".")[2]](content, random))


def _damaged_bytes(content: bytes, random: Random) -> bytes:
    at = random.randrange(len(content) + 1)
    end = random.choice([at, at + 1, at + random.randrange(40), len(content)])
    return (
        content[:at]
        + random.choice([b"", random.randbytes(1), content[at:end] * 2])
        + content[end:]
    )


def _replaced(
    pattern: re.Pattern[bytes], content: bytes, new: Iterable[bytes], random: Random
) -> bytes:
    """One match becomes one of `new`, or another match, or itself twice."""
    matches = list(pattern.finditer(content))
    if not matches:
        return content
    old = random.choice(matches)
    text = random.choice([random.choice([*new]), random.choice(matches)[0], old[0] * 2])
    return content[: old.start()] + text + content[old.end() :]


def _damaged_workbook(content: bytes, random: Random) -> bytes:
    """Mostly within well-formed XML, since a broken archive gets no further than its opening."""
    if random.random() < 0.05:
        return _damaged_bytes(content, random)
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        parts = {name: archive.read(name) for name in archive.namelist()}
    read = [name for name in parts if not re.search("theme|docProps|vml", name)]
    cells = [name for name in read if re.search(r"(?i)sheet\d+\.xml$|strings", name)]
    texts = [escape(each, {'"': "&quot;"}).encode() for each in _TEXTS]
    for _ in range(random.choice([1, 1, 2, 4, 10])):
        name = random.choice(random.choice([read, cells or read, cells or read]))
        pattern = random.choice([_CONTENT, _CONTENT, _CONTENT, _ATTRIBUTE, _ELEMENT])
        if random.random() < 0.03:
            parts[name] = _damaged_bytes(parts[name], random)
        else:
            parts[name] = _replaced(
                pattern, parts[name], [b""] if pattern is _ELEMENT else texts, random
            )
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return stream.getvalue()


def _damaged_csv(content: bytes, random: Random) -> bytes:
    for _ in range(random.choice([1, 1, 2, 4, 10])):
        pattern = random.choice([rb"[^,;\n]+", rb"[^,;\n]+", rb"[,;\n]", rb"[^\n]*\n", None])
        if pattern:
            content = _replaced(re.compile(pattern), content, map(str.encode, _TEXTS), random)
        else:
            content = _damaged_bytes(content, random)
    return content


def _damaged_packet(content: bytes, random: Random) -> bytes:
    container, _, text = content.decode().split(" ", 2)
    digits = list(text)
    for _ in range(random.choice([1, 1, 2, 4, 10])):
        at = random.randrange(len(digits) + 1)
        digits[at : at + random.choice([0, 1, 1, 1, 1, 1, 8])] = random.choice(
            "0123456789ABCDEFF0x"
        )
    container = random.choice([container] * 6 + list(CONTAINERS))
    return f"{container} {random.randint(1, 3)} {''.join(digits)}".encode()


def outcome_of(case: Case, folder: Path) -> str:
    """Raises whatever is neither a result nor an input error. Every notice must print, too."""
    file = folder / case.name
    file.write_bytes(case.content)
    try:
        result = READERS[case.reader](file)
        outcome, notices = (
            "result",
            [*getattr(result, "findings", ()), *getattr(result, "warnings", ())],
        )
    except lp_calc.InputError as error:
        outcome, notices = "input error", [*error.errors, *error.warnings]
    for language in LANGUAGES:
        for each in notices:
            each.text(language).encode()
    return outcome


def _until(deadline: float, seeds: Iterable[int]) -> Iterator[int]:
    for seed in seeds:
        if time.monotonic() > deadline:
            return
        yield seed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seconds", type=float, default=600)
    parser.add_argument("--seed", type=int, default=0, help="that of the first case")
    parser.add_argument("--cases", type=int)
    options = parser.parse_args()
    folder, tally, slowest = Path(tempfile.mkdtemp(prefix="lpcalc-fuzz-")), Counter[str](), (0.0, 0)
    samples()
    seeds = islice(count(options.seed), options.cases)
    for seed in _until(time.monotonic() + options.seconds, seeds):
        case, start = case_of(seed), time.process_time()
        try:
            outcome = outcome_of(case, folder)
        except Exception:
            outcome, saved = "FAILED", folder / f"{seed}-{case.name}"
            saved.write_bytes(case.content)
            print(f"seed {seed}: {saved}\n{traceback.format_exc(limit=-2)}", flush=True)
        tally[f"{case.reader}{Path(case.name).suffix}: {outcome}"] += 1
        slowest = max(slowest, (time.process_time() - start, seed))
    for what, cases in sorted(tally.items()):
        print(f"{cases:7} {what}")
    print(f"{tally.total():7} in all; the slowest took {slowest[0]:.1f} s (seed {slowest[1]})")
    return any("FAILED" in each for each in tally)


if __name__ == "__main__":
    sys.exit(main())
