"""Which members an answer may be given for, and how each choice is called."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Sequence

from nbrcheck.app.answers import Scope
from nbrcheck.app.wording import refusal, sentences
from nbrcheck.checks.result import ElementSummary, Need, Result
from nbrcheck.model.errors import quoted
from nbrcheck.model.text import Lang
from nbrcheck.model_io.element_names import loosely
from nbrcheck.reports import words
from nbrcheck.reports.element_lists import in_order, is_member, names_of

#: Up to this many members that lack a field are offered as a set of their own.
_MOST_NAMED = 60
#: A cap's checks ask for these, and they are its piles'.
_OF_PILES = ("type", "borehole", "tip_contact")


def lacking(need: Need, result: Result) -> list[ElementSummary]:
    """The members on which the answer belongs."""
    ids = dict.fromkeys(name for name in need.owners if name in result.records)
    for name in list(ids) if need.field in _OF_PILES else ():
        cap = result.records[name]
        if cap.kind == "pile_cap" and cap.supported_by:
            del ids[name]
            ids |= dict.fromkeys(pile for pile in cap.supported_by if not getattr(result.records[pile], need.field))
    return [result.elements_by_id[name] for name in ids or need.elements]


def scopes_for(members: Sequence[ElementSummary], result: Result) -> list[Scope]:
    """The widest first, unless it would reach others than a few `members`: for them, no answer may mean "none"."""
    kinds = sorted({member.kind for member in members})
    scopes = [{"kind": kinds}, *({"kind": [kind]} for kind in kinds if len(kinds) > 1)]
    if len(members) <= _MOST_NAMED and len(members) < sum(each.kind in kinds for each in result.elements):
        scopes.insert(0, {"kind": kinds, "name": sorted(member.id for member in members)})
    storeys = sorted({member.storey for member in members if member.storey}, key=in_order)
    for storey in storeys if len({each.storey for each in result.elements if each.kind in kinds}) > 1 else ():
        here = sorted({member.kind for member in members if member.storey == storey})
        scopes += [{"kind": each, "storey": [storey]} for each in [here, *([kind] for kind in here if len(here) > 1)]]
    return [{"where": where} for where in scopes]


def scope_name(scope: Scope, result: Result | None, lang: Lang) -> str:
    said, labels = sentences(lang), words.labels(lang)
    if "where" not in scope:
        return str(scope.get("file") or scope.get("borehole") or said["whole_project"])
    where = scope["where"]
    if ids := where.get("name"):
        known = [each for each in ids if result and each in result.elements_by_id]
        if not (result and known):
            return said["absent_members"]
        known.sort(key=lambda each: in_order(result.elements_by_id[each].name))
        return said["only_these"].format(n=len(known)) * (len(known) > 1) + names_of(known, result, 4)
    kinds = [labels.get(f"every_{kind}", words.kind_name(kind, lang)) for kind in where.get("kind", ())]
    if len(kinds) > 2:
        kinds = [said["these_kinds"].format(kinds=", ".join(words.kind_name(kind, lang) for kind in where["kind"]))]
    name = said["and"].join(kinds) or said["whole_project"]
    return f"{', '.join(where['storey'])}: {name}" if where.get("storey") else name[0].upper() + name[1:]


def members_by_name(result: Result) -> dict[str, ElementSummary]:
    """Each under a name of its own, although exports repeat theirs."""
    found, seen = {}, Counter[str]()
    for each in sorted(filter(is_member, result.elements), key=lambda each: in_order(each.name)):
        about = ", ".join(filter(None, (words.kind_name(each.kind, result.lang), each.storey)))
        name = " ".join(f"{each.name} ({about})".split())
        seen[name] += 1
        found[name + f" #{seen[name]}" * (seen[name] > 1)] = each
    return found


def one_member(typed: str, kinds: Collection[str], result: Result) -> Scope:
    members = members_by_name(result)
    alike = [each for each in members.values() if typed == each.id or loosely(each.name) == loosely(typed)]
    found = [members[typed]] if typed in members else [each for each in alike if each.kind in kinds] or alike
    if len(found) != 1:
        raise refusal("several_members" if found else "no_member", name=quoted(typed))
    return {"where": {"kind": [found[0].kind], "name": [found[0].id]}}


def reference_to(member: ElementSummary, result: Result) -> str:
    """Its name, if no other has it, or else its id."""
    return member.name if sum(each.name == member.name for each in result.elements) == 1 else member.id
