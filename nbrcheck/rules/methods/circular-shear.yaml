title: {en: Shear in a round section, pt: Força cortante em seção circular}
basis: method
source:
  en: >-
    NBR 6118 model I on an equivalent web: bw = D and d = D/2 + Dr/π (AASHTO LRFD), with hoops at π/4 of their
    strength (Ang, Priestley and Paulay)
  pt: >-
    Modelo I da NBR 6118 em alma equivalente: bw = D e d = D/2 + Dr/π (AASHTO LRFD), com os estribos a π/4 de sua
    resistência (Ang, Priestley e Paulay)
evidence: single_source
severity: critical
kinds: [pile, column, caisson, beam]
materials: [concrete]
uses: [nbr6118/_shear]
when: not is_left_to_shaft and section.is_round and shows(element, ['V', 'Vx'])
worst: case in envelope(element, rows, ['V', 'Vx'])
steps:
  axis: "'y'"
  VSd: {replaces: true, value: "gamma_n * hypot(force(case, 'V'), force(case, 'Vx'))", unit: kN}
  D_r: {title: {en: Circle through the bars, pt: Diâmetro do círculo das barras}, value: "bar_circle(element, case)", unit: cm}
  d: {replaces: true, value: section.diameter / 2 + D_r / pi, unit: cm}
  model_2: {replaces: true, value: false}
  VRd3: {value: Vc if not given(Vsw) and stated(VSd <= Vc) else Vc + pi / 4 * Vsw, unit: kN}
  missed: VSd > VRd3
  enough_elsewhere: VSd <= Vc + links.best * pi / 4 * Vsw
answers: {uls: [Vx, Vy]}
require:
  - {that: VSd <= VRd3, when: settled}
  - VSd <= VRd2
unit: kN
remedy: {en: Use closer or thicker hoops or a larger diameter., pt: Reduza o passo ou aumente a bitola dos estribos ou o diâmetro da peça.}
examples:
  - given: &pile
      type: bored
      exposure: II
      concrete: C25
      steel: CA-50
      section: Ø 80 cm
      cover: 50 mm
      reinforcement: [{role: longitudinal, bars: 18 Ø 16}, {role: stirrup, bars: "Ø 6,3 c/20"}]
      forces: [{state: uls, V: 194.05 kN}]
    expect: pass
    limit: 229.4 kN
    source: d = 61.37 cm; Vc = 0.6 × 0.5792 MPa × 80 cm × d = 170.6 kN, and the hoops give 58.8 kN
  - {given: {<<: *pile, forces: [{state: uls, V: 200 kN, Vx: 150 kN}]}, expect: fail, value: 250 kN}
  - {given: {<<: *pile, reinforcement: [{role: longitudinal, bars: 18 Ø 16}]}, expect: missing_data, missing: [reinforcement]}
