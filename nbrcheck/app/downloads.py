"""Reports on request. Each is written in the review's folder, from the files as they are at that moment."""

from __future__ import annotations

from pathlib import Path

import nbrcheck.api as api
from nbrcheck.app.desk import Desk
from nbrcheck.app.wording import refusal, sentences
from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.result import Result
from nbrcheck.model.design import Design
from nbrcheck.model.graph import Graph
from nbrcheck.reports.diff import Comparison, compare
from nbrcheck.reports.output import write_atomically, write_report
from nbrcheck.reports.project_workbook import project_workbook
from nbrcheck.reports.resubmission import write_resubmission

FORMATS = ("pdf", "xlsx", "html", "bcf", "csv", "json")


def comparison(desk: Desk, result: Result) -> Comparison:
    if (previous := desk.revision.previous) is None:
        raise refusal("no_previous")
    old, new = previous.report(".json"), desk.revision.report(".json")
    if not old.exists():
        write_report(api.check(*previous.files, lang=desk.lang), old)
    write_report(result, new)
    return compare(old, new)


def write(desk: Desk, what: str, suffix: str) -> Path:
    """`what` is `report`, `changes`, or `workbook`: the one to fill in."""
    if suffix not in FORMATS or what not in ("report", "changes", "workbook"):
        raise refusal("bad_request")
    with desk.settled() if what == "workbook" else desk.issued() as result:
        if what == "workbook":
            path = desk.revision.report(sentences(desk.lang)["workbook_file"])
            design = Design(result.project, Graph(result.records.values(), result.boreholes.values()))
            write_atomically(path, project_workbook(design, result.needs, load_library(), desk.lang))
        elif what == "changes":
            path = desk.revision.report(f"{sentences(desk.lang)['changes_file']}.{suffix}")
            write_resubmission(comparison(desk, result), path, desk.lang)
        else:
            write_report(result, path := desk.revision.report(f".{suffix}"))
    return path
