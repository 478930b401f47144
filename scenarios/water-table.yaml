# A lateral over shallow groundwater. Its water raises a mound, which drains sideways to a ditch.
name: Lateral over a water table
geometry: planar
domain: { width: 100 cm, depth: 100 cm, cell: 2 cm }
soil: sandy loam
initial: { waterTable: 70 cm } # the soil starts at rest above it
emitters:
  - depth: 15 cm
    discharge: 6 L/h/m
    schedule:
      - { start: 0 h, duration: 12 h }
bottom: no flow # with the default, free drainage, the groundwater would drain away
side: { waterTable: 70 cm } # the level in the ditch
report:
  times: [6 h, 12 h, 48 h]
