# The road traffic that a design declares.
tables:
  vehicle_loads:
    unit: ""
    columns: [wheel in kN, around in kPa]
    rows: {TB-450: [75, 5], TB-240: [40, 4]}
steps:
  traffic: element.traffic
  on_road: given(element.traffic) and project.structure != 'footbridge'
  vehicle: first_given(traffic.vehicle, 'TB-240' if stated(traffic.local_road) else 'TB-450')
  P: {value: "vehicle_loads(vehicle, 'wheel in kN') * kN", unit: kN}
  p: {value: "vehicle_loads(vehicle, 'around in kPa') * kPa", unit: kPa}
  short_span: 10 * m
  CIV_short: 1.35
  CIA_concrete: 1.25
  # 2024 counts lanes of 3.5 m. In 2013 they are the road's own, but none is narrower than the vehicle.
  n_most: {by_edition: {2013: "max(floor(traffic.width / (3 * m)), 1)", 2024: "max(floor(traffic.width / (3.5 * m)), 1)"}}
  n_lanes:
    cases:
      - when: stated(traffic.lanes > n_most)
        value: n_most
        note:
          en: "A width of {traffic.width} holds {n_most} lane(s), and not the declared {traffic.lanes}"
          pt: "A largura de {traffic.width} comporta {n_most} faixa(s), e não as {traffic.lanes} declaradas"
      - value: first_given(traffic.lanes, max(floor(traffic.width / (3.5 * m)), 1))
  CNF: {value: "clamp(1 - 0.05 * (n_lanes - 2), 0.9, 1)", clause: {by_edition: {2013: 5.1.2.2, 2024: 5.1.3.2}}}
