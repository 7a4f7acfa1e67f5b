# Terzaghi's bearing capacity with Vesić's factors (1975). A rule loops `seam in seams`, and defines `base`, the
# effective footprint, and `H_base`, the shear on it. A deeper layer is checked under the load spread at 2 to 1.
uses: [nbr6122/_base]
mechanics: [ground.bearing]
steps:
  has_strength: >-
    given(element.soil.friction_angle) or given(element.soil.undrained_strength)
    or (given(element.layers) and any(given(e.friction_angle) or given(e.undrained_strength) for e in element.layers))
  local_failure:
    value: seam.soil.failure == 'local'
    assume: false
    note:
      en: "General failure is assumed; loose or soft soil fails locally (failure: local)"
      pt: "Admitiu-se ruptura geral; em solo fofo ou mole ela é local (failure: local)"
  reduction: 2 / 3 if local_failure else 1
  c: {value: "reduction * (seam.soil.undrained_strength if seam.undrained else first_given(seam.soil.cohesion, 0))", unit: kPa}
  phi: {value: "0 * deg if seam.undrained else atan(reduction * tan(seam.soil.friction_angle))", unit: deg}
  Nq: exp(pi * tan(phi)) * tan(45 * deg + phi / 2) ** 2
  Nc: (Nq - 1) / tan(phi) if phi > 0.01 * deg else 2 + pi
  N_gamma: 2 * (Nq + 1) * tan(phi)
  B: {value: base.B + seam.z, unit: m}
  B_L: B / (base.L + seam.z) if B > 0 else 0
  spread: >-
    (1 + seam.z / base.B) * (1 + seam.z / base.L) if base.B > 0 else 1
  stress: overburden(element, seam, B, from_top)
  sc: 1 + B_L * Nq / Nc
  sq: 1 + B_L * tan(phi)
  s_gamma: 1 - 0.4 * B_L
  m_i: (2 + B_L) / (1 + B_L)
  upright: max(1 - H_base / (N + base.A * spread * c / tan(phi)), 0) if H_base > 0 and phi > 0.01 * deg else 1
  iq: upright ** m_i
  i_gamma: upright ** (m_i + 1)
  ic:
    cases:
      - {when: H_base <= 0, value: 1}
      - {when: phi > 0.01 * deg, value: "max(iq - (1 - iq) / (Nq - 1), 0)"}
      - {when: base.A * c > 0, value: "max(1 - m_i * H_base / (base.A * spread * c * Nc), 0)"}
      - value: 0
  sigma_ult:
    title: {en: Bearing capacity, pt: Tensão de ruptura}
    value: >-
      spread * max(c * Nc * sc * ic + stress.q * Nq * sq * iq + stress.gamma * B / 2 * N_gamma * s_gamma * i_gamma
      - stress.q_below, 0)
    unit: kPa
