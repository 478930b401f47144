# A tensiometer opens the valve: whenever the soil at the sensor has dried to -25 kPa, the dripper runs for an hour.
name: Potatoes watered by a sensor
domain: { width: 40 cm, depth: 80 cm, cell: 2 cm } # each plant has a circle of this radius
soil: loam
initial: { head: -200 cm }
emitters:
  - depth: 15 cm
    discharge: 2 L/h
    trigger: { x: 10 cm, depth: 20 cm, head: -25 kPa, duration: 1 h, rest: 6 h } # rest lets the water reach the sensor
roots: { crop: potato, depth: 40 cm, radius: 30 cm, transpiration: 4 mm/d }
report:
  times: [1 d, 3 d, 5 d] # needed: a trigger sets no end to the run
  probes: [{ x: 20 cm, depth: 20 cm }]
