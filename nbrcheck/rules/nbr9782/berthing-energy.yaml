title: {en: Berthing energy, pt: Energia de atracação}
basis: method
source:
  en: NBR 9782:1987, which is withdrawn (clause not seen)
  pt: NBR 9782:1987, cancelada (item não consultado)
evidence: corroborated
severity: critical
kinds: [actions]
when: given(element.berthing)
each: ship in element.berthing
steps:
  rho:
    value: ship.water_density
    assume: 1000 * kg / m ** 3
    unit: t/m3
    note: {en: The water is taken at 1 t/m³ (water_density), pt: Adotou-se água de 1 t/m³ (water_density)}
  M_2: {title: {en: Added mass, pt: Massa de água adicional}, value: "first_given(pi * ship.draught ** 2 * ship.length * rho / 4, ship.added_mass)", unit: t}
  r: {value: 0.25 * ship.length, unit: m}
  # No point of contact is further from the centre than the bow.
  C_e_least: r ** 2 / (first_given(ship.contact_distance, ship.length / 2) ** 2 + r ** 2)
  C_e:
    cases:
      - {when: given(ship.ce) and not stated(ship.ce < C_e_least - 0.005), value: ship.ce}
      - {when: given(ship.contact_distance) or given(ship.ce), value: C_e_least, evidence: unverified}
      - missing: berthing.ce
    between: ["1", "0.2"]
  C_r: max(first_given(ship.cr, 0.9), 0.9)
  E_c: {value: 0.5 * (ship.mass + M_2) * ship.velocity ** 2 * C_e * C_r, unit: kN.m}
require: ship.energy >= E_c
tolerance: 0.05 * kN * m
remedy: {en: Work the energy out again and check the fenders., pt: Recalcule a energia e verifique as defensas.}
examples:
  - {given: {berthing: &tug {mass: 663 t, draught: 3.4 m, length: 31 m, velocity: 0.4 m/s, ce: 1, cr: 0.9, energy: 68 kN.m}}, expect: pass, limit: 68 kN.m}
  - {given: {berthing: {<<: *tug, energy: 47.7 kN.m}}, expect: fail}
  - {given: {berthing: {<<: *tug, velocity: null}}, expect: missing_data, missing: [berthing.velocity]}
  - {given: {berthing: {<<: *tug, ce: 0.5, contact_distance: 0 m, energy: 34 kN.m}}, expect: warning, limit: 68 kN.m}
