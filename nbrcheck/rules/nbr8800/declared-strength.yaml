title: {en: "Declared strengths against the grade", pt: "Resistências declaradas ante a especificação"}
basis: method
source: {en: "The specification of each grade", pt: "A especificação de cada material"}
evidence: single_source
severity: major
kinds: [beam, member, column, pile, weld, bolts]
not_checked: true
uses: [nbr8800/_weld, nbr8800/_bolts]
when: given(first_given(element.fy, element.fu, bolts.fub, weld.fw)) and field != ''
steps:
  t_max: {replaces: true, value: "first_given(max(sec.t_f, sec.t_w), sec.t_w, max(weld.thicknesses), bolts.thickness, 16 * mm)", unit: mm}
  # With no grade, the limit is that of the strongest usual one, as recalled.
  field:
    cases:
      - {when: "stated(element.fy > rounding * first_given(f_y_most, 450 * MPa))", value: "'fy'"}
      - {when: "stated(element.fu > rounding * first_given(f_u_grade, 2 * f_y, 900 * MPa)) or stated(element.fu < f_y)", value: "'fu'"}
      - {when: "stated(bolts.fub > rounding * first_given(f_ub_grade, bolt_strength('A490')))", value: "'fub'"}
      - {when: "stated(weld.fw > rounding * first_given(f_w_grade, 550 * MPa))", value: "'fw'"}
      - value: "''"
note:
  en: "The declared {field} does not fit the grade or, with none named, any usual one. The checks use no more than a named grade's strength"
  pt: "O {field} declarado não condiz com a especificação ou, na falta dela, com nenhuma das usuais. As verificações não usam resistência maior que a da especificação informada"
remedy: {en: "Correct the strength or the grade.", pt: "Corrija a resistência ou a especificação."}
examples:
  - {given: {grade: A572-50, fy: 350 MPa, fu: 450 MPa}, expect: not_applicable}
  - {given: {grade: A36, fy: 345 MPa}, expect: warning, says: fy}
  - {given: {grade: A36, fu: 485 MPa}, expect: warning, says: fu}
  - {given: {fy: 690 MPa}, expect: warning}
  - {given: {kind: bolts, bolts: {grade: A307, diameter: 20 mm, fub: 825 MPa}}, expect: warning, says: fub}
  - {given: {kind: weld, weld: {electrode: E60, fw: 485 MPa}}, expect: warning, says: fw}
