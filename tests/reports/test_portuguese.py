"""A calculation or a rule's remark, printed in Portuguese, holds no English word."""

import re

import yaml

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.examples import run_example
from nbrcheck.checks.field_names import without_keys
from nbrcheck.reports.formula import calculation, layout
from nbrcheck.reports.words import glossary
from tests.running import ROOT

#: Units, functions, the standards' own symbols, and the examples' names.
NEUTRAL = {"MPa", "kPa", "cos", "exp", "CIA", "CIV", "CNF", "Aoki", "areia", "sim", "não"}


def words_in(node):
    if isinstance(node, list | tuple) and node:
        yield from [node[1]] if node[0] == "word" else (word for inner in node for word in words_in(inner))


def test_the_glossary_has_every_word_that_the_examples_print():
    library = load_library()
    printed = {
        word
        for rule in library.rules.values()
        for example in rule.file.examples
        for finding in run_example(library, rule, example)
        for line in calculation(finding.steps, "pt")
        for part, _ in line["parts"]
        for word in words_in(layout(part, "pt"))
    }
    unknown = printed - set(glossary()["words"].values()) - NEUTRAL
    assert (len(printed) > 50, [word for word in unknown if re.fullmatch(r"[^\W\d][^\d]{2,}", word)]) == (True, [])


def portuguese_in(node):
    if isinstance(node, dict):
        yield from [node["pt"]] if isinstance(node.get("pt"), str) else ()
        node = [value for key, value in node.items() if key != "examples"]
    for inner in node if isinstance(node, list) else ():
        yield from portuguese_in(inner)


def test_no_key_is_left_in_what_the_rules_say():
    files = (yaml.load(path.read_text("utf-8"), yaml.CBaseLoader) for path in (ROOT / "nbrcheck/rules").rglob("*.yaml"))
    said = [without_keys(re.sub(r"{.*?}", "1", text), "pt") for file in files for text in portuguese_in(file)]
    assert (len(said) > 500, [text for text in said if re.search(r"[a-z]_[a-z]|`", text)]) == (True, [])
