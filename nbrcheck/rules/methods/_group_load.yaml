# The greatest service load on a cap, a caisson or a pile, for the rules on the ground under it.
uses: [nbr6122/_pile_loads]
steps:
  P:
    unit: kN
    cases:
      - {when: element.kind == 'pile_cap', value: "max([sum(load.reactions) for load in cap_loads(element, 'service', factors)])"}
      - value: max([load.N for load in service_loads])
