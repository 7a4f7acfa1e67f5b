title: {en: Bracing of both flanges, pt: Travamento das duas mesas}
clause: 5.4.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, member]
uses: [nbr8800/_lengths]
not_checked: true
when:
  - element.unbraced_length == 0 and not stated(element.fully_braced) and shape in ['I', 'channel']
  - M_hogging > 0.5 * M_free
steps:
  moments: "[row.M for row in forces(element, 'uls', ['Mx']) if given(row.M)]"
  M_hogging: {value: "-min(moments)", unit: kN.m}
  # The elastic buckling moment with no help from warping or from the shape of the diagram, which is a lower bound.
  M_free: {value: "min(pi / L * sqrt(E * sec.I_y * 0.385 * E * sec.J), sec.W_x * f_y)", unit: kN.m}
note:
  en: "Both flanges are taken as held all along, though a deck holds only the top one and the bottom one is compressed too (unbraced_length, fully_braced)"
  pt: "As duas mesas foram tidas como travadas em todo o vão, mas o piso só trava a superior, e a inferior também é comprimida (unbraced_length, fully_braced)"
remedy: {en: Give the length between the braces of the bottom flange or state fully_braced., pt: Informe a distância entre os travamentos da mesa inferior ou declare fully_braced.}
examples:
  - given: &beam {profile: I 300 x 200 x 9.5 x 8 mm, grade: A572-50, length: 10 m, unbraced_length: 0 m, forces: [{state: uls, M: 100 kN.m}, {state: uls, M: -200 kN.m}]}
    expect: warning
  - {given: {<<: *beam, fully_braced: true}, expect: not_applicable}
  - {given: {<<: *beam, forces: [{state: uls, M: 200 kN.m}, {state: uls, M: -10 kN.m}]}, expect: not_applicable}
