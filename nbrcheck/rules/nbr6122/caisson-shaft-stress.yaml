title: {en: Stress in a caisson's shaft, pt: Tensão no fuste do tubulão}
clause: table 4
basis: standard
evidence: corroborated
severity: critical
kinds: [caisson]
materials: [concrete]
uses: [nbr6122/_cage, nbr6122/_pile_loads]
worst: case in axial_extremes(design_loads)
steps:
  As: {value: "sum([g.bars.area for g in cage]) if stated(is_full) else 0", unit: cm2}
  sigma_Rd: {value: "0.85 * eta_c * fcd + (As / Ac * min(fyd, 2 * permille * Es) if As > 0 else 0)", unit: MPa}
require: (case.N + N_added) / Ac <= sigma_Rd
unit: MPa
remedy: {en: Widen the shaft or reinforce it all along., pt: Aumente o diâmetro do fuste ou arme-o em todo o comprimento.}
examples:
  - {given: &shaft {section: Ø 70 cm, concrete: C25, exposure: II, forces: [{state: uls, N: 3000 kN}]}, expect: pass, value: 7.795 MPa, limit: 9.659 MPa}
  - {given: {<<: *shaft, forces: [{state: uls, N: 4000 kN}]}, expect: fail}
  - {given: {<<: *shaft, forces: null}, expect: missing_data, missing: [forces]}
