"""The HTML report: one file, with its styles, scripts, findings and geometry inside, that asks nothing of a network."""

from __future__ import annotations

import base64
import hashlib
from pathlib import Path
from typing import Any

import jinja2

from nbrcheck.checks.result import Result
from nbrcheck.reports import words
from nbrcheck.reports.html.data import as_json, page_data
from nbrcheck.reports.items import groups_of, heading
from nbrcheck.reports.overview import overview

_HERE = Path(__file__).parent
SCRIPTS = ("common.js", "formula.js", "scene.js", "camera.js", "viewer.js", "findings.js", "page.js")


def render_html(result: Result) -> bytes:
    groups = groups_of(result)
    script = '"use strict";\n' + "".join(map(_read, SCRIPTS))
    data = page_data(result, groups)
    content = overview(result, groups) | {"items": [heading(group, result) for group in groups if group.number]}
    return page_of(
        "report.html",
        content,
        script=script,
        script_hash=base64.b64encode(hashlib.sha256(script.encode()).digest()).decode(),
        # With no `<` in it, no name can end the element that holds the data.
        data=as_json(data).replace("<", "\\u003c"),
        has_model=data["scene"] is not None,
    )


def new_environment() -> jinja2.Environment:
    """What the macros need. The app's pages use them too."""
    environment = jinja2.Environment(
        autoescape=True, undefined=jinja2.StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    environment.filters["base64"] = lambda text: base64.b64encode(text.encode()).decode()
    return environment


def page_of(template: str, content: dict[str, Any], **trusted: object) -> bytes:
    """`content` may hold users' text."""
    page = new_environment().from_string(_read("macros.html") + _read(template))
    return page.render(**words.printable_data(content), style=_read("report.css"), **trusted).encode()


def _read(name: str) -> str:
    return (_HERE / name).read_text(encoding="utf-8")
