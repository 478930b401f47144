# A buried dripper in loamy sand sends most of its water downward. A sheet 15 cm beneath it holds that water among
# the roots. Run with --set barrier=null to see how deep it would otherwise go.
name: Buried dripper over a barrier in loamy sand
geometry: axisymmetric
domain: { width: 60 cm, depth: 100 cm, cell: 1 cm }
soil: loamy sand
initial: { head: -100 cm }
emitters:
  - depth: 20 cm
    discharge: 2 L/h
    schedule:
      - { start: 0 h, duration: 4 h }
barrier: { depth: 35 cm, width: 60 cm } # width is the diameter
report:
  times: [4 h, 24 h]
  probes: # either side of the sheet
    - { x: 10 cm, depth: 32 cm }
    - { x: 10 cm, depth: 38 cm }
