title: {en: "End of a corbel's tie", pt: "Ancoragem do tirante do consolo"}
clause: 22.5.1.4
basis: standard
evidence: single_source
severity: critical
kinds: [column, beam, wall]
per_metre: false
uses: [nbr6118/_corbel]
each: corbel in corbels
require:
  - that: corbel.tie_end in ['loop', 'welded']
    when: not (corbel.tie_end == 'hook' and corbel.width > 4 * corbel.a)
    note:
      en: Under the load, the tie must end in a horizontal loop or a welded cross bar
      pt: Sob a carga, o tirante deve terminar em laço horizontal ou barra transversal soldada
  - not_checked: true
    when: corbel.tie_end == 'hook' and corbel.width > 4 * corbel.a
    note:
      en: A vertical hook is allowed only in a wide, continuous and lightly loaded corbel
      pt: O gancho vertical só é admitido em consolo largo, contínuo e pouco carregado
remedy: {en: End the tie in loops or weld a bar across it., pt: Termine o tirante em laços ou solde uma barra transversal.}
examples:
  - {given: {corbels: [{tie_end: loop}]}, expect: pass}
  - {given: {corbels: [{tie_end: hook, width: 30 cm, a: 25 cm}]}, expect: fail}
  - {given: {corbels: [{tie_end: hook, width: 200 cm, a: 15 cm}]}, expect: warning}
  - {given: {corbels: [{a: 25 cm}]}, expect: missing_data}
