title: {en: Anchorage length, pt: Comprimento de ancoragem}
clause: 9.4.2.5
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_compressed, nbr6118/_measured]
mechanics: [concrete.anchored_bars]
each: group in anchored(element)
worst: [bar in ends_of(group), "end in demands(element, bar)"]
part: group.label
steps:
  fck:
    replaces: true
    unit: MPa
    cases:
      - {when: "concrete_around(element, bar).fck <= 90 * MPa", value: "concrete_around(element, bar).fck"}
      - missing: concrete
        note: {en: the formulas of NBR 6118 stop at C90, pt: as fórmulas da NBR 6118 vão só até C90}
  steel_grade:
    replaces: true
    value: first_given(bar.steel, element.steel)
    one_of: ["'CA-50'", "'CA-25'", "'CA-60'"]
  hooked: {value: bar.anchorage.hook, one_of: ["false", "true"]}
  never_pulled:
    value: wholly_compressed(element) if element.kind == 'column' and not given(bar.anchorage.compressed) else compressed
    one_of: ["true", "false"]
  alpha:
    replaces: true
    clause: 9.4.2.5
    cases:
      - {when: not hooked or never_pulled, value: 0.7 if stated(bar.anchorage.welded_bar) else 1}
      - {when: given(bar.anchorage.hook) and alpha_hook == 1, value: 0.7 if stated(bar.anchorage.welded_bar) else alpha_hook}
      - value: 0.5 if stated(bar.anchorage.welded_bar) else 0.7
  # The force to anchor lies between these two: they differ in the lever arm and in the shift of the diagram.
  Fsd:
    title: {en: Force to anchor, pt: Força a ancorar}
    value: end.M / (0.8 * end.d) + end.V + end.N
    unit: kN
    clause: 18.3.2.4
  Vc0: {value: 0.6 * fctd * element.section.width * end.d, unit: kN, clause: 17.4.2.2}
  V_shifted: {value: "end.V if end.V <= Vc0 else end.V * clamp(0.5 * end.V / (end.V - Vc0), 0.5, 1)", unit: kN}
  Fsd_min: {value: "end.M / (0.95 * element.section.height) + V_shifted + end.N", unit: kN}
  # A column in tension pulls on all its bars alike.
  r_pulled: >-
    -min([first_given(row.N, 0) for row in forces(element, 'uls', ['N'])])
    / (sum([g.bars.area for g in any_with_role(element, [bar.role])]) * fyd) if surely_pulled(element) else 0
  r_min: min(first_given(Fsd_min / (end.As * fyd), 0), 1) if end.sure else clamp(first_given(r_pulled, 0), 0, 1)
  r_max: min(first_given(Fsd / (end.As * fyd), 1), 1)
  demand_ratio:
    title: As,calc / As,ef
    cases:
      - when: bar.anchorage.demand_ratio < r_min
        value: r_min
        note:
          en: "The forces given stress the bars to at least {r_min} of their strength, which is more than demand_ratio says"
          pt: "Os esforços informados solicitam as barras a ao menos {r_min} da resistência, mais do que indica demand_ratio"
      - value: bar.anchorage.demand_ratio
    between: [r_max, r_min]
    note:
      en: "The verdict holds for bars stressed from {r_min} to {r_max} of their strength; the forces, or demand_ratio, narrow this"
      pt: "O resultado vale para barras solicitadas de {r_min} a {r_max} da sua resistência; os esforços, ou demand_ratio, estreitam a faixa"
  l_ef: {title: {en: Length available, pt: Comprimento disponível}, value: "embedded(element, bar)", unit: cm}
  in_beam: element.kind == 'beam' and not compressed
  never_sags: >-
    element.kind == 'beam' and stated(bar.role == 'bottom') and stated(bar.anchorage.interior) and not end.sags
    and (stated(bar.measured) or not stated(not element.continuous))
  l_straight: {value: "max(lb * demand_ratio, lb_min)", unit: cm, clause: 9.4.2.5}
  turns_down: >-
    element.kind in ['beam', 'slab'] and not compressed and stated(bar.role == 'top')
    and stated(bar.anchorage.developed * lb_nec > l_ef * l_straight) and (stated(bar.measured) or hooked)
  is_slab_mesh:
    value:
      by_edition:
        2014: false
        2026: element.kind == 'slab' and stated(bar.welded) and stated(bar.role == 'bottom')
