# How hard the web is sheared along the stirrups `bar`, which sets how close they must be.
uses: [nbr6118/_materials, nbr6118/_section, nbr6118/_measured]
mechanics: [concrete.shear, concrete.demands, concrete.sideways]
steps:
  is_beam: element.kind == 'beam' or (acts_as_beam(element) and not stated(section.is_round))
  sideways: false
  bw: {replaces: true, value: "web_width(section, sideways)", unit: cm}
  d:
    replaces: true
    title: {en: Effective depth, pt: Altura útil}
    value: depth_along_x(element, any_section()) if sideways else first_given(depth(element, 'bottom'), depth(element, 'top'))
    unit: cm
  V_max:
    unit: kN
    value: >-
      max([abs(r.Vx) for r in rows_along(bar, forces(element, 'uls', ['Vx'])) if given(r.Vx)]) if sideways
      else max([abs(r.V) for r in rows_along(bar, forces(element, 'uls', ['Vy'])) if given(r.V)])
  VRd2:
    value: 0.27 * alpha_v2 * fcd * bw * d * sin(2 * first_given(element.theta, 45 * deg))
    unit: kN
    clause: 17.4.2.2
