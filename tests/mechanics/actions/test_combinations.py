"""Combinations built from forces by action."""

import itertools
import math
import random

import pytest

from nbrcheck.language.context import Context
from nbrcheck.language.values import Missing
from nbrcheck.mechanics.actions import combinations
from nbrcheck.mechanics.force_rows import forces, forces_together, has_forces
from nbrcheck.model import Model
from nbrcheck.model_io.merge import merge
from nbrcheck.model_io.source import Source

G, Q, W = {"name": "G", "type": "permanent"}, {"name": "Q", "type": "commercial"}, {"name": "W", "type": "wind"}


def context_of(actions, *members, structure="building", **declared):
    elements = [{"id": f"X{n}", "kind": "beam", **member} for n, member in enumerate(members)]
    elements += [{"id": "actions", "kind": "actions", "actions": actions, **declared}] if actions else []
    model = Model.model_validate({"project": {"structure": structure}, "elements": elements})
    context = Context(merge([Source("model", model)]), {"nbr8681": "2003"})
    context.element = context.graph.elements["X0"]
    return context


def by_action(component="N", **values):
    return [{"action": name, component: float(value)} for name, value in values.items()]


def built(actions, rows, state="uls", member=(), **declared):
    """N by case, and the notes."""
    context = context_of(actions, {"forces": rows, **dict(member)}, **declared)
    found = {row.case: row.N for row in forces(context, context.element, state)}
    return found, " | ".join(remark.text.en for remark in context.remarks if remark.text)


def lacking(*arguments, **keywords):
    with pytest.raises(Missing) as raised:
        built(*arguments, **keywords)
    return {lack.field for lack in raised.value.lacks}


def test_each_variable_action_leads_in_turn_over_both_permanent_factors():
    found, notes = built([G, Q, W], by_action(G=100, Q=10, W=1))
    variable = [0, 14, 14 + 0.84, 1.4, 1.4 + 9.8]
    assert sorted(found.values()) == pytest.approx(sorted(g + q for g in (100, 140) for q in variable))
    assert found["1.4 G + 1.4 W + 0.98 Q"] == pytest.approx(151.2)
    assert "NBR 8681:2003" in notes
    assert "up to 5 kPa" in notes


@pytest.mark.parametrize(
    ("state", "expected"),
    [
        ("characteristic", [100, 101, 108, 110, 110.6]),
        ("rare", [100, 101, 107, 110, 110.3]),
        ("frequent", [100, 100.3, 104.3, 106]),
        ("quasi_permanent", [100, 104]),
    ],
)
def test_service_combinations(state, expected):
    assert sorted(built([G, Q, W], by_action(G=100, Q=10, W=1), state)[0].values()) == pytest.approx(expected)


def test_rows_say_where_wind_leads_and_keep_their_forces_together():
    rows = [{"action": "G", "N": 100.0, "M": 5.0}, {"action": "Q", "N": 10.0}, {"action": "W", "M": -20.0, "V": 3.0}]
    context = context_of([G, Q, W], {"forces": rows})
    found = {r.case: (r.N, r.M, r.Mx, r.V, r.My, r.wind) for r in forces(context, context.element, "characteristic")}
    assert found["G + W + 0.7 Q"] == (107, -15, -15, 3, None, True)
    assert found["G + Q + 0.6 W"] == (110, -7, -7, 1.8, None, False)


@pytest.mark.parametrize(
    ("structure", "declared", "nature", "expected"),
    [
        ("building", {}, "steel_weight", "1.25 G + 1.5 Q"),
        ("building", {"grouping": "heavy"}, "permanent", "1.35 G + 1.5 Q"),
        ("building", {"grouping": "separate"}, "permanent", "1.5 G + 1.5 Q"),
        ("road_bridge", {}, "permanent", "1.35 G + 1.5 Q"),
        ("road_bridge", {"grouping": "large_bridge"}, "permanent", "1.3 G + 1.5 Q"),
        ("road_bridge", {"grouping": "bridge"}, "shrinkage", "1.2 G + 1.5 Q"),
    ],
)
def test_gamma_follows_the_structure_and_the_grouping(structure, declared, nature, expected):
    found, _ = built([G | {"type": nature}, Q], by_action(G=100, Q=10), structure=structure, **declared)
    assert max(found, key=found.get) == expected


