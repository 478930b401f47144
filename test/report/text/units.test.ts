import { expect, test } from 'vitest';
import { inUnits, show, unitFor } from '../../../src/report/text/units';
import { writtenUnits } from '../../../src/scenario/written-units';

// NIST Special Publication 811, appendix B.
test.each([
  [25.4, 'mm', '1.00 in'],
  [378.541, 'L', '100.00 gal'],
  [12.4193, 'L/m', '100.00 gal/100ft'],
  [112.085, 'kg/ha', '100.0 lb/ac'],
  [9.2903, 'm2', '100.00 ft²'],
  [28.3495, 'g', '1.0000 oz'],
  [3.78541, 'L/h', '1.000 gph'],
  [2.5, 'dS/m', '2.50 dS/m'],
])('%d %s is %s', (value, name, us) => expect(show(value, unitFor(name, 'us'))).toBe(us));

test.each([
  ['one that spans them, 10.16 to 45.72 cm', 'one that spans them, 4 to 18 in'],
  ['the emitter 3.175 cm down, at -254 cm', 'the emitter 1.25 in down, at -100 in'],
  ['--set emitters.0.depth=900 cm: 900 cm is too deep', '--set emitters.0.depth=900 cm: 354 in is too deep'],
  ['must lie between 2.54 and 101.6 mm', 'must lie between 0.1 and 4 in'],
  ['60.96 cm/d at 1 bar, 30.48 m up', '1 in/h at 14.5 psi, 100 ft up'],
  ['0.02 cm³/cm³, 2 m/s, 50 mg/L and 3 Litres', '0.02 cm³/cm³, 2 m/s, 50 mg/L and 3 Litres'],
])('the message "%s" reads "%s"', (metric, us) => expect(inUnits(metric, 'us')).toBe(us));

test.each([
  ['us', { emitters: [{ depth: '8 in', discharge: '0.25 gph' }], initial: { head: '-200 cm' } }],
  ['us', { Emitters: [{ depth: '20 cm', discharge: '0.45 gpm/100ft' }] }],
  ['us', { emitters: [{ depth: '0 cm', discharge: '1 gal/h', spacing: '12"' }], domain: { width: '2 ft' } }],
  ['us', { design: { lateralSpacing: ['5 ft'], depths: ['10 cm', '20 cm'] } }],
  ['us', { bed: { spacing: '60 in' }, design: { et: '6 mm/d' } }],
  ['metric', { emitters: [{ depth: '8 in', discharge: '1 L/h', schedule: [{ duration: '90 min' }] }] }],
  ['metric', { emitters: [{ depth: '20 cm', discharge: '1 L/h' }], weather: { et: '0.2 in/d' }, name: '8 in' }],
  ['metric', { design: { lateralSpacing: '5 ft', units: 'Metric' } }],
  ['metric', null],
])('the units are %s in %j', (units, source) => expect(writtenUnits(source)).toBe(units));
