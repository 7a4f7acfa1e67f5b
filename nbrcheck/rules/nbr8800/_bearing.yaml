# The design resistance of the plate at the holes, F_c_Rd.
uses: [nbr8800/_bolts]
steps:
  k: 1.5 if stated(bolts.holes_may_deform) else 1.2
  F_end: {value: "k * clamp(bolts.end_distance - d_h / 2, 0, 2 * d_b) * bolts.thickness * f_u / gamma_a2", unit: kN}
  F_inner: {value: "k * clamp(bolts.spacing - d_h, 0, 2 * d_b) * bolts.thickness * f_u / gamma_a2", unit: kN}
  F_c_Rd: {value: lines * F_end + ((bolts.count - lines) * F_inner if bolts.count > lines else 0), unit: kN}
