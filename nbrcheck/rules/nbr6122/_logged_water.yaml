# A borehole with no level may have been drilled on top of a wall or slope, or in front of it. That places its water.
mechanics: [ground.layers]
steps:
  from_top:
    title: {en: Borehole drilled from the top, pt: Sondagem feita a partir do topo}
    value: logged_from_top(element)
    one_of: ["true", "false"]
