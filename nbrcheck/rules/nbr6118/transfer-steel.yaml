title: {en: Steel for the tension at transfer, pt: Armadura para a tração no ato da protensão}
clause: 17.2.4.3.2
basis: standard
evidence: corroborated
severity: major
kinds: [beam, slab]
uses: [nbr6118/_transfer, nbr6118/_section]
when: [element.is_prestressed, sigma_ct > 0]
worst: case in rows
steps:
  sigma_ct: {value: "max(sigma_b, sigma_t)", unit: MPa}
  face: {replaces: true, value: "'top' if sigma_t > sigma_b else 'bottom'"}
  h_t: {value: h * sigma_ct / abs(sigma_t - sigma_b), unit: cm}
  F_t: {title: {en: Resultant of the tension, pt: Resultante de tração}, value: "sigma_ct * h_t / 2 * edge_width(section, face == 'top')", unit: kN}
  delta_sigma: {value: "250 * MPa if first_given(tension_steel.steel, element.steel) == 'CA-50' else 150 * MPa", unit: MPa}
require: As >= F_t / delta_sigma
unit: cm2
remedy: {en: Add bars on the face in tension at transfer., pt: Acrescente barras na face tracionada no ato da protensão.}
examples:
  - given: &beam
      section: 30 x 80 cm
      concrete: C40
      steel: CA-50
      prestressing: bonded
      continuous: true
      tendons: [{steel: CP-190 RB, strands: 12, diameter: 12.7 mm, height: 10 cm, initial_force: 1500 kN}]
      reinforcement: [{role: top, bars: 3 Ø 16}]
      forces: [{state: transfer, M: 100 kN.m}]
    expect: pass
    limit: 5.815 cm2
    source: 5.469 MPa over 17.72 cm
  - {given: {<<: *beam, reinforcement: [{role: top, bars: 2 Ø 16}]}, expect: fail}
  - {given: {<<: *beam, steel: null}, expect: missing_data, missing: [steel]}
