title: {en: Safety against a slip, pt: Fator de segurança ao escorregamento}
clause: table 3
basis: standard
evidence: corroborated
severity: critical
kinds: [slope, retaining_wall]
uses: [nbr6122/_logged_water]
mechanics: [ground.slopes, ground.earthwork_figures]
each: condition in conditions(element)
tables:
  least_factor:       # by the level against damage, then against loss of life
    clause: table 3
    columns: [high, medium, low]
    rows: {high: [1.5, 1.5, 1.4], medium: [1.5, 1.4, 1.3], low: [1.4, 1.3, 1.2]}
steps:
  circle: {title: {en: Critical circle (Bishop), pt: Círculo crítico (Bishop)}, value: "slip_circle(element, condition, from_top)"}
  FS: {title: {en: Safety factor, pt: Fator de segurança}, value: condition.declared if given(condition.declared) else circle.FS}
  scatter: 1.1 if stated(element.variable_soil) else 1
  FS_min:
    cases:
      - {when: given(element.life_risk) and given(element.damage_risk), value: "scatter * least_factor(element.damage_risk, element.life_risk)"}
      - {when: FS >= scatter * 1.5, value: scatter * 1.5, note: &any {en: The verdict holds at any level of risk, pt: O resultado vale para qualquer nível de segurança}}
      - {when: FS < scatter * 1.2, value: scatter * 1.2, note: *any}
      - missing: [life_risk, damage_risk]
require: FS >= FS_min
figure: slip_figure(element, condition, from_top)
remedy: {en: Flatten or drain or reinforce the slope., pt: Abata ou drene ou reforce o talude.}
examples:
  - {given: &fill {safety_factor: 1.35, life_risk: medium, damage_risk: low}, expect: pass, limit: "1.3"}
  - {given: {<<: *fill, variable_soil: true}, expect: fail, limit: "1.43"}
  - {given: {safety_factor: 1.35}, expect: missing_data, missing: [life_risk]}
  - {given: {safety_factor: 1.1}, expect: fail}
  - given: {height: 10 m, inclination: 1V:2H, soil: {unit_weight: 20 kN/m3, friction_angle: 20 deg, cohesion: 10 kPa}, life_risk: high, damage_risk: high}
    expect: fail
    source: Bishop and Morgenstern (1960) give 1.38
