import type { Scenario } from '../../scenario/scenario';
import { lengthStep } from '../controls/draft';
import type { Scene } from '../scene';

/** In cm. */
export type SectionEdit = { emitter: number; depth: number } | { barrier: { depth: number; width: number } };

/** What a handle moves: an emitter's depth, by its index, or a dimension of the barrier. */
export type Target = number | 'depth' | 'width';

type Setting = Pick<Scene, 'scenario' | 'units'>;

const SAME_CM = 1e-3;
/** cm: how far a handle goes where the domain is left to follow it. */
const FURTHEST = 150;

export function valueOf({ emitters, barrier }: Scenario, target: Target): number {
  return typeof target === 'number' ? emitters[target].depth : (barrier?.[target] ?? 0);
}

export function limitsOf({ scenario, units }: Setting, target: Target): [least: number, most: number] {
  const step = lengthStep(units);
  const { width = FURTHEST, depth = FURTHEST } = scenario.domain;
  const steps = target === 'width' ? Math.floor((2 * width) / step) : Math.ceil((depth - SAME_CM) / step) - 1;
  return [typeof target === 'number' ? 0 : step, steps * step];
}

/** The nearest round value that a scenario accepts. An emitter and the barrier step over one another. */
export function editTowards(setting: Setting, target: Target, wanted: number): SectionEdit {
  const { scenario, units } = setting;
  const { emitters, barrier } = scenario;
  const step = lengthStep(units);
  const [least, most] = limitsOf(setting, target);
  const current = valueOf(scenario, target);
  const obstacles = target === 'width' ? [] : target === 'depth' ? emitters : barrier ? [barrier] : [];
  const nearest = Math.round(Math.min(most, Math.max(least, wanted)) / step);
  const onward = wanted < current ? -1 : 1;
  const value =
    [0, onward, 2 * onward, -onward]
      .map((offset) => Number(((nearest + offset) * step).toFixed(4)))
      .filter((candidate) => candidate > least - SAME_CM && candidate < most + SAME_CM)
      .find((candidate) => obstacles.every(({ depth }) => Math.abs(depth - candidate) > SAME_CM)) ?? current;
  if (typeof target === 'number') return { emitter: target, depth: value };
  return { barrier: { depth: valueOf(scenario, 'depth'), width: valueOf(scenario, 'width'), [target]: value } };
}

export function withEdit(scenario: Scenario, edit: SectionEdit): Scenario {
  if ('barrier' in edit) return { ...scenario, barrier: edit.barrier };
  const emitters = scenario.emitters.map((emitter, index) =>
    index === edit.emitter ? { ...emitter, depth: edit.depth } : emitter,
  );
  return { ...scenario, emitters };
}

export function hasEdit({ emitters, barrier }: Scenario, edit: SectionEdit): boolean {
  const same = (a: number | undefined, b: number): boolean => a !== undefined && Math.abs(a - b) < SAME_CM;
  return 'barrier' in edit
    ? same(barrier?.depth, edit.barrier.depth) && same(barrier?.width, edit.barrier.width)
    : same(emitters[edit.emitter]?.depth, edit.depth);
}
