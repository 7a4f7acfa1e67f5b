"""Tables of forces, boreholes, members and bars, in CSV, TSV or XLSX."""

from nbrcheck.model_io.tables.reader import read_tables, tonne_force_of
from nbrcheck.model_io.tables.table import Table
from nbrcheck.model_io.tables.table_search import open_tables

__all__ = ["Table", "open_tables", "read_tables", "tonne_force_of"]
