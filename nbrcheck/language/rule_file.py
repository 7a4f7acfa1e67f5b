"""A YAML file of the library, read for one edition of its standard."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from nbrcheck.language.spec import Example, Examples
from nbrcheck.model import input_limits
from nbrcheck.model.errors import BadValue, InputError, Problem
from nbrcheck.model.text import Text
from nbrcheck.model_io.files import read_text
from nbrcheck.model_io.validation import R, validate
from nbrcheck.model_io.yaml_json import KeyPath, Tree, parse_yaml

#: Examples are half of the library's text, and a check has no use for them.
_EXAMPLES = re.compile(r"^examples:[ \t]*\n(?:[ \t#-].*\n|\n)*(?:[ \t#-].*)?\Z", re.MULTILINE)
_DROPPED = object()


class RuleFile:
    def __init__(self, path: Path) -> None:
        self.path = path

    @cached_property
    def text(self) -> str:
        return read_text(self.path, input_limits.MAX_RULE_BYTES)

    @cached_property
    def tree(self) -> Tree:
        examples = _EXAMPLES.search(self.text, max(self.text.rfind("\nexamples:"), 0))
        tree = parse_yaml(str(self.path), self.text[: examples.start()] if examples else self.text)
        if not isinstance(tree.data, dict):
            raise InputError(Problem(tree.file, "", Text("this is not a rule file", "não é um arquivo de regra")))
        tree.data.pop("examples", None)
        return tree

    def read(self, spec: type[R], edition: str | None, editions: list[str]) -> R:
        data = self.tree.data
        if "by_edition" in self.text:
            with self.blame(()):
                data = _for_edition(data, edition, editions)
        return validate(spec, data, self.tree.file, self.tree.place)

    @cached_property
    def examples(self) -> list[Example]:
        tree = parse_yaml(str(self.path), self.text)
        return validate(Examples, {"examples": tree.data.get("examples") or []}, tree.file, tree.place).examples

    @contextmanager
    def blame(self, path: KeyPath) -> Iterator[None]:
        """Give a BadValue its file and place."""
        try:
            yield
        except BadValue as error:
            raise InputError(Problem(self.tree.file, self.tree.place(path), error.cause)) from None


def _for_edition(node: Any, edition: str | None, editions: list[str]) -> Any:
    """Replace each `by_edition` by its entry for the latest edition not after `edition`; with none, drop it."""
    if isinstance(node, list):
        return [value for item in node if (value := _for_edition(item, edition, editions)) is not _DROPPED]
    if not isinstance(node, dict):
        return node
    if "by_edition" not in node:
        found = {key: _for_edition(value, edition, editions) for key, value in node.items()}
        return {key: value for key, value in found.items() if value is not _DROPPED}
    entries = node["by_edition"]
    if len(node) > 1 or not isinstance(entries, dict) or edition is None or set(entries) - set(editions):
        raise BadValue(
            "`by_edition` stands alone, and its keys are editions of this folder's standard ({editions})",
            "`by_edition` fica sozinho, e suas chaves são edições da norma desta pasta ({editions})",
            editions=", ".join(editions),
        )
    since = [name for name in editions[: editions.index(edition) + 1] if name in entries]
    return _for_edition(entries[since[-1]], edition, editions) if since and entries[since[-1]] is not None else _DROPPED
