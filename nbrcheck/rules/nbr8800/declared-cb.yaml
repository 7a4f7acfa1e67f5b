title: {en: Declared Cb against the moments, pt: Cb declarado ante os momentos}
clause: 5.4.2.3
basis: practice
source: {en: "NBR 8800's formula, on the rows given", pt: "A fórmula da NBR 8800, com os esforços informados"}
evidence: corroborated
severity: major
kinds: [beam, member, column, pile]
uses: [nbr8800/_bending]
when:
  - stated(element.cb > 1) and (carries(element, 'Mx') or carries(element, 'My')) and can_twist
  - (M_x >= greatest_moment(element, 'Mx') if strong_x else M_y >= greatest_moment(element, 'My'))
  - given(C_b_rows) or stated(element.cantilever) or element.cb > C_b_cap
worst: case in rows
steps:
  rows: forces(element, 'uls', ['Mx', 'My'])
require: element.cb <= C_b_most
tolerance: (rounding - 1) * C_b_most
note: {en: The checks of bending use the lesser of the two, pt: As verificações de flexão usam o menor dos dois}
remedy: {en: Work Cb out again or leave it out., pt: Recalcule Cb ou omita-o.}
examples:
  - given: &beam {profile: PS 400 x 150 x 9.5 x 6.3 mm, fy: 345 MPa, length: 8 m, cb: 1.14, forces: [{state: uls, x: 0 m, M: 0 kN.m}, {state: uls, x: 4 m, M: 40 kN.m}, {state: uls, x: 8 m, M: 0 kN.m}]}
    expect: pass
    limit: "1.316"
    source: the published Cb of a point load at mid-span, as recalled, is 1.32
  - {given: {<<: *beam, cb: 2}, expect: warning}
  - given: {<<: *beam, cb: 2.38, forces: [{state: uls, x: 0 m, M: -40 kN.m}, {state: uls, x: 4 m, M: 20 kN.m}, {state: uls, x: 8 m, M: -40 kN.m}]}
    expect: pass
    limit: "2.381"
    source: fixed ends under a uniform load, 12.5 / (2.5 + 6 × 0.125 + 4 × 0.5)
  - {given: {<<: *beam, cb: 2, unbraced_length: 4 m}, expect: warning, limit: "1.667", source: a straight line down to zero}
  - {given: {<<: *beam, profile: null, cantilever: true}, expect: missing_data, missing: [profile]}
