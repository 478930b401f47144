# A case also run with SWMS_2D 1.22 (Šimůnek, Vogel and van Genuchten, 1996), the ancestor of HYDRUS-2D.
# There, at 4 h, the front has a radius of 21.4 cm and is 48.6 cm deep.
name: Sandy loam over sand
geometry: axisymmetric
domain: { width: 60 cm, depth: 100 cm, cell: 1 cm }
soil:
  - { to: 30 cm, soil: sandy loam }
  - { soil: sand }
initial: { head: -200 cm }
emitters:
  - depth: 16 cm
    discharge: 2 L/h
    schedule:
      - { start: 0 h, duration: 4 h }
report:
  times: [4 h, 24 h]
  probes:
    - { x: 10 cm, depth: 16 cm }
    - { x: 0 cm, depth: 26 cm }
    - { x: 12 cm, depth: 26 cm }
    - { x: 0 cm, depth: 36 cm }
