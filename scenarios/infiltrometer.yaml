# A tension disc, 20 cm across, holds the surface under it at a slight suction.
# There is no emitter: the water applied is whatever the soil draws in.
name: Tension infiltrometer on loam
domain: { width: 40 cm, depth: 40 cm, cell: 1 cm }
soil: loam
initial: { head: -300 cm }
surface: { head: -3 cm, radius: 10 cm } # without a radius, the whole surface is held
report:
  times: [15 min, 1 h, 4 h]
