"""A calculation printed in Portuguese holds no English word."""

import re

from nbrcheck.checks.built_in_rules import load_library
from nbrcheck.checks.examples import run_example
from nbrcheck.reports.formula import calculation, layout
from nbrcheck.reports.words import glossary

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
