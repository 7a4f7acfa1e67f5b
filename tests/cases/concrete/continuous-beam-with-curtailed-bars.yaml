# Right verdict: pass. Two spans of 5 m under 28 kN/m: 49 kN·m against 70 in the span, 87.5 against 102 over the support.
# Under 15 kN/m a span deflects 15 × 5⁴/(185 × 55900) = 0.9 mm at first, and 2 mm in the end, against 20.
format: 1
project: {structure: building, exposure: II, aggregate: 19 mm, water_cement: 0.55}
defaults:
- set: {concrete: C30, steel: CA-50, cover: 30 mm}
elements:
- id: V1
  kind: beam
  section: 20 x 50 cm
  span: 5 m
  length: 10 m
  continuous: true
  reinforcement:
  - role: bottom
    bars: 2 Ø 12.5
    anchorage: {length: 25 cm, hook: true, bond: good}
  - {role: bottom, bars: 1 Ø 12.5, start: 0.1 m, end: 4 m}
  - {role: bottom, bars: 1 Ø 12.5, start: 6 m, end: 9.9 m}
  - {role: top, bars: 2 Ø 10}
  - {role: top, bars: 2 Ø 16, start: 3.2 m, end: 6.8 m}
  - {role: stirrup, bars: Ø 6.3 c/15, legs: 2}
  forces:
  - {state: uls, x: 0.0 m, M: 0.0 kN.m, V: 52.5 kN}
  - {state: uls, x: 0.5 m, M: 22.8 kN.m, V: 38.5 kN}
  - {state: uls, x: 1.0 m, M: 38.5 kN.m, V: 24.5 kN}
  - {state: uls, x: 1.5 m, M: 47.2 kN.m, V: 10.5 kN}
  - {state: uls, x: 2.0 m, M: 49.0 kN.m, V: -3.5 kN}
  - {state: uls, x: 2.5 m, M: 43.8 kN.m, V: -17.5 kN}
  - {state: uls, x: 3.0 m, M: 31.5 kN.m, V: -31.5 kN}
  - {state: uls, x: 3.5 m, M: 12.2 kN.m, V: -45.5 kN}
  - {state: uls, x: 4.0 m, M: -14.0 kN.m, V: -59.5 kN}
  - {state: uls, x: 4.5 m, M: -47.2 kN.m, V: -73.5 kN}
  - {state: uls, x: 5.0 m, M: -87.5 kN.m, V: -87.5 kN}
  - {state: uls, x: 5.5 m, M: -47.2 kN.m, V: 73.5 kN}
  - {state: uls, x: 6.0 m, M: -14.0 kN.m, V: 59.5 kN}
  - {state: uls, x: 6.5 m, M: 12.2 kN.m, V: 45.5 kN}
  - {state: uls, x: 7.0 m, M: 31.5 kN.m, V: 31.5 kN}
  - {state: uls, x: 7.5 m, M: 43.8 kN.m, V: 17.5 kN}
  - {state: uls, x: 8.0 m, M: 49.0 kN.m, V: 3.5 kN}
  - {state: uls, x: 8.5 m, M: 47.2 kN.m, V: -10.5 kN}
  - {state: uls, x: 9.0 m, M: 38.5 kN.m, V: -24.5 kN}
  - {state: uls, x: 9.5 m, M: 22.8 kN.m, V: -38.5 kN}
  - {state: uls, x: 10.0 m, M: 0.0 kN.m, V: -52.5 kN}
  - {state: frequent, x: 0.0 m, M: 0.0 kN.m}
  - {state: frequent, x: 1.0 m, M: 22.0 kN.m}
  - {state: frequent, x: 2.0 m, M: 28.0 kN.m}
  - {state: frequent, x: 3.0 m, M: 18.0 kN.m}
  - {state: frequent, x: 4.0 m, M: -8.0 kN.m}
  - {state: frequent, x: 5.0 m, M: -50.0 kN.m}
  - {state: frequent, x: 6.0 m, M: -8.0 kN.m}
  - {state: frequent, x: 7.0 m, M: 18.0 kN.m}
  - {state: frequent, x: 8.0 m, M: 28.0 kN.m}
  - {state: frequent, x: 9.0 m, M: 22.0 kN.m}
  - {state: frequent, x: 10.0 m, M: 0.0 kN.m}
  - {state: quasi_permanent, x: 0.0 m, M: 0.0 kN.m}
  - {state: quasi_permanent, x: 1.0 m, M: 20.6 kN.m}
  - {state: quasi_permanent, x: 2.0 m, M: 26.2 kN.m}
  - {state: quasi_permanent, x: 3.0 m, M: 16.9 kN.m}
  - {state: quasi_permanent, x: 4.0 m, M: -7.5 kN.m}
  - {state: quasi_permanent, x: 5.0 m, M: -46.9 kN.m}
  - {state: quasi_permanent, x: 6.0 m, M: -7.5 kN.m}
  - {state: quasi_permanent, x: 7.0 m, M: 16.9 kN.m}
  - {state: quasi_permanent, x: 8.0 m, M: 26.2 kN.m}
  - {state: quasi_permanent, x: 9.0 m, M: 20.6 kN.m}
  - {state: quasi_permanent, x: 10.0 m, M: 0.0 kN.m}
