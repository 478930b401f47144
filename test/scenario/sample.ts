import { parseScenario, ScenarioError } from '../../src/scenario/parse';

export const SAMPLE = `name: Café plot
domain: { width: 60 cm, depth: 100 cm, cell: 1 cm }
soil: sandy loam
initial: { head: -200 cm }
emitters:
  - depth: 20 cm
    discharge: 1 L/h
    schedule:
      - { start: 0 h, duration: 6 h }
`;

export const VAN_GENUCHTEN = '{ thetaR: 0.065, thetaS: 0.41, alpha: 0.075 1/cm, n: 1.89, ks: 106.1 cm/d }';

export const withSet = (...set) => parseScenario(SAMPLE, { set });

export function refusal(input, set = []) {
  try {
    parseScenario(input, { file: 'plot.yaml', set });
  } catch (error) {
    if (error instanceof ScenarioError) return error;
    throw error;
  }
  throw new Error('the scenario was accepted');
}
