title: {en: "Shear given without its moment", pt: "Cortante informada sem o seu momento"}
basis: method
source: {en: "Equilibrium of the member", pt: "O equilíbrio da barra"}
evidence: single_source
severity: critical
kinds: [beam, member, column]
not_checked: true
uses: [nbr8800/_lengths]
when: M_x > 0.1 * sec.W_x * f_y or M_y > 0.1 * sec.W_y * f_y
steps:
  # A beam with no moment at all is asked for it by the rule on bending.
  M_x: {value: "0 if gives(element, 'Mx') or (element.kind == 'beam' and not gives(element, 'My')) else greatest_force(element, 'Vy') * L / 2", unit: kN.m}
  M_y: {value: "0 if gives(element, 'My') else greatest_force(element, 'Vx') * L / 2", unit: kN.m}
note:
  en: "Along the member this shear causes a moment of about {max(M_x, M_y)}, which no row gives and no rule checked"
  pt: "Ao longo da barra, esta cortante causa momento de cerca de {max(M_x, M_y)}, que não foi informado nem verificado"
remedy: {en: "Give the moments too.", pt: "Informe também os momentos."}
examples:
  - {given: {kind: column, profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 3 m, forces: [{state: uls, N: 100 kN, V: 300 kN}]}, expect: warning, says: "450"}
  - {given: {kind: column, profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 3 m, forces: [{state: uls, N: 100 kN, Vx: 50 kN, M: 5 kN.m}]}, expect: warning}
  - {given: {kind: column, profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 3 m, forces: [{state: uls, N: 100 kN, V: 3 kN}]}, expect: not_applicable}
