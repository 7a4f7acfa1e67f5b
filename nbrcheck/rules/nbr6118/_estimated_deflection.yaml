# The long-term deflection of a simple span or a cantilever under a uniform load, by 17.3.2.1.
uses: [nbr6118/_cracked, nbr6118/_section]
mechanics: [concrete.spans, concrete.elastic_line]
steps:
  bays: bent_spans(element, service_rows(element, 'quasi_permanent'))
  by_spans: >-
    (given(element.spans) or stated(element.continuous)) and len(declared_deflections(element, 'total')) == 0 and not element.is_prestressed
    and not given(element.composite) and has_forces(element, 'quasi_permanent') and len(bays) > 0
  is_cantilever: stated(element.cantilever)
  can_estimate: >-
    (is_cantilever or is_simple_span(element)) and not element.is_prestressed and not given(element.composite)
    and not stated(element.slab_type in ['flat', 'capitals']) and not stated(element.spanning == 'two_way')
    and not on_columns_alone(element)
  is_surely_simple: >-
    has_forces(element, 'quasi_permanent')
    and (is_cantilever or stated(not element.continuous) and not is_restrained(element) and (element.kind == 'beam' or given(element.spanning)))
  case: peak_row(service_rows(element, 'quasi_permanent'))
  row: case
  across: false
  M_ref: {value: case.M, unit: kN.m}
  M_a: {value: abs(case.M), unit: kN.m}
  alpha_e: Es / Ecs
  M_r: {title: {en: Cracking moment, pt: Momento de fissuração}, value: alpha_f * fctm * gross.Ic / (gross.y_b if case.M >= 0 else gross.y_t), unit: kN.m, clause: 17.3.1}
  I_II: {value: "crack(element, body, case).I_II", unit: cm4}
  I_eq:
    unit: cm4
    clause: 17.3.2.1
    value: gross.Ic if M_a <= M_r else min((M_r / M_a) ** 3 * gross.Ic + (1 - (M_r / M_a) ** 3) * I_II, gross.Ic)
  a_0:
    title: {en: Immediate deflection, pt: Flecha imediata}
    value: (1 / 16 if is_cantilever else 5 / 48) * M_a * l ** 2 / (Ecs * I_eq)
    unit: mm
    note:
      en: "The deflection is estimated as under a uniform load, on unyielding supports (deflections)"
      pt: "A flecha foi estimada como sob carga uniforme, com apoios indeslocáveis (deflections)"
  t_load:
    value: element.loading_age / month
    assume: 1
    note: {en: The props are taken as struck at one month (loading_age), pt: Admitiu-se a retirada do escoramento com um mês (loading_age)}
  rho_c: face_steel(element, opposite(face), case).area / (bw * d)
  alpha_creep: {value: "(2 - (0.68 * 0.996 ** t_load * t_load ** 0.32 if t_load < 70 else 2)) / (1 + 50 * rho_c)", clause: 17.3.2.1}
  a_total: {value: a_0 * (1 + alpha_creep), unit: mm}
