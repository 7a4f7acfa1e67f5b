title: {en: Lap length, pt: Comprimento de traspasse}
clause: 9.5.2.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_lap]
each: bar in having(element, 'lap')
tables:
  lap_factor:
    clause: table 9.4
    row_key: {unit: "%", match: up}
    rows: {20: 1.2, 25: 1.4, 33.4: 1.6, 50: 1.8, inf: 2.0}
steps:
  steel_grade:
    replaces: true
    value: first_given(bar.steel, element.steel)
    one_of: ["'CA-50'", "'CA-25'", "'CA-60'"]
  demand_ratio: {title: "As,calc / As,ef", value: bar.lap.demand_ratio, between: [1, 0]}
  alpha: {replaces: true, value: 1}
  alpha_0t:
    value: lap_factor(bar.lap.share)
    between: [lap_factor(100 * percent), lap_factor(20 * percent)]
    clause: table 9.4
  offset: {value: "bar.lap.gap if stated(bar.lap.gap > 4 * phi) else 0", unit: cm}
  l_0t: {value: "max(alpha_0t * lb_nec, 0.3 * alpha_0t * lb, 15 * phi, 200 * mm) + offset", unit: cm, clause: 9.5.2.2}
  l_0c: {value: "max(lb_nec, 0.6 * lb, 15 * phi, 200 * mm)", unit: cm, clause: 9.5.2.3}
  as_compressed:
    cases:
      - {when: may_be_compressed, missing: [forces, reinforcement.lap.compressed]}
      - value: compressed
    one_of: ["false", "true"]
require:
  - {that: bar.lap.length >= l_0t, when: not as_compressed}
  - {that: bar.lap.length >= l_0c, when: as_compressed, clause: 9.5.2.3}
  - all_read
unit: cm
tolerance: slack
place: first_given(bar.lap.place, bar.place)
remedy: {en: Lengthen or stagger the laps., pt: Aumente ou defase os traspasses.}
# C25 and CA-50 in good bond: lb = 37.67 diameters.
examples:
  - given: &c25 {concrete: C25, steel: CA-50, reinforcement: [{role: bottom, bars: 4 Ø 10, lap: {length: 70 cm, share: 50 %}}]}
    expect: pass
    limit: 67.8 cm
  - {given: {<<: *c25, reinforcement: [{role: bottom, bars: 4 Ø 10, lap: {length: 70 cm, share: 100 %, demand_ratio: 1}}]}, expect: fail, limit: 75.3 cm}
  - {given: {<<: *c25, reinforcement: [{role: bottom, bars: 4 Ø 10, lap: {length: 70 cm}}]}, expect: missing_data}
  - {given: {<<: *c25, reinforcement: [{role: bottom, bars: 4 Ø 10, lap: {length: 19 cm}}]}, expect: fail, limit: 20 cm}
  - {given: {<<: *c25, reinforcement: [{role: bottom, bars: 4 Ø 10, lap: {length: 70 cm, share: 50 %, gap: 50 mm, demand_ratio: 1}}]}, expect: fail, limit: 72.8 cm}
  - {given: &mixed {<<: *c25, reinforcement: [{role: bottom, bars: 4 Ø 12.5, lap: {length: 80 cm, other_diameter: 10 mm, share: 100 %, demand_ratio: 1}}]}, expect: pass}
  - {given: *mixed, edition: 2014, expect: fail, limit: 94.2 cm}
  - {given: {<<: *c25, concrete: C90}, expect: pass, limit: 45 cm}
  - given: &column {<<: *c25, kind: column, section: 20 x 40 cm, reinforcement: [{role: longitudinal, bars: 6 Ø 10, lap: {length: 40 cm, demand_ratio: 1}}]}
    expect: missing_data
    missing: [forces]
  - {given: {<<: *column, forces: [{state: uls, N: 500 kN}]}, expect: pass, limit: 37.7 cm}
  - {given: {<<: *column, reinforcement: [{role: longitudinal, bars: 6 Ø 10, lap: {length: 30 cm, demand_ratio: 1}}]}, expect: fail, limit: 37.7 cm}
  - given: {<<: *c25, continuous: false, reinforcement: [{role: bottom, bars: 4 Ø 10, lap: {length: 40 cm, share: 100 %, demand_ratio: 1, compressed: true}}]}
    expect: fail
    limit: 75.3 cm
