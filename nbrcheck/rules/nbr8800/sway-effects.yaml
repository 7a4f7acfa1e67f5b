title: {en: "Second-order effects of sway", pt: "Efeitos de segunda ordem do deslocamento lateral"}
clause: {by_edition: {2008: Annex D, 2024: Annex C}}
basis: standard
evidence: single_source
severity: critical
kinds: [beam, member, column, pile]
not_checked: true
uses: [nbr8800/_lengths]
when:
  - stated(element.sway) or (stated(element.cantilever) and carries(element, 'N', 1) and stated(L_1 < 2 * L))
  - any([not stated(row.second_order) for row in forces(element, 'uls')])
note:
  en: "The member sways, and neither its forces nor its buckling length are shown to hold the effects of that (B2), which are not worked out here"
  pt: "A barra é deslocável, e não se mostra que os esforços ou o comprimento de flambagem incluam esse efeito (B2), que não é calculado aqui"
remedy: {en: "Give forces from a second-order analysis, marked second_order.", pt: "Informe esforços de análise de segunda ordem, marcados com second_order."}
examples:
  - {given: {kind: column, profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 3 m, sway: true, forces: [{state: uls, N: 100 kN}]}, expect: warning}
  - {given: {kind: column, profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 3 m, sway: true, forces: [{state: uls, N: 100 kN, second_order: true}]}, expect: not_applicable}
  - {given: {kind: column, profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 3 m, cantilever: true, effective_length: 3 m, forces: [{state: uls, N: 100 kN}]}, expect: warning}
  - {given: {kind: column, profile: PS 300 x 200 x 12.5 x 8 mm, fy: 345 MPa, length: 3 m, cantilever: true, forces: [{state: uls, N: 100 kN}]}, expect: not_applicable}
