# Two weeks of grown tomatoes. buried.yaml differs only in its name and the lateral's depth.
name: On the surface
bed: { spacing: 1.2 m } # between laterals
soil: sandy loam
initial: { head: -400 cm }
crop: tomato
weather: { et: 6 mm/d } # reference ET
emitters:
  - depth: 0 cm
    discharge: 1 L/h
    spacing: 30 cm # between drippers
    schedule: [{ duration: 2.5 h, every: 1 d, times: 14 }]
report: { times: [314.5 h] } # as the last watering ends
