title: {en: Straight tail of hooks, pt: Ponta reta dos ganchos}
clause: 9.4.2.3
basis: standard
evidence: corroborated
severity: minor
kinds: [beam, column, slab, wall, footing, pile_cap, pile, caisson, retaining_wall, member]
uses: [nbr6118/_surface, nbr6118/_measured]
worst: bar in hooked_groups(element)
steps:
  phi: {value: bar.bars.diameter, unit: mm}
  is_stirrup: stated(bar.role == 'stirrup')
  turn: {value: bar.hook_angle, unit: deg}
  tail_min:
    unit: mm
    cases:
      - {when: is_stirrup, value: "max(5 * phi, 50 * mm) if turn >= 130 * deg else max(10 * phi, 70 * mm)"}
      - value: (2 if turn >= 175 * deg else 4 if turn >= 130 * deg else 8) * phi
require:
  - {that: bar.hook_tail >= tail_min, when: not is_stirrup}
  - {that: bar.hook_tail >= tail_min, when: is_stirrup, clause: 9.4.6.1}
  - that: turn >= (135 * deg if is_stirrup else 180 * deg)
    when: stated(surface == 'plain')
    unit: deg
    tolerance: 5 * deg
    note: {en: The bars are plain, pt: As barras são lisas}
  - all_read
unit: mm
tolerance: slack
place: place_of(bar, 'hook_tail')
remedy: {en: Lengthen the tail or close the hook further., pt: Aumente a ponta reta ou feche mais o gancho.}
examples:
  - {given: {reinforcement: [{role: bottom, bars: 2 Ø 16, hook_angle: 90 deg, hook_tail: 128 mm}]}, expect: pass}
  - {given: {reinforcement: [{role: bottom, bars: 2 Ø 16, hook_angle: 135 deg, hook_tail: 60 mm}]}, expect: fail, limit: 64 mm}
  - {given: {reinforcement: [{role: stirrup, bars: Ø 5 c/15, hook_angle: 135 deg, hook_tail: 50 mm}]}, expect: pass, limit: 50 mm}
  - {given: {reinforcement: [{role: stirrup, bars: Ø 8 c/15, hook_angle: 90 deg, hook_tail: 70 mm}]}, expect: fail, limit: 80 mm}
  - {given: {steel: CA-25, reinforcement: [{role: bottom, bars: 2 Ø 10, hook_angle: 90 deg, hook_tail: 90 mm}]}, expect: fail, limit: 180 deg}
  - {given: {reinforcement: [{role: stirrup, bars: Ø 5 c/15, measured: true, bent: true}]}, expect: missing_data, missing: [reinforcement.hook_tail]}
