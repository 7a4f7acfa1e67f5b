"""Write an XLSX workbook. Its XML is put together here, since a library spends half a minute on 100,000 rows."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from html import escape

from nbrcheck.reports import words
from nbrcheck.reports.archive import packed

Cell = str | float | None

_LONGEST_CELL = 32_000
_MAIN = "http://schemas.openxmlformats.org/spreadsheetml/2006/main"
_RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml"
_STATES = ("visible", "hidden")
#: The numbers of the cell formats in `_styles`.
_BOLD, _QUOTED, _TEXT = 1, 2, 3


@dataclass
class Sheet:
    """Its first row is the heading. Ranges are written as Excel does: `B2:B99`."""

    name: str
    rows: Sequence[Sequence[Cell]]
    #: In characters. Left out, they fit the first rows.
    widths: Sequence[int] = ()
    #: How many columns stay in view beside the heading.
    frozen: int = 1
    filtered: bool = False
    hidden: bool = False
    #: For each range, the reference to the values that its drop-down list offers.
    choices: Mapping[str, str] = field(default_factory=dict)
    #: For each range, the title and the text that Excel shows beside a chosen cell.
    hints: Mapping[str, tuple[str, str]] = field(default_factory=dict)
    #: The column whose statuses are coloured, and the status of each text in it.
    statuses: tuple[int, Mapping[str, str]] | None = None
    #: The columns in which Excel must keep what is typed as text, such as `+3,00` or a date.
    texts: Sequence[int] = ()


def letter(column: int) -> str:
    """`A` for column 0."""
    return (letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def workbook_bytes(sheets: Sequence[Sheet]) -> bytes:
    cells, numbers = _Cells(), range(1, len(sheets) + 1)
    parts = {f"worksheets/sheet{n}.xml": ("worksheet", _sheet(sheets[n - 1], cells)) for n in numbers}
    strings = "".join(f'<si><t xml:space="preserve">{escape(text, False)}</t></si>' for text in cells.strings)
    parts |= {"sharedStrings.xml": ("sharedStrings", _root("sst", strings)), "styles.xml": ("styles", _styles())}
    tabs = "".join(
        f'<sheet name="{escape(sheet.name)}" sheetId="{n}" state="{_STATES[sheet.hidden]}" r:id="rId{n}"/>'
        for n, sheet in zip(numbers, sheets, strict=True)
    )
    kinds = {"workbook.xml": "sheet.main"} | {name: kind for name, (kind, _) in parts.items()}
    types = (
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="xml" ContentType="application/xml"/>'
    ) + "".join(f'<Override PartName="/xl/{name}" ContentType="{_TYPE}.{kind}+xml"/>' for name, kind in kinds.items())
    files = {
        "[Content_Types].xml": _root("Types", types, f"{_PACKAGE}/content-types"),
        "_rels/.rels": _relations([("xl/workbook.xml", "officeDocument")]),
        "xl/workbook.xml": _root(
            "workbook", f'<bookViews><workbookView/></bookViews><sheets xmlns:r="{_RELATIONS}">{tabs}</sheets>'
        ),
        "xl/_rels/workbook.xml.rels": _relations((name, kind) for name, (kind, _) in parts.items()),
    } | {f"xl/{name}": content for name, (_, content) in parts.items()}
    return packed((name, content.encode()) for name, content in files.items())


class _Cells(dict[Cell, str]):
    """The XML of each value, made once. A text stays text, whatever it starts with."""

    def __init__(self) -> None:
        self.strings: list[str] = []

    def __missing__(self, value: Cell) -> str:
        if isinstance(value, str) and value:
            self[value] = self.text(value, _QUOTED if value[0] in "=+-@#" else 0)
        elif isinstance(value, float | int) and math.isfinite(value):
            self[value] = f"<c><v>{value:.15g}</v></c>"
        else:
            self[value] = "<c/>"
        return self[value]

    def text(self, value: str, style: int) -> str:
        # A workbook would read `_x0041_` as the letter A.
        self.strings.append(words.printable(value)[:_LONGEST_CELL].replace("_x0", "_x005F_x0"))
        styled = f' s="{style}"' if style else ""
        return f'<c t="s"{styled}><v>{len(self.strings) - 1}</v></c>'


def _root(tag: str, body: str, namespace: str = _MAIN) -> str:
    return f'<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n<{tag} xmlns="{namespace}">{body}</{tag}>'


def _relations(targets: Iterable[tuple[str, str]]) -> str:
    listed = (
        f'<Relationship Id="rId{n}" Type="{_RELATIONS}/{kind}" Target="{name}"/>'
        for n, (name, kind) in enumerate(targets, start=1)
    )
    return _root("Relationships", "".join(listed), f"{_PACKAGE}/relationships")


def _sheet(sheet: Sheet, cells: _Cells) -> str:
    rows, wide = sheet.rows, max(map(len, sheet.rows[:200]))
    whole = f"A1:{letter(wide - 1)}{len(rows)}"
    widths = sheet.widths or [
        min(60, max(len(str(row[n] or "")) for row in rows[:200] if n < len(row)) + 1) for n in range(wide)
    ]
    columns = "".join(
        f'<col min="{n + 1}" max="{n + 1}" width="{width + 2}" style="{_TEXT * (n in sheet.texts)}" customWidth="1"/>'
        for n, width in enumerate(widths)
    )
    pane = f'xSplit="{sheet.frozen}" ySplit="1" topLeftCell="{letter(sheet.frozen)}2" activePane="bottomRight"'
    heading, cell = "".join(cells.text(str(name or ""), _BOLD) for name in rows[0]), cells.__getitem__
    body = [
        f'<dimension ref="{whole}"/>',
        f'<sheetViews><sheetView workbookViewId="0"><pane {pane} state="frozen"/></sheetView></sheetViews>',
        f'<cols>{columns}</cols><sheetData><row r="1">{heading}</row>',
        *(f'<row r="{n}">{"".join(map(cell, row))}</row>' for n, row in enumerate(rows[1:], start=2)),
        "</sheetData>",
        f'<autoFilter ref="{whole}"/>' * sheet.filtered,
        *_colouring(sheet),
        *_validations(sheet),
    ]
    return _root("worksheet", "".join(body))


def _colouring(sheet: Sheet) -> Iterator[str]:
    if sheet.statuses:
        column, statuses = letter(sheet.statuses[0]), sheet.statuses[1]
        yield f'<conditionalFormatting sqref="{column}2:{column}{len(sheet.rows) + 1}">'
        for n, (text, status) in enumerate(statuses.items(), start=1):
            rule = f'type="cellIs" dxfId="{list(words.COLOURS).index(status)}" priority="{n}" operator="equal"'
            yield f'<cfRule {rule}><formula>"{escape(text, False)}"</formula></cfRule>'
        yield "</conditionalFormatting>"


def _validations(sheet: Sheet) -> Iterator[str]:
    """A list only offers its values: the reader knows other spellings too, and says what it cannot read."""
    if not (ranges := {**sheet.choices, **sheet.hints}):
        return
    yield "<dataValidations>"
    for cells in ranges:
        title, hint = sheet.hints.get(cells, ("", ""))
        prompt = f' showInputMessage="1" promptTitle="{escape(title[:32])}" prompt="{escape(hint[:255])}"' * bool(hint)
        source = f"<formula1>{escape(sheet.choices[cells])}</formula1>" if cells in sheet.choices else ""
        kind = "list" if source else "none"
        yield f'<dataValidation type="{kind}" allowBlank="1"{prompt} sqref="{cells}">{source}</dataValidation>'
    yield "</dataValidations>"


def _styles() -> str:
    face = '<sz val="11"/><name val="Calibri"/>'
    formats = (
        'numFmtId="0" fontId="0"',
        'numFmtId="0" fontId="1" applyFont="1"',
        'numFmtId="0" fontId="0" quotePrefix="1"',
        'numFmtId="49" fontId="0" applyNumberFormat="1"',
    )
    colours = (
        f'<dxf><font><b/><color rgb="FF{colour[1:].upper()}"/></font></dxf>' for colour in words.COLOURS.values()
    )
    body = [
        f"<fonts><font>{face}</font><font><b/>{face}</font></fonts>",
        '<fills><fill><patternFill patternType="none"/></fill>',
        '<fill><patternFill patternType="gray125"/></fill></fills>',
        "<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>",
        '<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs><cellXfs>',
        *(f'<xf {each} fillId="0" borderId="0" xfId="0"/>' for each in formats),
        '</cellXfs><cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>',
        f"<dxfs>{''.join(colours)}</dxfs>",
    ]
    return _root("styleSheet", "".join(body))
