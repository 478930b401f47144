# One dripper, 20 cm down, gives 6 L to a sandy loam. The bulb is nearly round when the water stops;
# overnight it spreads, sinks and just dampens the surface.
name: Buried dripper in sandy loam
geometry: axisymmetric # one dripper; "planar" is a whole lateral
domain: { width: 60 cm, depth: 100 cm, cell: 1 cm } # width is the radius; leave this line out to have it chosen
soil: sandy loam # "dripfront soils" lists the names
initial: { head: -200 cm } # about -20 kPa on a tensiometer
emitters:
  - depth: 20 cm
    discharge: 1 L/h
    schedule:
      - { start: 0 h, duration: 6 h }
report:
  times: [6 h, 24 h]
  probes: [{ x: 10 cm, depth: 20 cm }] # x runs from the axis
