"""What is left over in the ledger and matters. The rules of `ledger/` report it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import repeat
from operator import itemgetter

from nbrcheck.checks.ledger.book import Key, book_of
from nbrcheck.checks.ledger.materiality import negligible
from nbrcheck.checks.ledger.plausibility import impossible_figures
from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.actions.effects import rows_by_action
from nbrcheck.mechanics.force_rows import built_forces
from nbrcheck.model import Element, ForceRow
from nbrcheck.model.element import FOUNDATIONS
from nbrcheck.model.fields import describe
from nbrcheck.model.forces import AXES, COMPONENTS, STATE_NAMES
from nbrcheck.model.record import Record
from nbrcheck.model.text import Text

_Rows = Sequence[tuple[Element, ForceRow]]

#: The sense of these never changes what a section needs.
_SENSELESS = ("Vx", "Vy", "T")
#: Kinds that are judged from their shape and soil, with no rows of forces.
_WITHOUT_FORCES = ("slope", "retaining_wall", "actions")
#: Figures are rounded when they are typed, and a design force may have a factor of 1.
_ROUNDING = 1.01
#: How far past a member's end a row may lie: rounding, and half a support where the length is a clear one.
_PAST_END, _HALF_SUPPORT, _LONGEST = 0.02, 0.75, 300.0
_MOST_NAMED = 6
#: Up to this many rows are audited one by one.
_FEW = 12
_components = itemgetter(*AXES)
#: With its signs turned, a column's compression is at most this share of its tension.
_SLIGHT = 0.1

_FORCE = Text("{name} = {value} {unit} ({where})", "{name} = {value} {unit} ({where})")
_FROM = Text("{where}, from {name}", "{where}, vindo de {name}")
_ABOVE = Text("{force}, against at most {most} in design", "{force}, contra no máximo {most} de cálculo")
_OFF = Text("x = {x} m ({where})", "x = {x} m ({where})")
_MORE = Text("{first} and {n} more", "{first} e mais {n}")


@dataclass(frozen=True)
class _Unread:
    owner: Element
    row: ForceRow
    component: str

    @property
    def value(self) -> float:
        return float(getattr(self.row, self.component))

    def text(self, element: Element) -> Text:
        where = _where(self.row)
        if self.owner is not element:
            where = _FROM.fill(where=where, name=self.owner.label)
        unit = COMPONENTS[self.component] + "/m" * self.owner.per_metre
        return _FORCE.fill(name=self.component, value=self.value / 1e3, unit=unit, where=where)


def _where(row: ForceRow) -> Text:
    state = STATE_NAMES[row.state] if row.state else Text("", "")
    return Text(*(", ".join(filter(None, (row.case or row.action, name))) for name in state))


def _say(context: Context, texts: Sequence[Text]) -> bool:
    if texts:
        context.assume(Text(*("; ".join(each) for each in zip(*texts, strict=True))))
    return bool(texts)


def _arriving(context: Context, element: Element) -> Iterator[tuple[Element, ForceRow]]:
    """Its own rows; and on a foundation, those at the foot of what stands on it, through any cap."""
    yield from zip(repeat(element), element.forces or ())
    for above in context.graph.carried(element) if element.kind in FOUNDATIONS else ():
        if above.kind in FOUNDATIONS:
            yield from _arriving(context, above)
        elif above.kind in ("column", "wall"):
            foot = min((row.x for row in above.forces or () if row.x is not None), default=None)
            yield from ((above, row) for row in above.forces or () if row.x in (None, foot))


def _design_range(context: Context, element: Element, rows: _Rows) -> dict[str, tuple[float, float]] | None:
    """The least and the greatest design force of each component, zero included; None with no design forces."""
    design = [row for _, row in rows if row.state == "uls" and not row.action]
    for owner in {owner.id: owner for owner, row in rows if row.action}.values():
        design += _combined(context, owner)
    if not design:
        return None
    columns = zip(*[_components(row.__dict__) for row in design], strict=True)
    values = [[0.0, *filter(None, column)] for column in columns]
    return {name: (min(each), max(each)) for name, each in zip(AXES, values, strict=True)}


def _combined(context: Context, element: Element) -> list[ForceRow]:
    mark = len(context.remarks)
    try:
        return built_forces(context, element, "uls")
    except Missing:
        return []
    finally:
        del context.remarks[mark:]


def _within(value: float, ends: tuple[float, float] | None, either_sense: bool) -> bool:
    if ends is None:
        return False
    low, high = (_ROUNDING * end for end in ends)
    return abs(value) <= max(-low, high) if either_sense else low <= value <= high


@dataclass
class _Audit:
    unread: list[_Unread]
    #: Forces in service that pass every design force, each with the greatest of those.
    excessive: list[tuple[_Unread, float]]


def _audit(context: Context, element: Element) -> _Audit:
    return context.once(_Audit, lambda: _audited(context, element), context.element_cache)


def _audited(context: Context, element: Element) -> _Audit:
    rows = list(_arriving(context, element))
    # An element with no strength check, or with no usable forces, has that one finding.
    if not rows or not book_of(context).account(element).rules or _is_unjudged(context, element):
        return _Audit([], [])
    if len(rows) > _FEW and not any(row.action for _, row in rows):
        audit = _audit_of(context, element, _extremes(rows))
        if not audit.unread and not audit.excessive:
            return audit
    return _audit_of(context, element, rows)


def _extremes(rows: _Rows) -> _Rows:
    """Those with the least or the greatest of a force, by owner and state. If they are accounted for, all are."""
    alike: dict[tuple[int, str | None], list[tuple[Element, ForceRow]]] = {}
    for pair in rows:
        alike.setdefault((id(pair[0]), pair[1].state), []).append(pair)
    found = []
    for pairs in alike.values():
        places: set[int] = set()
        for column in zip(*[_components(row.__dict__) for _, row in pairs], strict=True):
            if values := list(filter(None, column)):
                places.update((column.index(min(values)), column.index(max(values))))
        found += [pairs[place] for place in places or [0]]
    return found


def _audit_of(context: Context, element: Element, rows: _Rows) -> _Audit:
    book = book_of(context)
    account = book.account(element)
    small, design = negligible(element, (row for _, row in rows)), _design_range(context, element, rows)
    excused = book.excused.get((element.kind, element.material), frozenset())
    founded, covered = element.kind in FOUNDATIONS, account.covered
    usable = {id(row) for owner in {o.id: o for o, r in rows if r.action}.values() for row in _actions(context, owner)}
    unread: dict[tuple[Key, bool], _Unread] = {}
    excessive: dict[tuple[Key, bool], _Unread] = {}
    for owner, row in rows:
        state = "uls" if row.action else row.state or ""
        if not state and "forces.state" in account.lacking:
            continue
        for name in AXES:
            value = getattr(row, name)
            if value is None or abs(value) <= small[name] or (key := (state, name)) in excused:
                continue
            # A cap may turn a column's axes, and only beams and plates have faces that differ.
            either = name in _SENSELESS or (name != "N" and element.kind not in ("beam", "slab", "retaining_wall"))
            if row.action:
                claimed = key in covered or (founded and ("characteristic", name) in covered)
                read = claimed and (id(row) in usable or "actions" in account.lacking)
            else:
                read = key in covered if owner is not element else _within(value, covered.get(key), either)
            found = unread
            if state not in ("uls", "") and design is not None:
                if _within(value, design[name], either):
                    continue
                apart = founded or state in ("transfer", "precast")
                if not _within(value, design[name], True) and any(design[name]) and not (read and apart):
                    read, found = False, excessive
            elif state != "uls" and "forces" in account.lacking:
                continue
            held = found.get((key, either or value > 0))
            if not read and (held is None or abs(value) > abs(held.value)):
                found[key, either or value > 0] = _Unread(owner, row, name)
    most = {name: max(-low, high) for name, (low, high) in (design or {}).items()}
    return _Audit(list(unread.values()), [(each, most[each.component]) for each in excessive.values()])


def _actions(context: Context, element: Element) -> list[ForceRow]:
    """Its rows by action, if they could be combined."""
    return rows_by_action(element) if _combined(context, element) else []


@function
def has_unread_forces(context: Context, element: Element) -> bool:
    """Whether a force that matters went into no verdict. The finding names the greatest of each kind."""
    return _say(context, [each.text(element) for each in _audit(context, element).unread])


@function
def exceeds_design_forces(context: Context, element: Element) -> bool:
    """Whether a service or characteristic force is greater than every design force."""
    found = _audit(context, element).excessive
    return _say(context, [_ABOVE.fill(force=each.text(element), most=most / 1e3) for each, most in found])


@function
def has_rows_off_member(context: Context, element: Element) -> bool:
    """Whether a row's `x` lies before the start of the member or past its end."""
    length, slack = element.length, _HALF_SUPPORT if element.global_id else _PAST_END
    if length is None and element.kind == "beam" and not element.continuous:
        length, slack = element.span, _HALF_SUPPORT
    if length is None or element.kind in ("slab", "wall", "footing", "pile_cap"):
        length = _LONGEST
    elif element.span and element.span > length:
        slack += element.span - length
    start = -length if element.kind in ("slab", "footing", "pile_cap") else 0.0
    off = [row for row in element.forces or () if row.x is not None and not start - slack <= row.x <= length + slack]
    text = _OFF.fill(x=off[0].x, where=_where(off[0])) if off else None
    return _say(context, [_MORE.fill(first=text, n=len(off) - 1) if len(off) > 1 else text] if text else [])


