"""From an open file to each member's measured reinforcement."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from nbrcheck.geometry.bars.arrays import Flags, Floats, Index, Ints, any_of, classes, steps, total, where
from nbrcheck.geometry.bars.bends import Shapes
from nbrcheck.geometry.bars.centre_lines import Lines
from nbrcheck.geometry.bars.concrete_solids import LINEAR, Concrete, Site
from nbrcheck.geometry.bars.cover import Cover
from nbrcheck.geometry.bars.crossings import find_crossings
from nbrcheck.geometry.bars.free_surface import free_surface
from nbrcheck.geometry.bars.hosts import Hosts, Relations
from nbrcheck.geometry.bars.lengthwise import measure_lengthwise
from nbrcheck.geometry.bars.measurements import Groups, count_of
from nbrcheck.geometry.bars.placed import PlacedBars
from nbrcheck.geometry.bars.plates import measure_plates, set_aside
from nbrcheck.geometry.bars.stirrups import measure_stirrups
from nbrcheck.geometry.bars.straight_bars import find_straight_bars
from nbrcheck.geometry.member import Member
from nbrcheck.model import BarGroup, Element, Place, Section
from nbrcheck.model.drawn import BarShape, Shape
from nbrcheck.model.notes import Progress
from nbrcheck.model.processes import beside
from nbrcheck.model.record import record
from nbrcheck.model.text import Text
from nbrcheck.model_io.ifc.bars import bar_notes
from nbrcheck.model_io.ifc.bars.bars_ahead import BarsAhead
from nbrcheck.model_io.ifc.bars.detailed_members import mark_detailed
from nbrcheck.model_io.ifc.bars.file_bars import Stock, read_stock
from nbrcheck.model_io.ifc.document import Document
from nbrcheck.model_io.source import Source

#: So many bars count as one task, in deciding whether a process repays its start.
_TASK_BARS = 100
_STAGES = (
    Text("Reading the bars", "Lendo as barras"),
    Text("Finding each bar's member", "Localizando o elemento de cada barra"),
    Text("Measuring spacing, anchorage and laps", "Medindo espaçamentos, ancoragens e emendas"),
    Text("Measuring cover", "Medindo o cobrimento"),
)


def read_bars(
    documents: Sequence[Document], members: list[Member], progress: Progress, ahead: BarsAhead
) -> tuple[list[Member], Stock | None]:
    """The members that may hold bars, those with a solid first; and the bars, if there are any."""
    progress(_STAGES[0], 0, len(_STAGES))
    concrete = [member for member in members if member.element.material in ("concrete", None)]
    concrete.sort(key=lambda member: not len(member.triangles))
    # Arrays hold NaN for what is unknown, and both sides of every `where` are worked out.
    with np.errstate(all="ignore"):
        return concrete, read_stock(documents, concrete, ahead.of)


def measure_bars(stock: Stock, members: list[Member], source: Source, progress: Progress, jobs: int | None) -> None:
    """Fills each member's `reinforcement`, and the source's bar counts, bar shapes, loose bars and notes."""
    with np.errstate(all="ignore"):
        survey = _Survey(stock, members, source)
        if survey.solid and len(survey.owner):
            survey.measure(progress, jobs)
        survey.hand_over()


class _Survey:
    def __init__(self, stock: Stock, members: list[Member], source: Source) -> None:
        """The members that have a solid come first."""
        self._source, self._members = source, members
        self.solid = [member for member in members if len(member.triangles)]
        self._site = site = Site(self.solid)
        products, product = stock.products, stock.bars.product
        self._product, self._named, self._unread = product, products.named, products.unread
        self._product_ids, self._placed_at = products.global_id, site.from_world(products.placed_at)
        self._relations = Relations(products.named[product], products.assembly[product], stock.member_assembly)
        self._sizes = stock.bars.sizes
        self._bars = PlacedBars(
            Shapes(Lines.straight(stock.lines.points @ site.axes.T, stock.lines.counts), stock.radii),
            stock.bars.form,
            site.from_world(stock.bars.offset),
            products.global_id[product].tolist(),
            self._sizes.nominal,
            products.grade[product],
            products.is_mesh[product],
            products.is_secondary[product],
        )
        self.owner = np.full(len(product), -1)
        self._groups: dict[int, list[BarGroup]] = {}
        self._incomplete = any_of(self._named[(self._unread > 0) & (self._named >= 0)], len(self._members))
        self._notes = bar_notes.Notes([member.element for member in self._members])

    def measure(self, progress: Progress, jobs: int | None) -> None:
        bars, notes = self._bars, self._notes
        progress(_STAGES[1], 1, len(_STAGES))
        concrete = Concrete(self.solid, self._site)
        with ThreadPoolExecutor(1) as thread:
            surface = thread.submit(np.errstate(all="ignore")(free_surface), concrete)
            original = self._originals()
            is_copy = original != np.arange(len(original))
            hosts = Hosts(bars, concrete, self._relations, ~is_copy)
            stays = hosts.stays()
        self.owner = hosts.owner[original]
        notes.add(bar_notes.REPEATED, self.owner[is_copy])
        self._doubt(self._near_unread(concrete))
        self._doubt(hosts.entered, bar_notes.ENTERED)
        if not len(stays.bar):
            return

        progress(_STAGES[2], 2, len(_STAGES))
        groups, crossings = Groups(stays), find_crossings(concrete)
        crooked = concrete.is_crooked[stays.member]
        groups.add_plain(where(crooked & stays.is_own), "other")
        self._doubt(stays.member[crooked], bar_notes.CROOKED)
        measure_stirrups(groups, crossings)
        set_aside(groups)
        straights = find_straight_bars(stays, (groups.of < 0) & ~crooked)
        linear = concrete.are(LINEAR)
        measure_lengthwise(groups, straights.take(linear[straights.member]), crossings, hosts.grown)
        ribbed = measure_plates(groups, straights.take(~linear[straights.member]))
        self._doubt(ribbed, bar_notes.RIBBED)
        other = where(stays.is_own & (groups.of < 0))
        groups.add_plain(other, "other")
        member, shape = stays.member[other], stays.shape[other]
        self._doubt(member[bars.shapes.radii[shape] == 0], bar_notes.NO_AXIS)
        reach = np.minimum(stays.high[other, 2], concrete.high[member, 2]) - stays.low[other, 2].clip(min=0)
        astray = linear[member] & (reach > 0.5 * concrete.high[member, 2]) & (bars.shapes.radii[shape] > 0)
        self._doubt(member[astray], bar_notes.ASTRAY)
        self._doubt(where(concrete.is_open & any_of(stays.member, concrete.size)), bar_notes.OPEN)
        self._doubt(stays.member[(self._sizes.disputed & (bars.diameter > self._sizes.stated))[stays.bar]])

        progress(_STAGES[3], 3, len(_STAGES))
        deepened = self._deepen(hosts.grown.sum(axis=1))
        size = len(stays.bar) // _TASK_BARS
        covers = beside(lambda: Cover(groups, surface.result()).found(), self._look_ahead, size, jobs)
        notes.add(bar_notes.EXPOSED, stays.member[covers.put(groups)])
        notes.add(bar_notes.STARTERS, self.owner[covers.starters])
        notes.add(bar_notes.FOOTLESS, covers.footless)
        notes.add(bar_notes.DEEPENED, deepened)
        self._groups = groups.finished()

    def _look_ahead(self) -> None:
        """Work that merging would otherwise do next."""
        if self._source.structure:
            self._source.structure.foresee(self._source.model.elements or [], self._source.solids)

    def _originals(self) -> Ints:
        """For each bar, the first that lies exactly where it does."""
        bars, shapes = self._bars, self._bars.shapes
        low, high = bars.boxes(np.arange(len(bars.shape)))
        middle = shapes.at(np.arange(len(shapes.length)), shapes.length / 2)[bars.shape] + bars.offset
        key = steps(np.column_stack([low, high, middle, shapes.length[bars.shape]]), 1e-4) @ (np.arange(3, 23, 2) ** 13)
        number, first = classes(key)
        return first[number]

    def _near_unread(self, concrete: Concrete) -> Ints:
        """The members that unreadable bars may be in: where they are placed, or where the rest of their set is."""
        lost = self._unread > 0
        points = self._placed_at[lost & (self._named < 0)]
        fellows = self.owner[lost[self._product]]
        return np.concatenate([concrete.holders(points[np.isfinite(points).all(axis=1)])[1], fellows[fellows >= 0]])

    def _doubt(self, members: Ints, remark: Text | None = None) -> None:
        self._incomplete[members] = True
        if remark is not None:
            self._notes.add(remark, members)

    def _deepen(self, grown: Floats) -> Ints:
        """A beam that the exporter cut back under its slab is as deep as its stirrups show. Returns those."""
        deepened = []
        for number in where(grown > 0).tolist():
            member, section = self.solid[number], self.solid[number].element.section
            depth = round(float(member.size[1] + grown[number]), 5)
            if section and section.shape == "rectangle" and (section.height or 0) < depth - 1e-3:
                member.element.section = Section(width=section.width, height=depth)
                member.inferred.add("section")
                deepened.append(number)
        return np.array(deepened, dtype=np.intp)

    def hand_over(self) -> None:
        source, bars, notes, size = self._source, self._bars, self._notes, len(self._members)
        named = self._relations.member
        unseen = (self.owner < 0) & (named >= len(self.solid))
        self._doubt(named[unseen], bar_notes.NO_SOLID)
        outside = (self.owner < 0) & ~unseen
        notes.add(bar_notes.OUTSIDE_HOST, named[outside & (named >= 0)])
        owner = np.where(self.owner < 0, named, self.owner)
        index = Index(owner + 1, size + 1)
        notes.diameters(self._sizes, 2 * bars.shapes.radii[bars.shape], owner)
        for number, member in enumerate(self._members):
            element, groups = member.element, self._groups.get(number, [])
            if self._incomplete[number]:
                groups = groups or [BarGroup(role="other", measured=True)]
                for group in groups:
                    group.incomplete = True
            if groups:
                element.reinforcement = groups
            if count := int(index.counts[number + 1]):
                source.bar_counts[element.id] = count
                if element.id in source.shapes:
                    source.shapes[element.id].bars = partial(_drawn, bars, self._site, index, number + 1)
        # A bar that could not be read, and that the file gives to no member, may be the one that seems absent.
        if not self._unread[self._named < 0].any():
            mark_detailed(self.solid, source.bar_counts)
        self._add_loose(owner < 0, partial(_drawn, bars, self._site, index, 0))
        source.notes += notes.found

    def _add_loose(self, hostless: Flags, drawn: partial[list[BarShape]]) -> None:
        source, bars = self._source, self._bars
        loose, unread = where(hostless), int(self._unread.sum())
        if not len(loose) and not unread:
            return
        groups = []
        number, first = classes(bars.diameter[loose])
        counts = total(number, np.ones(len(loose)), len(first))
        for n, bar in enumerate(loose[first].tolist()):
            ids = list(dict.fromkeys(bars.global_ids[each] for each in loose[number == n].tolist()))
            point = tuple((self._site.to_world(bars.offset[bar]).round(4) + 0.0).tolist())
            diameter = float(bars.diameter[bar])
            fields = {"role": "other", "name": str(n + 1), "measured": True, "outside": True}
            fields["bars"] = count_of(int(counts[n]), diameter) if diameter else None
            groups.append(record(BarGroup, fields | {"place": record(Place, {"point": point, "bars": ids})}))
        unread_ids = [self._product_ids[n] for n in where(self._unread > 0).tolist()]
        if unread:
            groups.append(BarGroup(role="other", measured=True, incomplete=True, place=Place(bars=unread_ids)))
        element = Element(id=f"loose_bars:{source.file}", kind="loose_bars", name=source.file)
        element.reinforcement = groups
        source.model.elements = [*(source.model.elements or ()), element]
        source.places.append(Text("IfcReinforcingBar", "IfcReinforcingBar"))
        source.bar_counts[element.id] = len(loose) + unread
        if len(loose):
            source.shapes[element.id] = Shape(np.zeros((0, 3)), np.zeros((0, 3), dtype=np.int32), drawn)
        self._notes.loose(
            element.id, bar_notes.OUTSIDE, len(loose), [bars.global_ids[bar] for bar in loose[:50].tolist()]
        )
        self._notes.loose(element.id, bar_notes.UNREAD, unread, unread_ids)


def _drawn(bars: PlacedBars, site: Site, index: Index, key: int) -> list[BarShape]:
    shapes = bars.shapes
    return [
        BarShape(
            bars.global_ids[bar],
            float(bars.diameter[bar]),
            site.to_world(shapes.lines.points[shapes.first[shape] : shapes.last[shape] + 1] + bars.offset[bar]),
        )
        for bar in index.of(np.array([key]))[1].tolist()
        for shape in (bars.shape[bar],)
    ]
