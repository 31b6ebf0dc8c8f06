"""A design in the form that a file name's ending asks for."""

from typing import Any

from lp_calc.core.notices import InputError, Log, Notice, Where, in_file_order, notice
from lp_calc.core.source import Source
from lp_calc.output.design_files.as_workbook import as_workbook
from lp_calc.output.design_files.as_yaml import as_yaml
from lp_calc.output.writers.files import create
from lp_calc.reading.formats.design_file import design_shape, design_tree
from lp_calc.reading.parsing import limits
from lp_calc.reading.parsing.records import Record, read_file
from lp_calc.reading.parsing.yaml_tree import Mapping
from lp_calc.texts import Language

_ENDINGS = (".xlsx", ".yaml", ".yml")


def convert(source: Source, target: str, language: Language) -> tuple[Notice, ...]:
    """Writes `target`, and returns the findings and warnings of the reading.

    The layout is not checked. What was written is read back first, so that no value is lost.
    """
    if not target.lower().endswith(_ENDINGS):
        raise InputError(notice("error.unknown-ending", Where(target), endings=_ENDINGS))
    log = Log()
    root, design = _read(source, log)
    content = as_workbook(root, language) if target.lower().endswith(".xlsx") else as_yaml(root)
    if len(content) > limits.FILE_BYTES:
        raise InputError(notice("error.file-too-large", Where(target), limit=limits.FILE_BYTES))
    kept = _facts(_read(Source(target, content), Log())[1])
    for fact, where in _facts(design).items():
        if fact not in kept:
            log.add("error.not-convertible", where, file=target)
    log.raise_errors()
    create(target, content)
    return in_file_order(log.findings + log.warnings)


def _read(source: Source, log: Log) -> tuple[Mapping, Record]:
    root = design_tree(source, log)
    design = read_file(design_shape(root), root, log)
    log.raise_errors()
    assert isinstance(root, Mapping)
    return root, design


def _facts(record: Record, within: tuple[Any, ...] = ()) -> dict[tuple[Any, ...], Where]:
    """Each value with the item and the key that it belongs to, and where it stands."""
    facts: dict[tuple[Any, ...], Where] = {}
    for key, value in record.items():
        if isinstance(value, Record):
            facts |= _facts(value, (*within, key))
        elif isinstance(value, tuple) and all(isinstance(each, Record) for each in value):
            for item in value:
                facts |= _facts(item, (*within, item.kind, item.name))
        elif key != "remark":  # a dash comes back as none
            # `tracks: [1]` may come back as `track: 1`.
            members = value if isinstance(value, tuple) else (value,)
            facts[*within, key.removesuffix("s"), *members] = record.place_of(key)
    return facts
