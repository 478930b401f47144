# A case also run with SWMS_2D 1.22 (Šimůnek, Vogel and van Genuchten, 1996), the ancestor of HYDRUS-2D.
# There, at 6 h, the front has a radius of 28.6 cm and is 17.7 cm deep.
name: Surface disc on loam
geometry: axisymmetric
domain: { width: 60 cm, depth: 100 cm, cell: 1 cm }
soil: loam
initial: { head: -400 cm }
emitters:
  - depth: 0 cm
    radius: 20 cm # the discharge is spread evenly over this disc
    discharge: 1 L/h
    schedule:
      - { start: 0 h, duration: 6 h }
report:
  times: [6 h, 24 h]
  probes:
    - { x: 0 cm, depth: 2 cm }
    - { x: 0 cm, depth: 10 cm }
    - { x: 10 cm, depth: 6 cm }
    - { x: 18 cm, depth: 4 cm }
