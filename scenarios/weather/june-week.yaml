# The weather in station.csv is made up. In the app, drop this file and that one on the page together.
name: Maize through a June week
domain: { width: 50 cm, depth: 100 cm, cell: 2 cm }
soil: loam
initial: { head: -200 cm }
emitters:
  - depth: 20 cm
    discharge: 2 L/h
    schedule: [{ start: 6 h, duration: 2 h, every: 1 d, times: 7 }]
roots: { crop: maize, depth: 50 cm, radius: 40 cm }
weather: { file: station.csv, start: 2024-06-02, cropCoefficient: 0.85 }
report: { times: [3 d, 5 d, 7 d] }
