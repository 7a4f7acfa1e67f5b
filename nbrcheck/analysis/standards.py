"""The figures that the analysis takes from the rule library, so that each is written once."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cache
from typing import Any

import numpy as np

from nbrcheck.language.context import Context
from nbrcheck.language.expression import slot_reader
from nbrcheck.language.library import BUILT_IN
from nbrcheck.language.limit_tables import Table
from nbrcheck.language.rule_file import RuleFile
from nbrcheck.language.scope import COMPILING, Definitions, RuleScope
from nbrcheck.language.spec import ModuleSpec, StandardSpec
from nbrcheck.language.types import Type
from nbrcheck.model import Element
from nbrcheck.model.declared_loads import Wind
from nbrcheck.model.design import Design
from nbrcheck.model.materials import Concrete

_STRONGEST = 90e6
_CONCRETE = ("nbr6118/_materials", "nbr6118/_stiffness")


@cache
def _editions(folder: str) -> list[str]:
    return RuleFile(BUILT_IN / folder / "_standard.yaml").read(StandardSpec, None, []).editions


@cache
def _module(name: str, edition: str) -> Definitions:
    file = RuleFile(BUILT_IN / f"{name}.yaml")
    return Definitions(file, file.read(ModuleSpec, edition, _editions(name.split("/")[0])), True)


class Standards:
    def __init__(self, design: Design, editions: Mapping[str, str]) -> None:
        newest = {name: _editions(name)[-1] for name in ("nbr6118", "nbr6120", "nbr6123", "nbr8681")}
        self.context = Context(design, {**newest, **editions})
        self._scopes: dict[tuple[str, ...], tuple[RuleScope, int]] = {}
        self._known: dict[tuple[object, ...], float] = {}

    def concrete(self, step: str, fck: float, rock: str | None = None) -> float:
        """A step of the modules on concrete, such as Ecs or fctm."""
        if (step, fck, rock) not in self._known:
            concrete = Concrete.model_construct(fck=min(fck, _STRONGEST))
            fields: dict[str, Any] = {"concrete": concrete, "rock": rock}
            self.context.element = Element.model_construct(id="", **fields)
            self._known[step, fck, rock] = self._step(_CONCRETE, step, None)
        return self._known[step, fck, rock]

    def wind_pressure(self, wind: Wind) -> float:
        return self._step(("nbr6123/_wind",), "q", wind)

    def load(self, table: str, row: str | float, column: int = 0) -> float:
        """A cell of a table of NBR 6120. A number beyond its rows reads the nearest."""
        found = self._table("nbr6120/_loads", table)
        axis = found.axes[0]
        key = row if isinstance(row, str) else min(max(row, axis.numbers[0]), axis.numbers[-1])
        return float(sum(found.cells[n][column] * weight for n, weight in axis.find(key)))

    def drag(self, height: float, width: float, depth: float, high_turbulence: bool) -> float:
        """Beyond the chart, that of its edge. Above the chart of high turbulence, that of low."""
        table = self._table("nbr6123/_drag", "drag_high_turbulence")
        if not high_turbulence or height / width > table.axes[0].numbers[-1]:
            table = self._table("nbr6123/_drag", "drag_low_turbulence")
        rows, columns = (np.log(axis.numbers) for axis in table.axes)
        cells = np.array(table.cells, dtype=float)
        across = [np.interp(np.log(width / depth), columns[row > 0], row[row > 0]) for row in cells]
        return float(np.interp(np.log(height / width), rows, across))

    def _definitions(self, module: str) -> Definitions:
        return _module(module, self.context.editions[module.split("/")[0]])

    def _table(self, module: str, name: str) -> Table:
        return self._definitions(module).table(name)

    def _step(self, modules: tuple[str, ...], name: str, wind: Wind | None) -> float:
        with COMPILING:
            if modules not in self._scopes:
                scope = RuleScope(map(self._definitions, modules), {})
                self._scopes[modules] = scope, scope.new_slot()
                scope.codes["wind"] = slot_reader(self._scopes[modules][1], Type("record", record=Wind), 0, "wind")
            scope, slot = self._scopes[modules]
            code = scope.value(name)
        assert code is not None
        self.context.slots = {slot: wind}
        return float(code.run(self.context))