@function
def has_unread_fields(context: Context, element: Element) -> bool:
    """Whether a field that can only make things worse was given and never read."""
    book = book_of(context)
    names = sorted(book.unread.get(element.id, ()))
    if not names or (element.kind, element.material) in book.narrowed or _is_unjudged(context, element):
        return False
    # While a check waits for data, it has not come to read the rest.
    if book.account(element).lacking:
        return False
    labels = [(name, known.label if (known := describe(name)) else Text(name, name)) for name in names]
    return _say(context, [Text(f"{name} ({label.en})", f"{name} ({label.pt})") for name, label in labels])


@function
def has_impossible_figures(context: Context, element: Element) -> bool:
    """Whether a figure of the element, of its boreholes or of the project is far beyond any real one."""
    found = list(impossible_figures(element, measured=bool(element.global_id)))
    for borehole in context.graph.boreholes_of(element):
        found += context.once(id(borehole), partial(_impossible, borehole, f"{borehole.id}: "))
    if element is next(iter(context.graph.elements.values())):
        found += _impossible(context.project, "project.")
    return _say(context, [Text(text.en.rstrip(), text.pt.rstrip()) for text in found[:_MOST_NAMED]])


def _impossible(record: Record, path: str) -> list[Text]:
    return list(impossible_figures(record, path))


