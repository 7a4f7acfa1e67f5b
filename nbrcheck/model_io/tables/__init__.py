"""Tables of forces, boreholes, members and bars, in CSV, TSV or XLSX, and those that other programs write."""

from nbrcheck.model_io.tables.programs.placing import place_exports
from nbrcheck.model_io.tables.table_file import Book, open_book

__all__ = ["Book", "open_book", "place_exports"]
