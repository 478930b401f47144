# One dripper on the surface gives 6 L to a sandy loam. A pond grows until the soil beneath it takes the whole
# discharge, and drains once the water stops. buried.yaml puts the same water 20 cm down.
name: Surface dripper on sandy loam
geometry: axisymmetric
domain: { width: 60 cm, depth: 100 cm, cell: 1 cm } # width is the radius
soil: sandy loam
initial: { head: -200 cm }
emitters:
  - depth: 0 cm # on the surface
    discharge: 1 L/h
    schedule:
      - { start: 0 h, duration: 6 h }
report:
  times: [6 h, 24 h]
  probes: [{ x: 10 cm, depth: 20 cm }]
