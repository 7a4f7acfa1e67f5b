title: {en: Openings in slabs, pt: Aberturas em lajes}
clause: 13.2.5.2
basis: standard
evidence: single_source
severity: critical
kinds: [slab]
mechanics: [concrete.holes, concrete.spans]
when: given(element.openings)
each: hole in element.openings
steps:
  l_x: {value: "first_given(element.span, shortest_span(element))", unit: m}
  exempt:
    title: {en: The opening needs no calculation, pt: A abertura dispensa verificação}
    value: >-
      not stated(element.slab_type in ['flat', 'capitals']) and not on_columns_alone(element) and is_two_way(element, 2)
      and max(hole.along, hole.across) <= l_x / 10 and to_support(element, hole) >= l_x / 4
      and to_next_hole(element, hole) > l_x / 2
require:
  - {that: exempt, when: exempt}
  - not_checked: true
    when: not exempt
    note:
      en: "Only a small opening in a two-way slab on beams, far from the supports and from others, needs no calculation and steel of its own"
      pt: "Só a abertura pequena em laje armada em duas direções sobre vigas, longe dos apoios e de outras, dispensa cálculo e armadura próprios"
remedy: {en: Design the slab with its opening., pt: Dimensione a laje considerando a abertura.}
examples:
  - given: &slab
      span: 4 m
      spanning: two_way
      outline: [[0 m, 0 m, 3 m], [5 m, 0 m, 3 m], [5 m, 4 m, 3 m], [0 m, 4 m, 3 m]]
      openings: [{at: [2 m, 2 m], width: 30 cm, height: 30 cm}]
    expect: pass
  - {given: {<<: *slab, openings: [{at: [2 m, 2 m], width: 60 cm, height: 30 cm}]}, expect: warning}
  - {given: {<<: *slab, openings: [{at: [2 m, 0.8 m], diameter: 20 cm}]}, expect: warning}
  - {given: {<<: *slab, slab_type: flat}, expect: warning}
  - {given: {<<: *slab, openings: [{diameter: 20 cm}]}, expect: missing_data, missing: [openings.at]}
