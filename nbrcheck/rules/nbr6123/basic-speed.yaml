title: {en: Basic wind speed against the map, pt: Velocidade básica ante o mapa de isopletas}
clause: "5.1"
basis: standard
evidence: unverified
severity: critical
kinds: [actions]
when: [given(element.wind), given(wind.v0) or given(wind.s1)]
each: wind in element.wind
require: wind.v0 >= 30 * m / second
unit: m/s
note: {en: "This is the least speed of the whole map; the site's own is not checked", pt: "Esta é a menor velocidade de todo o mapa; a do local não foi verificada"}
remedy: {en: Read V0 from the map again., pt: Releia V0 no mapa de isopletas.}
examples:
  - {given: {wind: {v0: 30 m/s}}, expect: pass}
  - {given: {wind: {v0: 20 m/s}}, expect: warning, limit: 30 m/s}
  - {given: {wind: {s1: 1}}, expect: missing_data, missing: [wind.v0]}
