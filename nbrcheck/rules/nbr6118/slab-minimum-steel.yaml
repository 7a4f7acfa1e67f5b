title: {en: Minimum steel in slabs, pt: Armadura mínima de lajes}
clause: 19.3.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [slab, wall, retaining_wall]
uses: [nbr6118/_minimum]
when: element.kind == 'slab' or (given(element.forces) and (element.kind == 'retaining_wall' or acts_as_beam(element)))
each: side in reinforced_sides(element, forces(element, 'uls', ['Mx', 'My']))
worst: case in side.rows
steps:
  face: {replaces: true, value: side.face}
  secondary: {replaces: true, value: side.secondary}
  As_ef: {value: "first_given(As, 0) if element.is_prestressed else As", unit: cm2}
  share: 1 if not secondary and stated(element.spanning == 'one_way') else 0.5 if secondary else 0.67
  # With the way that it spans unknown, a verdict is given only if it holds either way.
  factor:
    title: {en: Share of the minimum ratio, pt: Fração da taxa mínima}
    clause: table 19.1
    cases:
      - {when: face == 'top' and not secondary, value: 0.67 if stated(not element.continuous) and not stated(element.cantilever) else 1}
      - {when: element.kind == 'retaining_wall', value: 0.5 if secondary else 1}
      - {when: given(element.spanning), value: "0.67 if element.spanning == 'two_way' else 0.5 if secondary else 1"}
      - {when: As_ef >= (0.67 if secondary else 1) * As_min, value: 0.67 if secondary else 1}
      - {when: As_ef < (0.5 if secondary else 0.67) * As_min, value: 0.5 if secondary else 0.67}
      - missing: spanning
  Ap_counted: {value: "cables.Ap * (0.5 if element.prestressing == 'unbonded' else 1)", unit: cm2}
  As_req:
    unit: cm2
    cases:
      - {when: not element.is_prestressed or secondary, value: factor * As_min}
      - value: max((1 if element.prestressing == 'unbonded' else factor) * As_min - Ap_counted, (0.67 if face == 'top' else 0.5) * As_min)
        evidence: single_source
  fyk:
    replaces: true
    unit: MPa
    cases:
      - {when: given(tension_steel.steel), value: yield_strength(tension_steel.steel)}
      - {when: given(element.steel) and not given(element.reinforcement), value: yield_strength(element.steel)}
      - when: stated(As_ef >= max(2 * As_50, floor_area))
        value: yield_strength('CA-25')
        note: &any {en: The verdict holds for any steel, pt: O resultado vale para qualquer aço}
      - {when: "stated(As_ef < share * max(As_50 / 1.2, floor_area))", value: yield_strength('CA-60'), note: *any}
      - missing: steel
  missed: As_ef < As_req
require: [{that: As_ef >= As_req, when: counted}]
place: first(tension_steel.groups).place
remedy: {en: Use closer or thicker bars., pt: Reduza o espaçamento ou aumente a bitola das barras.}
examples:
  - given: &slab {concrete: C25, steel: CA-50, thickness: 12 cm, effective_depth: 9.5 cm, reinforcement: [{role: bottom, bars: "Ø 6,3 c/20"}]}
    expect: missing_data
    missing: [spanning]
  - {given: {<<: *slab, spanning: two_way}, expect: pass, limit: 1.206 cm2/m}
  - {given: {<<: *slab, spanning: one_way}, expect: fail, value: 1.559 cm2/m, limit: 1.8 cm2/m}
  - {given: {<<: *slab, reinforcement: [{role: bottom, bars: Ø 5 c/20}]}, expect: fail}
  - {given: {<<: *slab, reinforcement: [{role: top, bars: "Ø 6,3 c/20"}], forces: [{state: uls, M: -3 kN.m/m}]}, expect: fail, limit: 1.8 cm2/m}
