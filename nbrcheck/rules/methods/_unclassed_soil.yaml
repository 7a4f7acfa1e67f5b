# Soil of no known class could be clay or not, and a verdict must hold for both.
mechanics: [ground.pile_layers]
steps:
  or_clay:
    title: {en: Soil of no known class taken as clay, pt: Solo de classe desconhecida tomado como argila}
    value: not is_classed(element)
    one_of: ["true", "false"]
    note:
      en: The verdict holds whether or not the soil of no known class is clay
      pt: O resultado vale quer o solo de classe desconhecida seja argila, quer não
