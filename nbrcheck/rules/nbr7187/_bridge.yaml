# Which elements belong to a bridge.
steps:
  in_bridge: "stated(project.structure in ['road_bridge', 'rail_bridge', 'footbridge'])"
  slack: {value: 0.5 * mm if given(element.global_id) else 0, unit: mm}
  concrete_weight: {value: 25 * kN / m ** 3, unit: kN/m3}
  pavement_weight: {value: 24 * kN / m ** 3, unit: kN/m3}
  resurfacing_load: {value: 2 * kPa, unit: kPa}
