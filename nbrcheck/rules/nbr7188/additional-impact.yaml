title: {en: Additional impact near joints (CIA), pt: Coeficiente de impacto adicional (CIA)}
clause: {by_edition: {2013: 5.1.2.3, 2024: 5.1.3.3}}
basis: standard
evidence: corroborated
severity: critical
kinds: [actions]
uses: [nbr7188/_traffic]
when: on_road
mechanics: [actions.factors]
steps:
  CIA:
    cases:
      - {when: not stated(traffic.steel_deck), value: CIA_concrete}
      - {when: has_concrete_slab(), value: CIA_concrete, note: {en: "The design has a concrete slab, so its deck is not all of steel", pt: "O projeto tem laje de concreto, e o tabuleiro não é todo de aço"}}
      - value: 1.15
require: traffic.cia >= CIA
remedy: {en: Apply CIA within 5 m of joints., pt: Aplique o CIA a menos de 5 m das juntas.}
examples:
  - {given: {traffic: {cia: 1.25}}, expect: pass}
  - {given: {traffic: {cia: 1.15}}, expect: fail}
  - {given: {traffic: {cia: 1.15, steel_deck: true}}, expect: pass}
  - {given: {traffic: {vehicle: TB-450}}, expect: missing_data, missing: [traffic.cia]}
  - {given: {traffic: {cia: 1.15, steel_deck: true}}, elements: [{id: L1, kind: slab, material: concrete}], expect: fail, limit: "1.25"}
