# The greatest net pressure under a base, for the rules on the ground below it.
uses: [nbr6122/_base]
steps:
  q: {title: {en: Mean net pressure, pt: Tensão média líquida}, value: "max([max(each.N / plan.area - each.relief, 0) for each in loads])", unit: kPa}
