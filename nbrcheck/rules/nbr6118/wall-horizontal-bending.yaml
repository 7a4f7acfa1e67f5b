title: {en: Horizontal bending of bearing walls, pt: Flexão horizontal de paredes portantes}
clause: 17.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [wall]
uses: [nbr6118/_bending]
# `axial-bending` has the vertical direction, and `bending` the walls with no axial force.
when: ["is_strip(element) and not in_bending and shows(element, ['My'])", side.secondary]
each: side in tension_sides(element, forces(element, 'uls', ['N', 'Mx', 'My']))
worst: case in side.rows
steps:
  MRd:
    replaces: true
    unit: kN.m
    cases:
      - {when: "has_steel_in(ultimate, face)", value: Rd.MRd}
      - value: 0
        note: {en: The face in tension has no steel, pt: Não há armadura na face tracionada}
answers: {uls: [My]}
require: [{that: Md <= MRd, when: certain}]
unit: kN.m
remedy: {en: Add horizontal bars on that face or thicken the wall., pt: Aumente as barras horizontais dessa face ou a espessura da parede.}
examples:
  - given: &wall
      concrete: C30
      steel: CA-50
      thickness: 20 cm
      cover: 30 mm
      reinforcement: [{role: bottom, bars: Ø 10 c/15}, {role: secondary, face: bottom, bars: Ø 10 c/20}]
      forces: [{state: uls, N: 300 kN/m, My: 20 kN.m/m}]
    expect: pass
    limit: 25.37 kN.m/m
    source: 3.927 cm² × 434.8 MPa × (15.5 − 0.64 cm), with x = 1.8 cm and the concrete at 1.3 ‰
  - {given: {<<: *wall, forces: [{state: uls, N: 300 kN/m, My: 30 kN.m/m}]}, expect: fail}
  - {given: {<<: *wall, forces: [{state: uls, N: 300 kN/m, My: -20 kN.m/m}]}, expect: fail}
  - {given: {<<: *wall, cover: null}, expect: missing_data}
