title: {en: Bending, pt: Flexão}
clause: 17.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, slab, wall, column, retaining_wall, member]
uses: [nbr6118/_bending, nbr6118/_block, nbr6118/_declared_depth]
mechanics: [concrete.section_figures]
when: in_bending
each: side in tension_sides(element, forces(element, 'uls', ['N', 'Mx', 'My']))
worst: case in side.rows
steps:
  MRd:
    replaces: true
    title: {en: Resisting moment, pt: Momento resistente}
    unit: kN.m
    cases:
      - when: Mxd != 0 and Nd <= 0 and not has_steel_in(ultimate, face)
        value: 0
        note: {en: The face in tension has no steel, pt: Não há armadura na face tracionada}
      - when: block_applies and Rd.MRd < Md <= MRd_block
        value: MRd_block
        note:
          en: "The parabola-rectangle diagram gives {Rd.MRd}; the rectangular block, which 17.2.2 also allows, gives enough"
          pt: "O diagrama parábola-retângulo dá {Rd.MRd}; o retangular, que o item 17.2.2 também admite, é suficiente"
      - value: Rd.MRd
  MRd_bars:
    unit: kN.m
    value: >-
      max(resistance(ultimate_section(as_detailed(element), laws, tendons, face, case, secondary, true, b_f), Nd, Mxd, Myd, restrained).MRd,
      MRd_block - F_s * (d - d_bars) if Nd == 0 and Myd == 0 and section.shape == 'rectangle' and stated(y_block <= 0.25 * d) else 0)
answers: {uls: [N, Mx, My]}
require:
  - {that: Md <= MRd, when: certain and within_range and (Md > 0 or Nd == 0)}
  - that: Md <= MRd_bars
    when: too_deep and stated(MRd_bars < Md <= MRd)
    note:
      en: "The effective depth declared, {d}, would be enough, but the cover and the bars leave only {d_bars}"
      pt: "A altura útil declarada, de {d}, bastaria, mas o cobrimento e as barras só permitem {d_bars}"
  - {that: Nd <= Rd.NRd_compression, when: Nd > 0 and certain and (Md == 0 or not within_range), unit: kN}
  - {that: -Nd <= Rd.NRd_tension, when: Nd < 0 and certain and (Md == 0 or not within_range), unit: kN}
  - that: Md >= Rd.M_least
    when: certain and Md < Rd.M_least
    note:
      en: "The steel is so far off centre that the section cannot carry the axial force with so small a moment"
      pt: "A armadura é tão excêntrica que a seção não resiste à força normal com momento tão pequeno"
unit: kN.m
figure: section_figure(element, case, secondary, face, Rd.x if Myd == 0 else 0)
remedy:
  en: Add steel on the face in tension, or deepen the section.
  pt: Aumente a armadura da face tracionada ou a altura da seção.
