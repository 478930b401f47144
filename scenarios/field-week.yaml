# A week in a maize field: a buried lateral runs every morning, while the sun and the crop take water out.
# The lateral gives 4.5 mm/d over its metre of field, against a demand of 1 + 4 mm/d.
name: A week of maize on buried tape
geometry: planar
domain: { width: 50 cm, depth: 100 cm, cell: 2 cm } # laterals are 1 m apart
soil: loam
initial: { head: -300 cm }
emitters:
  - depth: 20 cm
    discharge: 3 L/h/m
    schedule:
      - { start: 6 h, duration: 1.5 h, every: 1 d, times: 7 }
surface: { evaporation: 1 mm/d } # the potential rate under the canopy
roots: { crop: maize, depth: 60 cm, radius: 45 cm, transpiration: 4 mm/d } # per unit of the domain's surface
report:
  times: [7.5 h, 3 d, 151.5 h, 7 d]
  probes: [{ x: 15 cm, depth: 25 cm }]
