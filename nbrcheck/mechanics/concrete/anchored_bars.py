"""Which bars are anchored, in what, and over what length."""

from __future__ import annotations

from nbrcheck.language.context import Context
from nbrcheck.language.functions import function
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.concrete.bars_by_role import any_with_role, is_measured
from nbrcheck.model import BarGroup, Concrete, Element
from nbrcheck.model.element import BLOCKS, FOUNDATIONS
from nbrcheck.model.record import Distance
from nbrcheck.model.reinforcement import Role
from nbrcheck.model.text import Text

_AS_STARTERS = Text(
    "No starter bars are given, so they are taken to be like the column's own",
    "Não há arranques informados, e eles foram considerados iguais às barras do pilar",
)
_DOWN_TO_STEEL = Text(
    "The bars are taken to reach the bottom steel of {host} (length)",
    "Admitiu-se que as barras descem até a armadura inferior de {host} (length)",
)
_SAME_CONCRETE = Text(
    "{host} names no concrete, and is taken to be of the same class",
    "{host} não indica o concreto, e foi considerado da mesma classe",
)
_NOT_MODELLED = Text(
    "the IFC lacks the starter bars or the foundation under this column",
    "faltam no IFC os arranques ou a fundação sob este pilar",
)
_ROOT = Text(
    "a cantilever hangs on the anchorage of its top bars", "o balanço depende da ancoragem das barras superiores"
)
_NO_SUPPORT = Text("no bar was found to end in a support", "não se encontrou barra que termine em um apoio")


@function
def anchored(context: Context, element: Element) -> list[BarGroup]:
    """The groups whose anchorage is checked. A beam, a cantilever slab and a column on a foundation must have one.

    The ties of a cap on piles are left out: their force comes from the cap's struts.
    """
    groups = element.reinforcement or []
    found = [g for g in groups if g.anchorage or g.other_ends or (g.role == "starter" and not g.measured)]
    if element.kind == "pile_cap" and element.supported_by:
        return [group for group in found if group.role != "tie"]
    if element.kind == "slab" and not element.cantilever:
        # Only a cantilever is sure to pull on its top bars at the support.
        found = [group for group in found if not group.measured]
    held: Role = "top" if element.cantilever else "bottom"
    typed_arm = element.kind == "slab" and element.cantilever and not is_measured(element)
    if typed_arm and not found and any_with_role(element, ["top"]):
        raise Missing("reinforcement.anchorage", why=_ROOT)
    if (
        found
        and (element.kind == "beam" or typed_arm)
        and not any(group.role == held or group.measured for group in found)
    ):
        found += [group for group in groups if group.role == held and not group.measured][:1]
    if found or element.kind not in ("beam", "column"):
        return found
    below = context.graph.supports(element)
    if element.kind == "column" and (
        any(group.lap for group in groups) or (below and not any(host.kind in FOUNDATIONS for host in below))
    ):
        return []
    context.need(element, "reinforcement")
    if is_measured(element):
        if below and any_with_role(element, ["bottom", "longitudinal"]):
            return []
        raise Missing("reinforcement" if below else "supported_by", why=_NO_SUPPORT)
    if element.kind == "column" and below and (own := any_with_role(element, ["longitudinal"])):
        context.assume(_AS_STARTERS)
        return [group for group in own if not group.start] or own
    raise Missing("reinforcement.anchorage")


def _host(context: Context, element: Element, bar: BarGroup) -> Element | None:
    """What the bars name, or else what upright bars stand on. Starters listed in a footing or cap are in it."""
    if bar.anchorage and bar.anchorage.support:
        return context.graph.as_designed[bar.anchorage.support]
    if bar.role == "starter" and element.kind in BLOCKS:
        return element
    if bar.role == "starter" or element.kind == "column":
        below = context.graph.supports(element)
        below = [host for host in below if host.kind in FOUNDATIONS] or below
        return below[0] if len(below) == 1 else None
    return None


@function
def concrete_around(context: Context, element: Element, bar: BarGroup) -> Concrete:
    """A foundation's own; in a joint, the weaker of the two members'."""
    host = _host(context, element, bar)
    if host and host.concrete and host.kind in FOUNDATIONS:
        return host.concrete
    own: Concrete = context.need(element, "concrete")
    if host and host.concrete:
        return host.concrete if host.concrete.fck < own.fck else own
    if host:
        context.assume(_SAME_CONCRETE.fill(host=host.label))
    return own


@function
def embedded(context: Context, element: Element, bar: BarGroup) -> Distance:
    """The length given or measured; else, for upright bars, the depth of the footing, cap or raft below."""
    if bar.anchorage and bar.anchorage.length is not None:
        return bar.anchorage.length
    if bar.measured:
        raise Missing("reinforcement.anchorage.length", why=_NOT_MODELLED)
    host = _host(context, element, bar)
    if not host or host.kind not in (*BLOCKS, "slab") or (bar.role != "starter" and element.kind != "column"):
        raise Missing("reinforcement.anchorage.length")
    context.assume(_DOWN_TO_STEEL.fill(host=host.label))
    if host.effective_depth:
        return host.effective_depth
    mat = any_with_role(host, ["bottom", "tie", "mesh"])
    if depths := [group.effective_depth for group in mat if group.effective_depth]:
        return min(depths)
    height, sizes = host.height or host.thickness, [group.bars.diameter for group in mat if group.bars]
    if not height or host.cover is None or not sizes:
        raise Missing(context.lack(host, "effective_depth"))
    # The starters stand on two crossing layers.
    return max(height - host.cover - 2 * max(sizes), 0.0)


@function
def ends_of(group: BarGroup) -> list[BarGroup]:
    """The group once for each of its anchored ends."""
    return group.by_end()


@function
def room_past_faces(context: Context, element: Element) -> Distance:
    """From the inner face of an end support to the beam's end, where both are typed; the greater of the two ends.

    A simple span with no faces has at most the longest side of the columns that it rests on.
    """
    faces = sorted(element.support_faces or (), key=lambda each: each.start)
    if not faces and element.kind == "beam" and element.continuous is False and not element.global_id:
        sides = [each.section.greatest_side if each.section else 0 for each in context.graph.supports(element)]
        if len(sides) == 2 and all(sides) and all(each.kind == "column" for each in context.graph.supports(element)):
            return max(sides)
    if not faces or not element.length or element.global_id or "support_faces" in (element.measured or ()):
        raise Missing("support_faces")
    return max(faces[0].end - min(faces[0].start, 0), max(element.length, faces[-1].end) - faces[-1].start)
