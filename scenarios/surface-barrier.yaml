# In loamy sand, water from a surface dripper sinks in a narrow column. A sheet 30 cm down stops it and spreads it
# sideways until it spills over the rim. Run with --set barrier=null to see the bulb without the sheet.
name: Surface dripper over a barrier in loamy sand
geometry: axisymmetric
domain: { width: 60 cm, depth: 100 cm, cell: 1 cm }
soil: loamy sand
initial: { head: -100 cm }
emitters:
  - depth: 0 cm
    discharge: 2 L/h
    schedule:
      - { start: 0 h, duration: 5 h }
barrier: { depth: 30 cm, width: 60 cm } # width is the diameter
report:
  times: [5 h, 24 h]
  probes: # either side of the sheet
    - { x: 10 cm, depth: 27 cm }
    - { x: 10 cm, depth: 33 cm }
