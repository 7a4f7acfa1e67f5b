"""Validate the cells of one row as a record of the model."""

from __future__ import annotations

from typing import Any

from nbrcheck.model.errors import BadValue, InputError
from nbrcheck.model.record import Reading
from nbrcheck.model.text import Text
from nbrcheck.model.units import NumberStyle
from nbrcheck.model_io.tables.cells import nest
from nbrcheck.model_io.tables.table import Row, Table
from nbrcheck.model_io.validation import R, validate
from nbrcheck.model_io.yaml_json import KeyPath


class Records:
    def __init__(self, table: Table, style: NumberStyle) -> None:
        self.table = table
        self.reading = Reading(style)

    def make(self, record: type[R], flat: dict[str, Any], row: Row, prefix: str = "") -> R | None:
        """A record from one row, or None once its problems are noted."""

        def place(path: KeyPath) -> Text:
            keys = [key for key in path if isinstance(key, str) and key != "sets"]
            names = [prefix + ".".join(keys[:n]) for n in range(len(keys), 0, -1)] + [f"{prefix}set.{k}" for k in keys]
            columns = {column.field: column.heading for column in self.table.columns}
            return self.table.place(row, next((columns[name] for name in names if name in columns), "".join(keys[-1:])))

        try:
            return validate(record, nest(flat), self.table.file, place, self.reading)
        except InputError as error:
            self.table.problems += error.problems
        except BadValue as error:
            self.table.refuse(row, "", error.cause)
        return None
