title: {en: "Declared figures of an end connection", pt: "Valores declarados da ligação de extremidade"}
clause: 5.2.5
basis: standard
evidence: single_source
severity: major
kinds: [beam, member, column, pile]
not_checked: true
uses: [nbr8800/_tension]
when: (given(joint.ct) or given(joint.net_area) or given(joint.eccentricity)) and field != ''
steps:
  field:
    cases:
      - {when: stated(joint.net_area > rounding * A_n_most), value: "'net_area'"}
      - {when: stated(joint.eccentricity < e_c_least), value: "'eccentricity'"}
      - {when: "stated(joint.ct > rounding * first_given(C_t_joint, 1))", value: "'ct'"}
      - value: "''"
note:
  en: "The declared connection.{field} is better than the section and the connection allow. The checks use the computed value"
  pt: "O valor declarado de connection.{field} é melhor do que a seção e a ligação permitem. As verificações usam o calculado"
remedy: {en: "Correct the figure or leave it out.", pt: "Corrija o valor ou omita-o."}
examples:
  - {given: {profile: L 63.5 x 6.3 mm, grade: A36, forces: [{state: uls, N: -10 kN}], connection: {by: leg, length: 7 cm, ct: 0.9}}, expect: warning, says: ct}
  - {given: {profile: L 63.5 x 6.3 mm, grade: A36, forces: [{state: uls, N: -10 kN}], connection: {by: leg, length: 7 cm, ct: 0.74}}, expect: not_applicable}
  - {given: {profile: L 63.5 x 6.3 mm, grade: A36, forces: [{state: uls, N: -10 kN}], connection: {by: leg, length: 7 cm, eccentricity: 5 mm}}, expect: warning}
  - {given: {profile: L 63.5 x 6.3 mm, grade: A36, forces: [{state: uls, N: -10 kN}], connection: {by: leg, length: 7 cm, holes: 1, bolt_diameter: 16 mm, net_area: 7.6 cm2}}, expect: warning, says: net_area}
