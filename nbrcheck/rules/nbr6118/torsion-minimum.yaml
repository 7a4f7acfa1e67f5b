title: {en: Minimum steel in torsion, pt: Armadura mínima de torção}
clause: 17.5.1.2
basis: standard
evidence: single_source
severity: major
kinds: [beam]
uses: [nbr6118/_torsion]
mechanics: [concrete.ratios]
when: [twisted, TSd > 0]
worst: case in envelope(element, rows, ['T', 'V'])
steps:
  rho_min: {value: 0.2 * fctm / fywk, unit: "%"}
  A_sl: {value: "min([stretch.As for stretch in steel_along(element)]) + side_steel(element, case)", unit: cm2}
require:
  - links.Asw / bw >= rho_min
  - A_sl / (h_e * u_e) >= rho_min
unit: "%"
remedy: {en: Add stirrups or longitudinal bars., pt: Aumente os estribos ou a armadura longitudinal.}
examples:
  - given: &beam
      concrete: C25
      steel: CA-50
      section: 30 x 60 cm
      cover: 25 mm
      effective_depth: 55 cm
      reinforcement: [{role: bottom, bars: 3 Ø 20}, {role: stirrup, bars: Ø 10 c/10}]
      forces: [{state: uls, T: 4 kN.m}]
    expect: pass
    limit: 0.1026 %
  - {given: {<<: *beam, reinforcement: [{role: bottom, bars: 3 Ø 20}, {role: stirrup, bars: Ø 5 c/20}]}, expect: fail, value: 0.06545 %}
  - {given: {<<: *beam, concrete: null}, expect: missing_data, missing: [concrete]}
