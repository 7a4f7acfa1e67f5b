title: {en: Number of load tests, pt: Quantidade de provas de carga}
clause: 9.2.2.1
editions: [2010, 2019]
basis: standard
evidence: single_source
severity: major
kinds: [site]
mechanics: [ground.site, ground.pile_capacity]
uses: [nbr6122/_pile_loads]
when: len(piles) > 0
tables:
  test_threshold:     # Only the counts of CFA and precast piles are confirmed.
    clause: table 6
    unit: ""
    columns: [stress in MPa, piles]
    rows:
      precast: [7, 100]
      cfa: [5, 100]
      steel: [125, 100]
      bored: [4, 100]
      bored_slurry: [5, 75]
      strauss: [4, 100]
      franki: [7, 100]
      root: [15, 75]
steps:
  piles: all_piles()
  n: len(piles)
  n_B: "min([75 if p.type == 'bored' and stated(width_of(p) >= 70 * cm) else test_threshold(p.type, 'piles') for p in piles])"
  overstressed: >-
    any([p.type != 'steel' and max([load.N for load in first_given(pile_loads(p, 'service', factors, false), pile_loads(p, 'service', factors, true))]) / p.section.area
    > (5 if p.type == 'bored' and width_of(p) >= 70 * cm else test_threshold(p.type, 'stress in MPa')) * MPa for p in piles])
  n_tests: max(floor(floor(n / 10 + 0.5) / 10 + 0.5), 1)
  n_required:
    cases:
      - {when: "n >= 100 or stated(n >= n_B and all([p.type in ['cfa', 'precast'] for p in piles]))", value: n_tests}
      - {when: n >= n_B or overstressed, value: n_tests, evidence: unverified}
      - value: 0
  static: first_given(project.static_load_tests, 0) if n_required == 0 or given(project.dynamic_load_tests) else project.static_load_tests
  n_done:
    title: {en: Static tests and their dynamic equivalents, pt: Provas estáticas e seus equivalentes dinâmicos}
    value: static + floor(first_given(project.dynamic_load_tests, 0) / 5)
    clause: 9.2.2.3
require:
  - n_done >= n_required
  - {that: static >= 1, when: n > 2 * n_B, clause: 9.2.2.3}
unit: ""
remedy: {en: Specify the static load tests that are due., pt: Especifique as provas de carga estáticas exigidas.}
examples:
  - given: {}
    elements: [&pile {id: E, kind: pile, type: cfa, section: Ø 40 cm, forces: [{state: characteristic, N: 600 kN}]}]
    expect: pass
    limit: "0"
  - given: {}
    project: {static_load_tests: 0}
    elements: &heavy [{<<: *pile, forces: [{state: characteristic, N: 700 kN}]}]
    expect: warning
    limit: "1"
  - {given: {}, project: {dynamic_load_tests: 5}, elements: *heavy, expect: pass}
  - {given: {}, elements: *heavy, expect: missing_data, missing: [project.static_load_tests]}
