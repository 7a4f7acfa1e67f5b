title: {en: Least live load, pt: Carga variável mínima}
clause: table 10
basis: standard
evidence: single_source
severity: critical
kinds: [slab]
uses: [nbr6120/_loads]
when:
  - given(element.loads.live)
  - given(element.loads.occupancy) or element.loads.live < 0.98 * live_load('roof')
steps:
  q_min: {value: live_load(element.loads.occupancy), unit: kPa}
require: element.loads.live >= q_min
tolerance: 0.02 * q_min
remedy: {en: Design the slab for the live load of its use., pt: Dimensione a laje para a carga variável do seu uso.}
examples:
  - {given: {loads: {occupancy: dwelling, live: 1.5 kPa}}, expect: pass, limit: 1.5 kPa}
  - {given: {loads: {occupancy: stair, live: 300 kgf/m2}}, expect: pass}
  - {given: {loads: {occupancy: office, live: 2 kPa}}, expect: fail, limit: 2.5 kPa}
  - {given: {loads: {live: 0.5 kPa}}, expect: missing_data, missing: [loads.occupancy]}
  - {given: {loads: {live: 1.5 kPa}}, expect: not_applicable}