def test_a_declared_factor_is_used_but_never_alone_when_it_falls_short():
    found, notes = built([G | {"gamma": 1.6}, Q | {"gamma": 1.1}], by_action(G=100, Q=10))
    assert {"1.6 G + 1.1 Q", "1.6 G + 1.4 Q"} <= found.keys()
    assert "gamma (Q)" in notes


def test_winds_exclude_each_other_unless_their_groups_differ():
    rows = by_action(W=1, W2=10)
    found, notes = built([W, W | {"name": "W2"}], rows)
    assert found == {"1.4 W": 1.4, "1.4 W2": 14, "0": 0}
    assert "exclude each other" in notes
    found, _ = built([W | {"group": "outside"}, W | {"name": "W2", "group": "inside"}], rows)
    assert max(found.values()) == pytest.approx(15.4)


def test_live_loads_of_one_nature_lead_together_and_a_group_keeps_them_apart():
    rows = by_action(Q=1, Q2=10)
    assert sorted(built([Q, Q | {"name": "Q2"}], rows)[0].values()) == pytest.approx([0, 1.5, 15, 16.5])
    assert max(built([Q | {"group": "a"}, Q | {"name": "Q2", "group": "a"}], rows)[0].values()) == 15


def test_a_reversible_action_and_the_rows_of_an_envelope_are_alternatives():
    assert built([G, W | {"reversible": True}], by_action(G=1, W=10))[0]["G - 1.4 W"] == -13
    rows = [*by_action(G=1), {"action": "Q", "case": "max", "N": 10.0}, {"action": "q", "case": "min", "N": -5.0}]
    found, notes = built([G, Q], rows)
    assert (found["1.4 G + 1.4 Q[max]"], found["G + 1.4 Q[min]"]) == (15.4, -6)
    assert "alternatives" in notes


def test_construction_and_exceptional_actions_have_combinations_of_their_own():
    actions = [G, Q, {"name": "C", "type": "construction"}, {"name": "E", "type": "exceptional"}]
    found, _ = built(actions, by_action(G=1, Q=1, C=1, E=1))
    assert {"1.3 G + 1.2 C + 0.84 Q", "1.2 G + E + 0.4 Q"} <= found.keys()
    assert not [case for case in found if "C" in case and ("E" in case or "1.4" in case)]
    assert not [case for case in built(actions, by_action(G=1, Q=1, C=1, E=1), "rare")[0] if "E" in case]


def test_fatigue_needs_a_cyclic_action_and_the_part_of_the_deck():
    actions, rows = [G, {"name": "Q", "type": "road_traffic"}], by_action(G=100, Q=10)
    assert built(actions, rows, "fatigue", {"kind": "slab"})[0] == {"G + 0.8 Q": 108, "G": 100}
    assert built(actions, rows, "fatigue", {"fatigue_part": "girder"})[0] == {"G + 0.5 Q": 105, "G": 100}
    assert lacking(actions, rows, "fatigue") == {"fatigue_part"}
    for declared, kind, expected in ((actions, "beam", True), (actions, "pile", False), ([G, Q], "beam", False)):
        context = context_of(declared, {"kind": kind, "forces": rows})
        assert has_forces(context, context.element, "fatigue") is expected


def test_no_factor_is_guessed():
    assert lacking([G], by_action(G=1, Q=1)) == {"actions"}
    assert lacking([], by_action(G=1)) == {"actions"}
    assert lacking([{"name": "G"}], by_action(G=1)) == {"actions.type"}
    other = {"name": "Q", "type": "variable"}
    assert lacking([other, W], by_action(Q=1, W=1)) == {"actions.psi0"}
    assert built([G, other], by_action(G=10, Q=1))[0]["1.4 G + 1.4 Q"] == 15.4
    assert lacking([G], [{"action": "G", "state": "uls", "N": 1.0}]) == {"forces.state"}


def test_rows_by_action_and_by_combination_never_mix_in_silence():
    rows = [*by_action(G=10), {"case": "ELU1", "state": "uls", "N": 99.0}]
    found, notes = built([G, Q], rows)
    assert found == {"ELU1": 99, "1.4 G": 14, "G": 10}
    assert "checked too" in notes
    assert "No forces are given here for Q" in notes
    found, notes = built([], rows)
    assert found == {"ELU1": 99}
    assert "could not be combined" in notes


