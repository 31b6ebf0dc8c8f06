"""A small station as the sheets of a workbook."""

from dataclasses import replace

import yaml

import lp_calc
from lp_calc.core.notices import Log
from lp_calc.core.source import Source
from lp_calc.output.design_files.as_yaml import as_yaml
from lp_calc.reading.formats.design_file import design_tree, read_design
from tests.reading.parsing.sheets import workbook
from tests.support import RULES

TRACKS = [["kolej", "traťová rychlost", "od", "do"], [1, 108, 7, 14], [3, 54]]
SWITCHES = [
    ["výhybka", "styk", "námezník", "kolej", "rychlost", "na kolej"],
    ["V1", 10.3, 10.36, 1, 54, 3],
    ["V2", 11.1, 11.04, 1, 54, 3],
]
CROSSINGS = [["přejezd", "poloha", "šířka", "přibližovací doba", "kolej"], ["P1", 12.003, 6, 40, 1]]
PATH = [
    ["prvek", "název", "traťová rychlost", "poloha", "šířka", "přibližovací doba"],
    ["traťová rychlost", None, 108, 7],
    ["přejezd", "P1", None, 12.003, 6, 40],
]


def station_book(change=None, **sheets):
    """The station, with `sheets` added or in place of its own. `change` is given the last."""
    usual = {"Koleje": TRACKS, "Výhybky": SWITCHES, "Přejezdy": CROSSINGS}
    kept = {title: rows for title, rows in usual.items() if title not in sheets}
    return workbook(**kept, **sheets, change=change)


def logged(**sheets):
    log = Log()
    design_tree(Source("a.xlsx", station_book(**sheets)), log)
    return log


def said(**sheets):
    """Each notice of the loading: its severity, its code and its cell."""
    design = read_design(Source("a.xlsx", station_book(**sheets)))
    return [f"{n.severity} {n.code} {n.where.cell}" for n in (*design.findings, *design.warnings)]


def with_column(rows, heading, *cells):
    width = len(rows[0])
    filled = zip(rows, [heading, *cells, *[None] * len(rows)], strict=False)
    return [[*row, *[None] * (width - len(row)), cell] for row, cell in filled]


def with_cell(rows, row, column, value):
    changed = [list(each) for each in rows]
    changed[row][column] = value
    return changed


def calculated(content, name="a.xlsx"):
    """Without the warning that the small station has no exit signals."""
    result = lp_calc.calculate(read_design(Source(name, content)), RULES)
    warnings = tuple(each for each in result.warnings if each.code != "unprotected-start")
    return replace(result, warnings=warnings)


def figures(result):
    """All of a result but what names its file and its lines."""
    data = lp_calc.to_dict(result)
    notices = [(each["code"], each["message"]) for each in data["findings"] + data["warnings"]]
    notices = [each for each in notices if each[0] != "unprotected-start"]
    return data["approaches"], sorted(notices)


def items_of(content, kind):
    """The items of one kind that a workbook gives, each as the texts of its keys."""
    log = Log()
    root = design_tree(Source("a.xlsx", content), log)
    log.raise_errors()
    items = yaml.load(as_yaml(root), yaml.BaseLoader)["station"]
    members = [member for item in items for member in item.get("items", [item])]
    return [each for each in members if next(iter(each)) == kind]
