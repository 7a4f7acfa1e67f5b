title: {en: Bending near the ends of bonded strands, pt: Flexão junto ao início da aderência das cordoalhas}
clause: 9.4.5
basis: standard
evidence: single_source
severity: critical
kinds: [beam, slab]
uses: [nbr6118/_bending]
when:
  - given(element.tendons) and stated(is_pretensioned(element)) and has_forces(element, 'uls')
  - not secondary and Md > 0 and min(developed) < 1
each: side in tension_sides(element, forces(element, 'uls', ['N', 'Mx', 'My']))
worst: case in side.rows
steps:
  strands: "[t for t in cables.tendons if prestress_kind(element, t) == 'pretensioned']"
  fpyd: {value: "max([first_given(t.steel.fpyk, 0.9 * t.steel.fptk) for t in strands]) / gamma_s", unit: MPa}
  # A plain wire is the weakest in bond.
  is_strand: all([tendon_form(t) == 'strand' for t in strands])
  fbpd: {value: (1.2 if is_strand else 1) * fctd, unit: MPa, clause: 9.3.2.2}
  l_bp: {value: "(7 / 36 if is_strand else 1 / 4) * max([t.diameter for t in strands]) * fpyd / fbpd", unit: cm}
  l_bpt: {title: {en: Transfer length, pt: Comprimento de transferência}, value: (0.5 if is_strand else 0.7) * l_bp * sigma_p0 / fpyd, unit: cm}
  l_bpd: {title: {en: Development length, pt: Comprimento de ancoragem}, value: l_bpt + l_bp * (fpyd - sigma_p_inf) / fpyd, unit: cm}
  runs:
    value: "[bonded_run(element, t, case.x) if prestress_kind(element, t) == 'pretensioned' else l_bpd for t in cables.tendons]"
  developed:
    title: {en: Share of their strength that bond holds, pt: Fração da resistência que a aderência desenvolve}
    value: "[clamp(sigma_p_inf / fpyd * min(s / l_bpt, 1) + max(s - l_bpt, 0) / l_bp, 0, 1) if s < l_bpd else 1 for s in runs]"
  tendons:
    replaces: true
    value: design_tendons(cables, sigma_p_inf, gamma_p, delta_sigma_unbonded, Ep, gamma_s, eps_pu, [0.9, 0.85], developed)
  past_transfer: any([l_bpt < s < l_bpd for s in runs])
require:
  - {that: Md <= MRd, when: certain and not past_transfer}
  - {that: Md <= MRd, when: certain and past_transfer, clause: 9.4.5.3, evidence: unverified}
unit: kN.m
remedy: {en: Shorten the sleeves or add bars there., pt: Reduza o trecho isolado ou acrescente armadura passiva nesse trecho.}
examples:
  - given: &beam
      concrete: C35
      steel: CA-50
      section: 30 x 80 cm
      length: 14 m
      prestressing: pretensioned
      tendons: [{count: 4, diameter: 12.7 mm, steel: CP-190 RB, force: 137 kN, height: 10 cm, immediate_losses: 10 %, total_losses: 25 %}]
      forces: [{state: uls, x: 0.4 m, M: 100 kN.m}]
    expect: pass
    source: lbpt = 79.8 cm, so half of 411 kN is held, with a lever of about 68 cm
  - {given: {<<: *beam, forces: [{state: uls, x: 0.4 m, M: 200 kN.m}]}, expect: fail}
  - {given: {<<: *beam, forces: [{state: uls, x: 1 m, M: 370 kN.m}]}, expect: warning}
  - {given: {<<: *beam, forces: [{state: uls, x: 3 m, M: 370 kN.m}]}, expect: not_applicable}
  - {given: {<<: *beam, length: null}, expect: missing_data, missing: [span]}
