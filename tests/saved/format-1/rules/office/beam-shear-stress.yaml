title: {en: Shear stress in beams, pt: Tensão de cisalhamento em vigas}
basis: method
source: Office standard
evidence: single_source
severity: major
kinds: [beam]
uses: [nbr6118/_materials]
mechanics: [concrete.picking, forces]
when: "len(any_with_role(element, ['bottom'])) > 0"
worst: case in forces(element, 'uls')
steps:
  tau: {value: "abs(case.V) / (element.section.width * element.effective_depth)", unit: MPa}
require: tau <= 0.1 * fck
unit: MPa
examples:
  - given:
      concrete: C25
      section: 20 x 50 cm
      effective_depth: 45 cm
      reinforcement: [{role: bottom, bars: 2 Ø 10}]
      forces: [{state: uls, V: 90 kN}]
    expect: pass
    value: 1 MPa
    limit: 2.5 MPa