@function
def has_questions(context: Context, element: Element) -> bool:
    """Whether a reader could not take all of its forces without an answer."""
    return element.id in context.questions


@function
def is_answered(context: Context, element: Element) -> bool:
    """True, or missing with each of the reader's questions."""
    if questions := context.questions.get(element.id):
        raise Missing(*(context.lack(element, question.field, question.why) for question in questions))
    return True


@function
def is_unjudged(context: Context, element: Element) -> bool:
    """Whether it bears load and no rule on strength or stability reached it."""
    return _is_unjudged(context, element)


def _is_unjudged(context: Context, element: Element) -> bool:
    book = book_of(context)
    rules = book.account(element).rules
    if (element.kind, element.material) in book.narrowed or element.kind == "site":
        return False
    if element.kind == "actions":
        return not rules and not element.actions and element.id not in context.questions
    if element.kind in _WITHOUT_FORCES:
        return not rules
    # An export also holds partitions, trims and inserts.
    idle = not element.forces and not context.graph.carried(element)
    if (
        idle
        and element.global_id
        and (element.kind == "other" or (element.kind, element.material) == ("wall", "other"))
    ):
        return False
    return rules.isdisjoint(book.judges)


@function
def looks_upside_down(context: Context, element: Element) -> bool:
    """Whether it stands on something or is a foundation, is hardly ever pushed, and no convention was declared."""
    if context.project.signs.compression or (element.kind, element.material) in book_of(context).narrowed:
        return False
    if element.material == "steel" and not element.supported_by and element.kind not in ("column", "pile"):
        return False
    return _greatest_push(element) < -negligible(element, ())["N"] and not _pushed(context)


def _greatest_push(element: Element) -> float:
    """Its greatest compression; its greatest tension, as a negative, where the compression is slight beside it."""
    rows = [row for row in element.forces or () if row.N]
    values = [row.N or 0.0 for row in rows] or [0.0]
    slight = 0.0 if any(row.action for row in rows) else -_SLIGHT * min(values)
    return max(values) if max(values) > slight else min(values)


def _pushed(context: Context) -> bool:
    """Whether the design shows its convention: it has more uprights in compression than in tension."""

    def count() -> bool:
        uprights = (e for e in context.graph.elements.values() if e.kind in ("column", "wall", *FOUNDATIONS))
        greatest = [_greatest_push(each) for each in uprights]
        return sum(value > 0 for value in greatest) > sum(value < 0 for value in greatest)

    return context.once(_pushed, count)
