# A case also run with SWMS_2D 1.22 (Šimůnek, Vogel and van Genuchten, 1996), the ancestor of HYDRUS-2D.
# There, at 5 h, the front is 18.5 cm from the tape and 30.5 cm deep.
name: Shallow tape in sandy loam
geometry: planar
domain: { width: 60 cm, depth: 100 cm, cell: 1 cm }
soil: sandy loam
initial: { head: -200 cm }
emitters:
  - depth: 6 cm
    discharge: 4 L/h/m # both sides together
    schedule:
      - { start: 0 h, duration: 5 h }
report:
  times: [5 h, 24 h]
  probes:
    - { x: 10 cm, depth: 6 cm }
    - { x: 0 cm, depth: 16 cm }
    - { x: 0 cm, depth: 0 cm }
    - { x: 10 cm, depth: 16 cm }
