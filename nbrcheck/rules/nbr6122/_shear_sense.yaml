# Whether, down a foundation, each shear adds to its moment. Undeclared, the two planes are tried apart, since about
# right-handed axes one shear adds and the other opposes. Pass `shear_sense` to the functions that take a `sense`.
mechanics: [ground.foundation_loads]
steps:
  sense_x:
    title: {en: Vx against My, pt: Vx em relação a My}
    value: project.signs.base_shear if has_base_shear(element, 'x') else 'adds'
    one_of: ["'adds'", "'opposes'"]
  sense_y:
    title: {en: Vy against Mx, pt: Vy em relação a Mx}
    value: project.signs.base_shear if has_base_shear(element, 'y') else 'adds'
    one_of: ["'adds'", "'opposes'"]
  shear_sense: sense_of(sense_x, sense_y)
