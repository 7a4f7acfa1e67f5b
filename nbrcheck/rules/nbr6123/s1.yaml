title: {en: Wind factor S1, pt: Fator S1 do vento}
clause: "5.2"
basis: standard
evidence: single_source
severity: critical
kinds: [actions]
when: [given(element.wind), given(wind.s1) or not given(wind.v0) and not given(wind.vk) and given(wind.q)]
each: wind in element.wind
require: wind.s1 >= 0.9
remedy: {en: "Use 1 on flat ground, and 0.9 only in a deep sheltered valley.", pt: "Adote 1 em terreno plano, e 0,9 só em vale profundo e protegido."}
examples:
  - {given: {wind: {s1: 1}}, expect: pass}
  - {given: {wind: {s1: 0.6}}, expect: fail, limit: "0.9"}
  - {given: {wind: {q: 0.9 kPa}}, expect: missing_data, missing: [wind.s1]}