def test_a_characteristic_row_of_one_action_is_not_taken_for_a_combination():
    rows = [row | {"state": "characteristic"} for row in by_action(G=100, Q=10)]
    assert built([G, Q], rows, "characteristic")[0] == {"G + Q": 110, "G": 100}


def test_an_action_is_interpolated_only_where_its_diagram_is_known():
    def uniform(*places):
        return [{"action": "G", "x": x, "M": x * (8 - x) / 2, "V": 4 - x} for x in places]

    point = [{"action": "Q", "x": x, "M": m, "V": v} for x, m, v in ((0.0, 0.0, 5.0), (3.0, 15.0, 5.0))]
    point += [{"action": "Q", "x": x, "M": m, "V": -3.0} for x, m in ((3.0, 15.0), (8.0, 0.0))]
    assert lacking([G, Q], uniform(0.0, 8.0) + point) == {"forces"}
    assert lacking([G, Q], [{"action": "G", "section": "a", "M": 1.0}, *by_action(Q=1)]) == {"forces"}
    context = context_of([G, Q], {"forces": uniform(0.0, 2.0, 4.0, 6.0, 8.0) + point})
    rows = [row for row in forces(context, context.element, "rare") if "Q" in row.case]
    assert {(row.x, row.M) for row in rows} == {(0, 0), (2, 16), (3, 22.5), (4, 20), (6, 12), (8, 0)}


def test_elements_taken_together_share_their_cases():
    context = context_of([G, Q, W], {"forces": by_action(G=1, Q=2)}, {"forces": by_action(G=10, W=20)})
    first, second = forces_together(context, [context.graph.elements[name] for name in ("X0", "X1")], "characteristic")
    assert [row.case for row in first] == [row.case for row in second]
    assert max(a.N + b.N for a, b in zip(first, second, strict=True)) == pytest.approx(32.4)


NATURES = ["steel_weight", "finishes", "commercial", "wind", "wind", "temperature", "storage", "crane", "roof", "roof"]
NATURES += ["precast_weight", "shrinkage", "pedestrians", "wind", "residential"] * 2


def many(count, components, draw):
    actions = [{"name": f"A{n}", "type": nature} for n, nature in enumerate(NATURES[:count])]
    return actions, [{"action": a["name"]} | {name: draw() for name in components} for a in actions]


@pytest.mark.parametrize("components", [["N"], ["Mx", "Vy"], ["N", "Mx", "My"]])
@pytest.mark.parametrize("seed", range(6))
def test_what_is_dropped_never_governs_a_convex_check(components, seed, monkeypatch):
    """Small whole numbers make many forces parallel or zero, which is where a hull goes wrong."""
    chance = random.Random(seed)
    draw = (lambda: chance.uniform(-1e5, 1e5)) if seed % 2 else (lambda: float(chance.randint(-1, seed)))
    actions, rows = many(10, components, draw)
    context = context_of(actions, {"forces": rows})
    kept = forces(context, context.element, "uls", components)
    monkeypatch.setattr(combinations, "_FEW", math.inf)
    context = context_of(actions, {"forces": rows})
    everything = forces(context, context.element, "uls", components)
    assert len(kept) < len(everything) / 2
    for wind, _ in itertools.product((False, True), range(10)):
        weights = {name: (chance.gauss(0, 1), chance.gauss(0, 1)) for name in components}

        def worst(found, wind=wind, weights=weights):
            return max(
                sum(a * getattr(row, name) + abs(b * getattr(row, name)) for name, (a, b) in weights.items())
                for row in found
                if row.wind == wind
            )

        assert worst(kept) == pytest.approx(worst(everything), rel=1e-6, abs=1e-5)


def test_twenty_actions_leave_few_rows_and_say_when_they_are_a_sample():
    chance = random.Random(1)
    actions, rows = many(20, ["N", "Vx", "Vy", "Mx", "My", "T"], lambda: chance.uniform(-1e5, 1e5))
    context = context_of(actions, {"forces": rows})
    assert len(forces(context, context.element, "uls", ["N"])) <= 4
    assert len(forces(context, context.element, "uls", ["N", "Mx", "My"])) < 1000
    assert not any("sample" in remark.text.en for remark in context.remarks if remark.text)
    assert len(forces(context, context.element, "uls")) < 4000
    assert any("sample" in remark.text.en for remark in context.remarks if remark.text)
