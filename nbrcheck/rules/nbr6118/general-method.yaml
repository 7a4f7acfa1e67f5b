title: {en: General method for very slender columns, pt: Método geral para pilares muito esbeltos}
clause: 15.8.3.2
basis: standard
evidence: corroborated
severity: critical
kinds: [column, wall, pile, member]
uses: [nbr6118/_slenderness]
not_checked: true
when:
  - may_buckle
  - not is_buried and max(lambda_x, lambda_y) > 140 and greatest_compression(lift_rows) > 0
  - not all([stated(r.second_order) for r in lift_rows]) or not (element.kind == 'pile' or stated(element.local_effects_included))
worst: each_lift in lifts_of(element)
steps:
  lift: {replaces: true, value: each_lift}
  lift_rows: rows_in(element, forces(element, 'uls', ['N']), lift)
note:
  en: "Above a slenderness of 140 the standard column can show a failure, but only the general method can show safety"
  pt: "Com esbeltez acima de 140, o pilar-padrão pode mostrar a ruína, mas só o método geral comprova a segurança"
remedy:
  en: Give the total moments of the general method, with second_order and local_effects_included.
  pt: Informe os momentos totais do método geral, com second_order e local_effects_included.
examples:
  - {given: &tall {section: 20 x 50 cm, length: 9 m, forces: [{state: uls, N: 50 kN}]}, expect: warning}
  - {given: {<<: *tall, length: 8 m}, expect: not_applicable}
  - {given: {<<: *tall, local_effects_included: true, forces: [{state: uls, N: 50 kN, second_order: true}]}, expect: not_applicable}
