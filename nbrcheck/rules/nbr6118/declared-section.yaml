title: {en: Declared figures of a section, pt: Propriedades declaradas da seção}
basis: method
source: {en: The section's own dimensions, pt: As dimensões da própria seção}
evidence: corroborated
severity: major
kinds: [beam, slab, column, wall, member]
uses: [nbr6118/_section]
not_checked: true
# Fillets and haunches that the outline leaves out may add this much.
when: [given(element.properties), element.properties.inertia > 1.15 * section.inertia_x or element.properties.area > 1.15 * Ac]
note:
  en: "The stresses and deflections rest on an area or an inertia well above the section's {Ac} and {section.inertia_x} (properties)"
  pt: "Tensões e flechas usaram área ou inércia bem acima das da seção, {Ac} e {section.inertia_x} (properties)"
remedy: {en: Correct the figures or the section., pt: Corrija as propriedades ou a seção.}
examples:
  - {given: {section: 30 x 80 cm, properties: &own {area: 2400 cm2, inertia: 1280000 cm4, y_bottom: 40 cm, y_top: 40 cm}}, expect: not_applicable}
  - {given: {section: 30 x 80 cm, properties: {<<: *own, inertia: 3800000 cm4}}, expect: warning}
