"""`accept` on an item: the designer has looked, and that warning about it is only listed."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence

from lp_calc.core.notices import Notice, Where, in_file_order, notice
from lp_calc.engine.model.design import Design
from lp_calc.engine.model.inputs import Input
from lp_calc.texts import Message, has_text, msg

Sifted = tuple[tuple[Notice, ...], tuple[Notice, ...]]  # those that stand, and the accepted


def sift(warnings: Iterable[Notice], inputs: Sequence[Input]) -> Sifted:
    """Items that share a line cannot be told apart, so each of them must accept."""
    ordered = in_file_order(warnings)
    if not any(map(_codes, inputs)):
        return ordered, ()
    owners = _owners(inputs)

    def is_accepted(warning: Notice) -> bool:
        items = owners.get(warning.where)
        return items is not None and all(warning.code in _codes(item) for item in items)

    standing = tuple(each for each in ordered if not is_accepted(each))
    return standing, tuple(filter(is_accepted, ordered))


def settle(design: Design, warnings: Iterable[Notice], notes: Sequence[Notice] = ()) -> Sifted:
    """All of a calculation's warnings, the design's too. Only now is an idle `accept` known."""
    standing, accepted = sift((*design.warnings, *design.accepted, *warnings), design.inputs)
    # An earlier release gave some of the notes as warnings, and its files may accept them.
    idle = tuple(_idle(design.inputs, standing, (*accepted, *notes)))
    known = {
        _way_out(dict(n.message.arguments)["place"])
        for n in accepted
        if n.code == "unprotected-start"
    }
    implied = [n for n in standing if n.code == "no-exit-signal" and _way_out(n.message) in known]
    left = (each for each in standing if each not in implied)
    return in_file_order((*left, *idle)), in_file_order((*accepted, *implied))


def _way_out(message: object) -> tuple[object, object]:
    """Whoever accepts a start with no signal knows that its track and direction have none."""
    arguments = dict(message.arguments) if isinstance(message, Message) else {}
    return arguments.get("track"), arguments.get("direction")


def _idle(
    inputs: Sequence[Input], standing: Sequence[Notice], accepted: Sequence[Notice]
) -> Iterator[Notice]:
    used = {(each.code, each.where) for each in accepted}
    elsewhere = {each.code: each.where for each in reversed(standing)}
    for item in inputs:
        for code in _codes(item):
            if any((code, where) in used for where in _places(item)):
                continue
            if where := elsewhere.get(code):
                cure = msg("accept.elsewhere", line=where.cited)
            elif has_text(f"warning.{code}") or has_text(f"note.{code}"):
                cure = msg("accept.gone")
            else:
                cure = msg("accept.no-warning")
            yield notice("warning.accept-unused", item.where, name=code, cure=cure)


def _owners(inputs: Sequence[Input]) -> dict[Where | None, list[Input]]:
    """A line on which an item begins is that item's, though another may merge its keys."""
    beginning: dict[Where | None, list[Input]] = defaultdict(list)
    continuing: dict[Where | None, list[Input]] = defaultdict(list)
    for item in inputs:
        beginning[item.where].append(item)
        for value in item.values:
            continuing[value.where].append(item)
    return {**continuing, **beginning}


def _places(item: Input) -> list[Where]:
    return [item.where, *(value.where for value in item.values)]


def _codes(item: Input) -> tuple[str, ...]:
    return item.names("accept")