examples:
  - given: &beam
      concrete: C35
      steel: CA-50
      section: 80 x 100 cm
      effective_depth: 90 cm
      reinforcement: [{role: bottom, bars: 8 Ø 16}]
      forces: [{case: ELU, state: uls, M: 573.9 kN.m}]
    expect: pass
    limit: 607.1 kN.m
    source: the cap beam of the road bridge
  - given: {<<: *beam, forces: [{state: uls, M: -100 kN.m}]}
    expect: fail
    part: top
    limit: 0 kN.m
    says: has no steel
  - {given: {<<: *beam, forces: [{state: uls, M: 0 kN.m}]}, expect: pass}
  - {given: {<<: *beam, forces: [{state: uls, M: 10 kN.m, N: -800 kN}]}, expect: fail, value: 800 kN, limit: 699.3 kN}
  - {given: {<<: *beam, forces: [{state: uls, M: 10 kN.m, N: -500 kN}]}, expect: fail, says: off centre}
  - given: &slab
      kind: slab
      concrete: C30
      steel: CA-50
      thickness: 18 cm
      effective_depth: 12.5 cm
      reinforcement: [{role: bottom, bars: Ø 10 c/20}]
      forces: [{state: uls, M: 21.4 kN.m/m}]
    expect: fail
    limit: 20.3 kN.m/m
    source: a panel of the piled wall
  - given:
      <<: *slab
      cantilever: true
      reinforcement: [{role: top, bars: Ø 10 c/20}]
      forces: [{state: uls, M: -20 kN.m/m}]
    expect: fail
    value: 21 kN.m/m
    source: γn = 1.95 − 0.05 × 18 = 1.05
  - given: &heavy
      concrete: C70
      steel: CA-50
      section: 20 x 50 cm
      effective_depth: 44 cm
      reinforcement: [{role: bottom, bars: 4 Ø 25}]
      forces: [{state: uls, M: 300 kN.m}]
    edition: 2014
    expect: pass
    limit: 326.4 kN.m
    source: structuralcodes, with the diagram of 8.2.10.1
  - {given: *heavy, edition: 2023, expect: pass, limit: 316.3 kN.m, source: structuralcodes}
  - {given: {<<: *heavy, concrete: C90}, expect: pass, limit: 323 kN.m, source: structuralcodes}
  - given:
      <<: *beam
      length: 8 m
      reinforcement: [{role: bottom, bars: 4 Ø 16}, {role: bottom, bars: 4 Ø 16, start: 1 m, end: 7 m}]
      forces: [{state: uls, x: 4 m, M: 573.9 kN.m}, {case: near the end, state: uls, x: 0.8 m, M: 400 kN.m}]
    expect: fail
    case: near the end
  - given:
      <<: *beam
      length: 8 m
      reinforcement: [{role: top, bars: 4 Ø 16}, {role: top, bars: 4 Ø 16, start: 6 m, end: 8 m}]
      forces: [{state: uls, M: -500 kN.m}]
    expect: missing_data
    missing: [forces.x]
  - given: {<<: *slab, effective_depth: 14 cm, forces: [{state: uls, M: 23 kN.m/m}]}
    expect: pass
    limit: 23.1 kN.m/m
    source: another panel, which the report designs with 3.91 cm²/m
  - {given: {<<: *beam, forces: [{state: uls, V: 100 kN}]}, expect: missing_data, missing: [forces.M]}
  - {given: {<<: *beam, effective_depth: null}, expect: missing_data, missing: [cover, effective_depth]}
  - {given: {<<: *beam, kind: column, forces: [{state: uls, N: 500 kN, M: 50 kN.m}]}, expect: not_applicable}
  - given:
      concrete: C30
      steel: CA-50
      section: 20 x 50 cm
      cover: 30 mm
      effective_depth: 49 cm
      reinforcement: [{role: bottom, bars: 3 Ø 16}, {role: stirrup, bars: Ø 6.3 c/15}]
      forces: [{state: uls, M: 115 kN.m}]
    expect: fail
    limit: 110.1 kN.m
    says: leave only
    source: 262.3 kN × (45.57 − 3.6) cm
  - given: &wide
      concrete: C25
      steel: CA-50
      section: {width: 20 cm, height: 50 cm, flange_width: 300 cm, flange_thickness: 15 cm}
      effective_depth: 45 cm
      span: 2 m
      reinforcement: [{role: bottom, bars: 4 Ø 25}]
      forces: [{state: uls, M: 360 kN.m}]
    expect: fail
    limit: 343.1 kN.m
    source: 60 cm of flange work; 853.7 kN × (45 − 0.416 × 11.6) cm
  - {given: {<<: *wide, kind: member, forces: [{state: uls, M: 360 kN.m, N: 0.1 kN}]}, expect: fail, limit: 343.1 kN.m}
  - {given: {<<: *wide, kind: column}, expect: fail, limit: 343.1 kN.m}
  - given:
      <<: *wide
      section:
        points: [[-0.1 m, 0 m], [0.1 m, 0 m], [0.1 m, 0.35 m], [1.5 m, 0.35 m], [1.5 m, 0.5 m], [-1.5 m, 0.5 m], [-1.5 m, 0.35 m], [-0.1 m, 0.35 m]]
    expect: fail
    limit: 343.1 kN.m
  - given: {<<: *wide, section: {width: 300 cm, height: 50 cm, wall: 15 cm}, span: 1.5 m, continuous: false}
    expect: fail
    limit: 343.1 kN.m
    source: 2 × (15 + 15) cm of the box work
  - given:
      concrete: C25
      steel: CA-50
      section: {width: 20 cm, height: 50 cm, flange_width: 160 cm, flange_thickness: 15 cm}
      effective_depth: 45 cm
      span: 7 m
      axis: [[0 m, 0 m, 3 m], [7 m, 0 m, 3 m]]
      reinforcement: [{role: bottom, bars: 4 Ø 25}]
      forces: [{state: uls, M: 360 kN.m}]
    elements:
      - {id: A, kind: beam, section: 20 x 50 cm, axis: [[0 m, 0.6 m, 3 m], [7 m, 0.6 m, 3 m]]}
      - {id: B, kind: beam, section: 20 x 50 cm, axis: [[0 m, -0.6 m, 3 m], [7 m, -0.6 m, 3 m]]}
    expect: fail
    limit: 343.1 kN.m
    source: webs at 60 cm leave it those 60 cm; all 160 cm would resist 369 kN·m
