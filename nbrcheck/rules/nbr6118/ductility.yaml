title: {en: Ductility (x/d), pt: Dutilidade (x/d)}
clause: 14.6.4.3
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, slab, wall, column, retaining_wall, member]
uses: [nbr6118/_bending, nbr6118/_compressed_member]
when:
  - in_bending and not (element.kind == 'member' and takes_column_detailing)
  # No hinge forms where the moment is small beside both the peak and the section's strength.
  - Mxd != 0 and has_steel_in(ultimate, face) and (2 * Md >= side.peak or 2 * Md >= MRd)
each: side in tension_sides(element, forces(element, 'uls', ['N', 'Mx', 'My']))
worst: case in side.rows
steps:
  # The neutral axis is that of the steel provided, compression steel included, when the section fails.
  Myd: {replaces: true, value: 0, unit: kN.m}
  restrained: {replaces: true, value: true}
  x:
    title: {en: Depth of the neutral axis, pt: Profundidade da linha neutra}
    unit: cm
    cases:
      - when: ultimate.incomplete
        missing: reinforcement
        note: {en: some bars could not be measured, pt: há barras que não puderam ser medidas}
      - {when: Nd > Rd.NRd_compression, value: h}
      - value: first_given(Rd.x, 0) if given(Rd.MRd) else Rd.x
  d: {replaces: true, title: {en: Effective depth, pt: Altura útil}, value: "steel_depth(ultimate, face)", unit: cm}
  delta: first_given(element.redistribution, 1) if face == 'top' else 1
  ratio_max: 0.45 if fck <= 50 * MPa else 0.35
  ratio_redistributed: (delta - (0.44 if fck <= 50 * MPa else 0.56)) / 1.25
require: x / d <= (min(ratio_max, ratio_redistributed) if delta < 1 else ratio_max)
remedy:
  en: Deepen the section, add compression steel or use stronger concrete.
  pt: Aumente a altura da seção, use armadura de compressão ou concreto mais resistente.
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      section: 20 x 50 cm
      effective_depth: 45 cm
      reinforcement: [{role: bottom, bars: 3 Ø 20}]
      forces: [{state: uls, M: 120 kN.m}]
    expect: pass
    value: "0.3706"
    limit: "0.45"
    source: x = As fyd / (17/21 × 0.85 fcd b) = 16.67 cm
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 4 Ø 20}]}, expect: fail, value: "0.4941"}
  - given: {<<: *beam, reinforcement: [{role: bottom, bars: 4 Ø 20}, {role: top, bars: 1 Ø 20}]}
    expect: pass
    value: "0.3706"
  - {given: {<<: *beam, concrete: C70}, expect: pass, limit: "0.35"}
  - {given: {<<: *beam, concrete: C90, reinforcement: [{role: bottom, bars: 5 Ø 25}]}, expect: fail, limit: "0.35"}
  - given: {<<: *beam, redistribution: 0.8, reinforcement: [{role: top, bars: 3 Ø 20}], forces: [{state: uls, M: -120 kN.m}]}
    expect: fail
    limit: "0.288"
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 20, incomplete: true}]}, expect: missing_data}
  - {given: {<<: *beam, concrete: null}, expect: missing_data, missing: [concrete]}
