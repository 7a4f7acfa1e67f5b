title: {en: Dead loads of a bridge, pt: Cargas permanentes da ponte}
clause: {by_edition: {2003: "7.1", 2021: 7.2.3}}
basis: standard
evidence: corroborated
severity: critical
kinds: [actions]
materials: [any]
uses: [nbr7187/_bridge]
when: given(element.dead_loads)
steps:
  loads: element.dead_loads
  paved: given(loads.pavement) or project.structure == 'road_bridge'
require:
  - {that: loads.concrete >= concrete_weight, when: given(loads.concrete), evidence: single_source}
  - {that: loads.pavement >= pavement_weight, when: paved}
  - {that: loads.resurfacing >= resurfacing_load, when: paved, unit: kPa}
unit: kN/m3
remedy: {en: Use the standard's weights., pt: Adote os pesos da norma.}
examples:
  - {given: {dead_loads: &deck {concrete: 25 kN/m3, pavement: 24 kN/m3, resurfacing: 2 kPa}}, expect: pass}
  - {given: {dead_loads: {<<: *deck, pavement: 22 kN/m3}}, expect: fail}
  - {given: {dead_loads: {<<: *deck, resurfacing: 0 kPa}}, expect: fail, limit: 2 kPa}
  - {given: {dead_loads: {<<: *deck, resurfacing: null}}, expect: missing_data, missing: [dead_loads.resurfacing]}
