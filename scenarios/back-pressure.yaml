# A loam cannot take 4 L/h through a small cavity without pressure building up in it.
# That pressure works against the lateral's, so the dripper gives less than its label says.
# It also exceeds the weight of the soil above, and the run warns of that.
name: Back-pressure on a buried dripper
domain: { width: 50 cm, depth: 80 cm, cell: 1 cm }
soil: loam
initial: { head: -300 cm }
emitters:
  - depth: 35 cm
    discharge: 4 L/h # nominal: what it gives in the open air
    inletPressure: 1 bar
    exponent: 0.5 # near 0 for a pressure-compensating emitter
    cavityRadius: 1.5 cm
    schedule:
      - { start: 0 h, duration: 2 h }
report:
  times: [30 min, 2 h, 12 h]
