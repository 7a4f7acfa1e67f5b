# The tied arch inside a deep beam.
uses: [nbr6118/_materials, nbr6118/_deep_beam, nbr6118/_measured]
mechanics: [concrete.corbels, concrete.demands, concrete.shear]
steps:
  rows: forces(element, 'uls', ['N', 'Vy', 'Mx'])
  h_e: {value: "min(h, l_deep)", unit: cm}
  # The lever arms of CEB, as a public program for deep beams has them.
  z:
    title: {en: Lever arm, pt: Braço de alavanca}
    unit: cm
    value: 0.2 * (l_deep + (1.5 if is_continuous(element) else 2) * h_e)
