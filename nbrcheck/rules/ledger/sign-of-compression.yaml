title: {en: Sign of compression, pt: Sinal da compressão}
basis: method
source: {en: Completeness of the check, pt: Completude da verificação}
evidence: corroborated
severity: critical
kinds: [column, wall, footing, pile_cap, pile, caisson]
mechanics: [ledger]
when: looks_upside_down(element)
steps:
  declared:
    cases:
      - {when: given(project.signs.compression), value: true}
      - missing: project.signs.compression
        note:
          en: every N is negative, which here means tension; if the table takes compression as negative, say so
          pt: todo N é negativo, o que aqui indica tração; se a tabela usa compressão negativa, informe isso
require: declared
remedy:
  en: "Write `signs: {compression: negative}` under `project`, or `positive` if the element is truly in tension."
  pt: "Declare no projeto `signs.compression: negative`, ou `signs.compression: positive` se o elemento é de fato tracionado."
examples:
  - given: &column {concrete: C25, section: 20 x 50 cm, forces: [{state: uls, N: -300 kN}]}
    expect: missing_data
    missing: [project.signs.compression]
  - {given: *column, project: {signs: {compression: positive}}, expect: not_applicable}
  - {given: {<<: *column, forces: [{state: uls, N: -300 kN}, {state: uls, N: 90 kN}]}, expect: not_applicable}
  - {given: {profile: I 300 x 200 x 9.5 x 8 mm, forces: [{state: uls, N: -1200 kN}]}, expect: missing_data, missing: [project.signs.compression]}
