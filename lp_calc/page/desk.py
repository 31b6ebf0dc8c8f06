"""The files that the designer has given to the page, and the calculation that they lead to."""

import shutil
from collections.abc import Mapping
from pathlib import Path
from typing import Literal, TypeAlias

from lp_calc import api
from lp_calc.core.source import Source
from lp_calc.engine.crossing.table import Result
from lp_calc.engine.model.rules import RuleSet

Role: TypeAlias = Literal["design", "rules", "form", "ssp", "earlier"]


class Desk:
    """The API reads files, so each is written out: in a folder of its role, as names may repeat."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._given: dict[Role, Source] = {}
        self._rules: RuleSet | None = None
        self._results: dict[Role, Result] = {}

    def lay(self, given: Mapping[Role, Source]) -> None:
        """These files, in place of all the earlier ones."""
        if given == self._given:
            return
        if given.get("rules") != self._given.get("rules"):
            self._rules = None
        self._given, self._results = {}, {}
        shutil.rmtree(self._folder, ignore_errors=True)
        for role, source in given.items():
            (self._folder / role).mkdir(parents=True)
            (self._folder / role / source.name).write_bytes(source.content)
        self._given = dict(given)

    def __contains__(self, role: Role) -> bool:
        return role in self._given

    def file(self, role: Role) -> Path:
        return self._folder / role / self._given[role].name

    @property
    def overlays(self) -> list[Path]:
        return [self.file("rules")] if "rules" in self else []

    def result(self, role: Role = "design") -> Result:
        if role not in self._results:
            self._rules = self._rules or api.load_rules(*self.overlays)
            self._results[role] = api.calculate(self.file(role), self._rules)
        return self._results[role]
