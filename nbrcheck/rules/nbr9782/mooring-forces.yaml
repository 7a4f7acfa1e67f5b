title: {en: Mooring forces, pt: Forças de amarração}
basis: method
source:
  en: NBR 9782:1987, which is withdrawn (clause not seen)
  pt: NBR 9782:1987, cancelada (item não consultado)
evidence: single_source
severity: critical
kinds: [actions]
when: given(element.mooring)
each: ship in element.mooring
steps:
  R_wind: {value: 1.2 * (ship.wind_speed / (m / second)) ** 2 * ship.exposed_area / 1600 * kPa, unit: kN}
  R_current: {value: 0.528 * (ship.current_speed / (m / second)) ** 2 * ship.length * ship.draught * ship.current_factor * kPa, unit: kN}
  in_current: given(ship.current_speed) or given(ship.current_force)
require:
  - {that: ship.wind_force >= R_wind, when: given(ship.wind_speed) or given(ship.wind_force) or not in_current}
  - {that: ship.current_force >= R_current, when: in_current}
  # The map's least V0, 30 m/s, with low values of S1, S2 and S3, still gives more.
  - not_checked: true
    when: stated(ship.wind_speed < 15 * m / second)
    note:
      en: "A characteristic wind of {ship.wind_speed} is below any that the map of NBR 6123 gives"
      pt: "O vento característico de {ship.wind_speed} é menor que qualquer um obtido do mapa da NBR 6123"
unit: kN
tolerance: 0.05 * kN
remedy: {en: Work the forces out again and check the bollards., pt: Recalcule as forças e verifique os cabeços.}
examples:
  - {given: {mooring: {wind_speed: 29.4 m/s, exposed_area: 104.51 m2, wind_force: 67.8 kN}}, expect: pass, limit: 67.75 kN}
  - {given: {mooring: {length: 31 m, draught: 3.4 m, current_speed: 1 m/s, current_factor: 1.1, current_force: 50 kN}}, expect: fail, limit: 61.2 kN}
  - {given: {mooring: {wind_force: 67.8 kN}}, expect: missing_data, missing: [mooring.wind_speed]}
  - {given: {mooring: {wind_speed: 5 m/s, exposed_area: 105 m2, wind_force: 2 kN}}, expect: warning, says: map}
