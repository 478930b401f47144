# A made-up field test, for `dripfront fit dug.csv --scenario test.yaml`. The soil is only a first guess.
name: A surface dripper, dug out
geometry: axisymmetric
soil: sandy loam
initial: { waterContent: 0.13 }
emitters:
  - depth: 0 cm
    discharge: 2 L/h
    schedule:
      - { start: 0 h, duration: 4 h }
