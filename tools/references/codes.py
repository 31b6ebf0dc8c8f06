"""Every message code, with its texts and what to do about it."""

import re
from collections import defaultdict
from collections.abc import Iterator

from lp_calc.texts import Language, catalogue
from tools.references.markdown import literal, load, say

SEVERITIES = ("finding", "warning", "error")


def severities_by_code() -> dict[str, list[str]]:
    found = defaultdict(list)
    for severity in SEVERITIES:
        for key in catalogue("en"):
            if key.startswith(f"{severity}."):
                found[key.partition(".")[2]].append(severity)
    return dict(sorted(found.items()))


def explanations(language: Language) -> list[tuple[str, str]]:
    topics = load("codes")["topic"]
    return [(code, topic[language]) for topic in topics for code in topic["codes"].split()]


def codes_page(language: Language) -> Iterator[str]:
    texts, explained = catalogue(language), dict(explanations(language))
    for section in ("notices", "errors"):
        yield f"## {say(f'codes.{section}', language)}"
        for code, severities in severities_by_code().items():
            if (severities == ["error"]) == (section == "errors"):
                yield f"### {code}"
                for severity in severities:
                    text = literal(re.sub(r"\{\w+(:km)?\}", "…", texts[f"{severity}.{code}"]))
                    yield f"> **{texts[f'severity.{severity}']}:** {text}"
                yield explained[code]
