title: {en: Bars that may be lapped, pt: Barras que podem ser emendadas por traspasse}
clause: 9.5.2
basis: standard
evidence: corroborated
severity: critical
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_lap]
worst: bar in having(element, 'lap')
steps:
  cyclic: has_forces(element, 'fatigue') or stated(project.structure in ['road_bridge', 'rail_bridge'])
  share_max:
    unit: "%"
    clause: table 9.3
    cases:
      - {when: stated(surface == 'plain'), value: 25 * percent if cyclic or phi_own >= 16 * mm else 50 * percent}
      - value: 50 * percent if stated(bar.layers > 1) else 100 * percent
require:
  - {that: bar.bars.diameter <= 32 * mm, unit: mm}
  - {that: phi_own <= 45 * mm, when: given(bar.bundle), unit: mm, evidence: single_source}
  - that: bar.lap.share <= share_max
    when: share_max < 1 and not compressed and not stated(bar.role in ['secondary', 'skin'])
    clause: table 9.3
    unit: "%"
place: first_given(bar.lap.place, bar.place)
remedy: {en: Stagger the laps or use couplers., pt: Defase as emendas ou use luvas.}
examples:
  - {given: {reinforcement: [{role: bottom, bars: 4 Ø 32, lap: {share: 100 %}}]}, expect: pass}
  - {given: {reinforcement: [{role: bottom, bars: 4 Ø 40, lap: {share: 50 %}}]}, expect: fail, limit: 32 mm}
  - {given: {reinforcement: [{role: bottom, bars: 8 Ø 20, layers: 2, lap: {share: 100 %}}]}, expect: fail, limit: 50 %}
  - {given: {steel: CA-25, reinforcement: [{role: bottom, bars: 4 Ø 16, lap: {share: 50 %}}]}, expect: fail, limit: 25 %}
  - {given: {reinforcement: [{role: bottom, bars: 8 Ø 20, layers: 2, lap: {length: 1 m}}]}, expect: missing_data, missing: [reinforcement.lap.share]}
