"""The files that the designer has given to the page, and the calculations that they lead to."""

import shutil
from collections.abc import Callable, Hashable, Mapping
from pathlib import Path
from typing import Any, Literal, TypeAlias, TypeVar

from lp_calc import api
from lp_calc.core.notices import InputError
from lp_calc.core.source import Source
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.rules import RuleSet
from lp_calc.output.writers.document import Progress

Role: TypeAlias = Literal["design", "rules", "form", "ssp", "earlier", "release"]
T = TypeVar("T")


class Desk:
    """The API reads files, so each is written out: in a folder of its role, as names may repeat."""

    def __init__(self, folder: Path, progress: Progress = iter) -> None:
        self._folder, self.progress = folder, progress
        self._given: dict[Role, Source] = {}
        self._kept: dict[str, tuple[object, Any]] = {}

    def lay(self, given: Mapping[Role, Source]) -> None:
        """These files, in place of all the earlier ones."""
        if given == self._given:
            return
        self._given = {}
        shutil.rmtree(self._folder, ignore_errors=True)
        for role, source in given.items():
            (self._folder / role).mkdir(parents=True)
            (self._folder / role / source.name).write_bytes(source.content)
        self._given = dict(given)

    def __contains__(self, role: Role) -> bool:
        return role in self._given

    def file(self, role: Role) -> Path:
        return self._folder / role / self._given[role].name

    def kept(self, name: str, make: Callable[[], T], *roles: Role, also: Hashable = None) -> T:
        """What `make` returns or raises, for as long as the rules, `roles` and `also` stay."""
        basis = self._given.get("rules"), [self._given.get(role) for role in roles], also
        if name not in self._kept or self._kept[name][0] != basis:
            self._kept.pop(name, None)  # a whole line's result is large
            try:
                self._kept[name] = basis, make()
            except InputError as error:
                self._kept[name] = basis, error
        outcome: T | InputError = self._kept[name][1]
        if isinstance(outcome, InputError):
            raise outcome.with_traceback(None)
        return outcome

    @property
    def overlays(self) -> list[Path]:
        return [self.file("rules")] if "rules" in self else []

    def rules(self) -> RuleSet:
        return self.kept("rules", lambda: api.load_rules(*self.overlays))

    def result(self, role: Role = "design") -> Result:
        def calculated() -> Result:
            return api.calculate(self.file(role), self.rules(), progress=self.progress)

        return self.kept(role, calculated, role)
