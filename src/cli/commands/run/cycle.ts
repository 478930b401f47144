import { unwatered } from '../../../measures/baseline';
import type { CycleFigures } from '../../../measures/cycle-figures';
import type { Scenario } from '../../../scenario/scenario';
import type { Simulation } from '../../../simulation/result';
import { simulate } from '../../../simulation/simulate';
import { InputError } from '../../../input/input-error';

export function refuseBareDesign({ design, emitters }: Scenario, file: string): void {
  if (!design || emitters.length > 0) return;
  throw new InputError(
    `${file}: emitters: is missing. This file asks for a design, so use "dripfront design ${file}", or add an emitter to run it.`,
  );
}

/** The figures by which `design` judges a layout, if the scenario asks for them with `report.sharesSince`. */
export async function measureCycle({
  scenario,
  domain,
  result,
}: Simulation): Promise<{ figures: CycleFigures; text: string } | undefined> {
  const { sharesSince } = scenario.report;
  if (sharesSince === undefined) return undefined;
  const { cycleFigures } = await import('../../../measures/cycle-figures');
  const { describeCycle } = await import('../../../report/design/lone');
  const baseline = await simulate(unwatered(scenario, domain), { backend: result.backend.name });
  const figures = cycleFigures(sharesSince, result.snapshots, baseline.result.snapshots);
  return { figures, text: `${describeCycle(figures)}\n\n` };
}
