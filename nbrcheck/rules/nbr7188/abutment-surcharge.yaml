title: {en: Vehicle on the fill behind an abutment, pt: Veículo sobre o aterro junto ao encontro}
basis: practice
source:
  en: The standard vehicle spread over its 3 × 6 m, and averaged with the load beside it
  pt: O trem-tipo distribuído nos seus 3 × 6 m, em média com a carga ao seu lado
evidence: single_source
severity: critical
kinds: [actions]
uses: [nbr7188/_traffic]
when: given(element.traffic.abutment_surcharge)
steps:
  q_vehicle: {value: 6 * P / (3 * m * 6 * m), unit: kPa}
  q_mean: {value: "p + (q_vehicle - p) * min(3 * m / traffic.width, 1)", unit: kPa}
require: [{that: traffic.abutment_surcharge >= q_mean, tolerance: 0.05 * kPa}]
unit: kPa
remedy: {en: Work the thrust out with the vehicle on the fill., pt: Calcule o empuxo com o veículo sobre o aterro.}
examples:
  - {given: {traffic: &lane {vehicle: TB-450, width: 3 m, abutment_surcharge: 25 kPa}}, expect: pass, limit: 25 kPa, source: the road bridge}
  - {given: {traffic: {<<: *lane, width: 10 m, abutment_surcharge: 5 kPa}}, expect: warning, limit: 11 kPa, source: (3 × 25 + 7 × 5) / 10}
  - {given: {traffic: {<<: *lane, width: null}}, expect: missing_data, missing: [traffic.width]}
