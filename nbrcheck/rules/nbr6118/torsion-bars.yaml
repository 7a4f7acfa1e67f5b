title: {en: "Torsion with bending: longitudinal bars", pt: "Torção com flexão: armadura longitudinal"}
clause: 17.5.1.6
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, wall, pile, member]
uses: [nbr6118/_resistance, nbr6118/_torsion]
when: [twisted, TSd > 0]
worst: case in envelope(element, rows, ['T', 'V', 'M', 'My'])
# Torsion pulls on the bars all round. What the side bars do not carry acts on the section as axial tension.
steps:
  N_T: {title: {en: Pull from torsion, pt: Tração longitudinal devida à torção}, value: TSd * u_e / (2 * A_e * tan(theta)), unit: kN}
  N_sides: {value: "side_steel(element, case, max(fyd / (4 * 2.25 * fctd), 25)) * min(fyd, 435 * MPa)", unit: kN}
  Nd: {replaces: true, value: "force(case, 'N') - max(N_T - N_sides, 0)", unit: kN}
  Vc: {replaces: true, value: Vc1, unit: kN}
  Mxd: {value: "gamma_n * moment(case, 'M')", unit: kN.m}
  Myd: {value: "gamma_n * moment(case, 'My')", unit: kN.m}
require:
  - {that: Md <= MRd, when: certain and within_range and (Md > 0 or Nd >= 0)}
  - {that: -Nd <= Rd.NRd_tension, when: Nd < 0 and certain and (Md == 0 or not within_range), unit: kN}
  - {that: Nd <= Rd.NRd_compression, when: Nd > 0 and certain and not within_range, unit: kN}
  - that: Md >= Rd.M_least
    when: certain and Md < Rd.M_least
    note: {en: Torsion needs steel on the other face too, pt: A torção exige armadura também na outra face}
unit: kN.m
remedy: {en: Add longitudinal bars round the section (role torsion)., pt: Acrescente barras longitudinais no contorno da seção (função torsion).}
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      section: 30 x 60 cm
      cover: 25 mm
      effective_depth: 55 cm
      torsion_wall: 10 cm
      reinforcement: [{role: bottom, bars: 2 Ø 16}, {role: top, bars: 2 Ø 16}, {role: stirrup, bars: Ø 10 c/10}]
      forces: [{state: uls, T: 40 kN.m}]
    expect: pass
    value: 280 kN
    limit: 349.7 kN
    source: 40 kN·m × 1.4 m / (2 × 0.1 m²), against 8.04 cm²
  - {given: {<<: *beam, forces: [{state: uls, T: 60 kN.m}]}, expect: fail, value: 420 kN}
  - {given: {<<: *beam, forces: [{state: uls, T: 40 kN.m, M: 60 kN.m}]}, expect: fail}
  - given:
      <<: *beam
      reinforcement: [{role: bottom, bars: 2 Ø 16}, {role: torsion, bars: 10 Ø 10}, {role: stirrup, bars: Ø 10 c/10}]
      forces: [{state: uls, T: 40 kN.m, M: 60 kN.m}]
    expect: pass
  - {given: {<<: *beam, steel: null}, expect: missing_data, missing: [steel]}
