title: {en: Maximum column steel, pt: Armadura máxima de pilares}
clause: 17.3.5.3
basis: standard
evidence: corroborated
severity: major
kinds: [column, wall, member]
uses: [nbr6118/_compressed_member, nbr6118/_column_steel]
when: takes_column_detailing and is_column
worst: stretch in steel_along(element)
steps:
  rho_laps:
    title: {en: Ratio at the laps, pt: Taxa na região das emendas}
    unit: "%"
    cases:
      - {when: given(stretch.lapped), value: (stretch.As + stretch.lapped) / Ac}
      - {when: rho <= 4 * percent or rho > 8 * percent, value: rho, note: {en: The verdict holds with or without laps, pt: O resultado vale com ou sem emendas}}
      - missing: reinforcement.lap
require: [rho_laps <= 8 * percent, all_read]
unit: "%"
remedy: {en: Enlarge the section or stagger the laps or use couplers., pt: Aumente a seção ou defase as emendas ou use luvas.}
examples:
  - {given: {section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 10 Ø 20}]}, expect: pass, value: 3.927 %}
  - {given: {section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 12 Ø 20}]}, expect: missing_data, missing: [reinforcement.lap]}
  - {given: {section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 12 Ø 20, lap: {share: 100 %}}]}, expect: fail, value: 9.425 %}
  - {given: {section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 12 Ø 20, lap: {share: 50 %}}]}, expect: pass}