require:
  - {that: l_ef >= lb_nec, when: not (never_sags or is_slab_mesh or turns_down)}
  - that: bar.anchorage.developed >= l_straight
    when: turns_down
    note:
      en: The length is measured along the bar, round its bend
      pt: O comprimento foi medido ao longo da barra, incluindo a dobra
  - that: l_ef >= 10 * phi
    when: never_sags
    clause: 18.3.2.4.1
    evidence: single_source
    note:
      en: The moment at this interior support is taken never to be positive (interior)
      pt: Admitiu-se que nunca ocorre momento positivo neste apoio intermediário (interior)
  - that: l_ef >= max(first_given(bar.bend_diameter / 2, 2.5 * phi) + 5.5 * phi, 60 * mm)
    when: in_beam and stated(bar.anchorage.hook) and not never_sags
    clause: 18.3.2.4.1
    evidence: single_source
  - {that: "l_ef >= max(10 * phi, 10 * cm)", when: is_slab_mesh, clause: 20.5.1, evidence: single_source}
  - not_checked: true
    when: stated(bar.role == 'bottom') and not stated(bar.anchorage.interior) and stated(room_past_faces(element) < lb_nec <= l_ef)
    note:
      en: "The bars need {lb_nec}, and the support leaves room for {room_past_faces(element)} and not the {l_ef} declared"
      pt: "As barras precisam de {lb_nec}, e o apoio comporta {room_past_faces(element)}, e não os {l_ef} declarados"
  - not_checked: true
    when: >-
      end.sure and stated(Fsd_min > end.As * fyd) and not stated(bar.measured)
      and any([not given(g.anchorage) for g in any_with_role(element, [bar.role])])
    note:
      en: "These bars alone cannot take {Fsd_min}, and the others on that face give no anchorage"
      pt: "Só estas barras não resistem a {Fsd_min}, e as demais dessa face não têm ancoragem informada"
  - all_read
unit: cm
tolerance: slack
place: first_given(bar.anchorage.place, bar.place)
remedy:
  en: Lengthen the bars, add a hook, or use thinner ones. If they are not fully stressed, give the forces or demand_ratio.
  pt: >-
    Aumente as barras, use gancho ou reduza a bitola. Se não estiverem sob tensão máxima, informe os esforços ou
    demand_ratio.
