"""What a cell's number format makes of its value: a date, a percentage, or a name."""

import re
from functools import lru_cache
from typing import NamedTuple
from xml.etree.ElementTree import Element

# Formats that a workbook names by number alone. The others among them show a plain number.
_BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59)), "d"),
}
# Quoted text, an escaped letter, a colour or a condition, padding, and any other sign.
_TOKEN = re.compile(r'"([^"]*)"|\\(.)|(\[(?![hms]+\])[^\]]*\])|[_*].|(general|.)', re.IGNORECASE)
_PLACES = {"0": "0", "#": "", "?": "", "general": "", "@": ""}  # what each shows for no digit


class _Token(NamedTuple):
    literal: str  # shown as it is
    sign: str  # in lower case


class NumberFormat(NamedTuple):
    sections: list[list[_Token]]  # for positive numbers, negative ones, zero and text
    has_conditions: bool

    @property
    def is_date(self) -> bool:
        return any(each.sign in ("d", "m", "y", "h", "s") for each in self.sections[0])

    @property
    def is_percentage(self) -> bool:
        return any(each.sign == "%" for section in self.sections for each in section)

    @property
    def words(self) -> str:
        """What it adds to a number, if that is more than a unit or the letters of a name."""
        added = "".join(each.literal for each in self.sections[0] if not each.sign).strip()
        return added if re.search(r"[1-9]|\w\w \w", added) else ""

    def shown_number(self, digits: str) -> str:
        """`"P"0000` shows 801 as P0801. Decimals and thousands make no name of a number."""
        tokens = self.sections[0]
        places = [index for index, each in enumerate(tokens) if each.sign in _PLACES]
        is_figure = any(each.sign in (".", ",", "/", "e") for each in tokens)
        if self.has_conditions or is_figure or not places or not digits.isdigit() or digits == "0":
            return digits
        shown = [each.literal for each in tokens]
        for index in reversed(places):
            taken = digits if index == places[0] else digits[-1:]
            shown[index] = taken or _PLACES[tokens[index].sign]
            digits = digits.removesuffix(taken)
        return "".join(shown).strip()

    def shown_text(self, text: str) -> str:
        tokens = self.sections[-1]
        if not any(each.sign == "@" for each in tokens):
            return text
        return "".join(text if sign == "@" else literal for literal, sign in tokens)


def number_formats(styles: Element) -> list[NumberFormat]:
    """That of each cell style."""
    codes = _BUILT_IN | {
        int(each.attrib["numFmtId"]): each.attrib["formatCode"]
        for each in styles.iterfind("numFmts/numFmt")
    }
    ids = (int(each.get("numFmtId", 0)) for each in styles.iterfind("cellXfs/xf"))
    return [number_format(codes.get(each, "")) for each in ids]


@lru_cache
def number_format(code: str) -> NumberFormat:
    sections: list[list[_Token]] = [[]]
    has_conditions = False
    for quoted, escaped, bracket, sign in _TOKEN.findall(code):
        has_conditions |= bracket.startswith(("[<", "[>", "[="))
        if sign == ";":
            sections.append([])
        else:
            # A letter with no meaning of its own is shown as typed.
            sections[-1].append(_Token(quoted or escaped or sign, sign.lower()))
    return NumberFormat(sections, has_conditions)