# C25 and CA-50 in good bond: fbd = 2.886 MPa and lb = 37.7 diameters; in poor bond, 53.8.
examples:
  - given: &c25 {concrete: C25, steel: CA-50, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 40 cm, hook: false, bond: good}}]}
    expect: pass
    limit: 37.7 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 40 cm, hook: false, bond: poor, demand_ratio: 1}}]}
    expect: fail
    limit: 53.8 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 18 cm, hook: false, bond: good}}]}
    expect: missing_data
    missing: [reinforcement.anchorage.demand_ratio]
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 11 cm, hook: false, bond: good}}]}
    expect: fail
    limit: 11.3 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 40 cm, hook: false, bond: good}, other_ends: [{length: 5 cm, hook: false, bond: good}]}]}
    expect: fail
    value: 5 cm
  - given:
      <<: *c25
      section: 20 x 50 cm
      cantilever: true
      reinforcement: [{role: top, bars: 3 Ø 16, anchorage: {length: 40 cm, hook: false, demand_ratio: 0.1}}]
      forces: [{state: uls, M: -95 kN.m}]
    expect: fail
    limit: 65.7 cm
    source: 86.1 cm × (95 kN·m / 0.475 m) / 262.3 kN
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 27 cm, hook: true, bond: good}}]}
    expect: pass
    limit: 26.4 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 27 cm, hook: true, side_cover: 25 mm, demand_ratio: 1, bond: good}}]}
    expect: fail
    limit: 37.7 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 20 cm, hook: true, welded_bar: true, bond: good}}]}
    expect: pass
    limit: 18.8 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 30 cm, hook: true, compressed: true, demand_ratio: 1, bond: good}}]}
    expect: fail
    limit: 37.7 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 0 cm, demand_ratio: 0, bond: good}}]}
    expect: fail
    limit: 11.3 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 30 cm, demand_ratio: 1, bond: good}}]}
    expect: missing_data
    missing: [reinforcement.anchorage.hook]
  - {given: {<<: *c25, concrete: C70}, expect: pass, limit: 25 cm}
  - given: {<<: *c25, concrete: C90, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 26 cm, hook: false, demand_ratio: 1, bond: poor}}]}
    expect: fail
    limit: 27.36 cm
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 40, anchorage: {length: 160 cm, hook: false, demand_ratio: 1, bond: good}}]}
    expect: fail
    limit: 163.8 cm
  - {given: &wire {<<: *c25, steel: CA-60, reinforcement: [{bars: 2 Ø 10, anchorage: {length: 40 cm, hook: false, bond: good, demand_ratio: 1}}]}, edition: 2014, expect: fail, limit: 72.6 cm}
  - {given: *wire, edition: 2023, expect: fail, limit: 101.7 cm}
  - given: {<<: *c25, section: 20 x 50 cm, reinforcement: [{role: top, bars: 2 Ø 10, anchorage: {length: 40 cm, hook: false, demand_ratio: 1}}]}
    expect: fail
    limit: 53.8 cm
  - given: {<<: *c25, reinforcement: [{role: top, bars: 2 Ø 10, anchorage: {length: 17 cm, developed: 55 cm, hook: true, bond: poor}}]}
    expect: pass
    value: 55 cm
  - given: {<<: *c25, reinforcement: [{role: bottom, bars: 2 Ø 16, anchorage: {length: 16 cm, interior: true}}]}
    expect: pass
    limit: 16 cm
  - given:
      <<: *c25
      section: 20 x 50 cm
      span: 5 m
      reinforcement: [{role: bottom, bars: 3 Ø 12.5, anchorage: {length: 17 cm, hook: true}}]
      forces: [{state: uls, x: 0 m, V: 80 kN, M: 0 kN.m}, {state: uls, x: 2.5 m, M: 60 kN.m}, {state: uls, x: 5 m, V: -70 kN}]
    expect: pass
    limit: 16.47 cm
    source: 0.7 x 47.09 cm x 80 kN / 160.1 kN
  - given: &column {kind: column, concrete: C30, steel: CA-50, supported_by: [B], reinforcement: [{role: starter, bars: 6 Ø 16}]}
    elements: [{id: B, kind: pile_cap, concrete: C25, effective_depth: 65 cm}]
    expect: pass
    value: 65 cm
    limit: 60.3 cm
  - given: {<<: *column, reinforcement: [{role: longitudinal, bars: 6 Ø 16}]}
    elements: [{id: B, kind: footing, concrete: C25, height: 40 cm, cover: 5 cm, reinforcement: [{role: bottom, bars: Ø 10 c/15}]}]
    expect: missing_data
    value: 33 cm
  - {given: *column, elements: [{id: B, kind: pile_cap, concrete: C25}], expect: missing_data, missing: [effective_depth]}
  - given: {kind: slab, reinforcement: [{role: bottom, bars: Ø 5 c/10, welded: true, anchorage: {length: 8 cm}}]}
    expect: fail
    limit: 10 cm
  - {given: {<<: *c25, steel: null}, expect: missing_data, missing: [steel]}
  - {given: {<<: *c25, concrete: null}, expect: missing_data, missing: [concrete]}
  - given: {<<: *c25, reinforcement: [{bars: 2 Ø 10, incomplete: true, anchorage: {length: 40 cm, hook: false, bond: good}}]}
    expect: missing_data
  - {given: {<<: *c25, reinforcement: [{role: bottom, bars: 2 Ø 10}]}, expect: missing_data, missing: [reinforcement.anchorage]}
  - given: &arm {<<: *c25, section: 20 x 50 cm, cantilever: true, reinforcement: [{role: top, bars: 2 Ø 10, anchorage: {length: 40 cm, hook: false, bond: good, demand_ratio: 1}}]}
    expect: fail
    limit: 53.8 cm
    says: though good is declared
  - given: {<<: *arm, reinforcement: [{role: top, bars: 2 Ø 10}, {role: bottom, bars: 2 Ø 10, anchorage: {length: 40 cm, hook: false}}]}
    expect: missing_data
  - given:
      <<: *c25
      length: 5 m
      support_faces: [{start: 0 m, end: 0.2 m}, {start: 4.8 m, end: 5 m}]
      reinforcement: [{role: bottom, bars: 2 Ø 10, anchorage: {length: 40 cm, hook: false, demand_ratio: 1}}]
    expect: warning
  - given:
      <<: *c25
      section: 20 x 50 cm
      continuous: false
      reinforcement: [{role: bottom, bars: 2 Ø 8, anchorage: {length: 90 cm, hook: false}}, {role: bottom, bars: 2 Ø 20}]
      forces: [{state: uls, M: 100 kN.m, V: 120 kN}]
    expect: warning
  - given: {<<: *c25, reinforcement: [{role: top, bars: 2 Ø 10, anchorage: {length: 10 cm, developed: 55 cm, hook: false, bond: poor}}]}
    expect: fail
    value: 10 cm
  - {given: {<<: *c25, kind: slab, cantilever: true, reinforcement: [{role: top, bars: Ø 10 c/15}]}, expect: missing_data, missing: [reinforcement.anchorage]}
