import { InputError } from '../../input/input-error';
import { OptionError } from '../../input/option-error';
import { fourFigures } from '../../input/quote';
import { withRunner } from '../../simulation/batch/with-runner';
import { fitFronts, type FrontFit } from './fronts';
import type { FitRequest } from './request';
import { fitRetention, type RetentionFit } from './retention';
import { USUAL_RUNS } from './search';
import type { SensorFit } from './sensors/sensors';
import { layerToFit } from './soil-parameters';
import { frontPoints } from './table/front-points';
import { type Group, groupsOf } from './table/groups';
import type { MeasuredTable } from './table/measurements';
import { retentionPoints } from './table/retention-points';

export type Fit = RetentionFit | FrontFit | SensorFit;

/** A table with several horizons or soils. One that cannot be fitted does not stop the rest. */
export interface GroupedFit {
  readonly kind: 'groups';
  readonly groups: readonly { readonly name: string; readonly fit: RetentionFit | FrontFit }[];
  readonly unfitted: readonly { readonly name: string; readonly reason: string }[];
  readonly notes: readonly string[];
}

type Attempt = RetentionFit | FrontFit | InputError;

function fitRetentionGroups(groups: readonly Group[], { scenario, layer, model, ks, signal }: FitRequest): Attempt[] {
  const kept = scenario?.layers[layerToFit(scenario, layer)].soil;
  const notes =
    kept && ks === undefined
      ? [`Retention says nothing of Ks, so the scenario's ${fourFigures(24 * kept.ks)} cm/d is kept.`]
      : [];
  return groups.map(({ measured }) => {
    signal?.throwIfAborted();
    const points = retentionPoints(measured);
    try {
      const fit = fitRetention(points, model ?? 'van Genuchten', ks ?? kept?.ks);
      return { ...fit, soil: { ...fit.soil, anisotropy: kept?.anisotropy }, notes: [...notes, ...fit.notes] };
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  });
}

async function fitFrontGroups(groups: readonly Group[], request: FitRequest): Promise<Attempt[]> {
  const { scenario, layer, error, signal } = request;
  if (!scenario) {
    throw new OptionError(
      (name) =>
        `${groups[0].measured.file}: wetting fronts need the test that made them. Add ${name('scenario')}, with the emitter, its schedule, the starting moisture and a guess at the soil.`,
    );
  }
  const tables = groups.map(({ measured }) => frontPoints(measured));
  return withRunner(request, USUAL_RUNS, async (runner) => {
    const fits: FrontFit[] = [];
    let shown = 0;
    // The total grows when a search runs long, but the fraction must not fall.
    const onProgress = (done: number, total: number): void =>
      request.onProgress?.((shown = Math.max(shown, (fits.length + done / total) / tables.length)));
    for (const points of tables)
      fits.push(await fitFronts(scenario, points, runner, { layer, error, signal, onProgress }));
    return fits;
  });
}

/** Fits each horizon or soil of a table. */
export async function fitTable(measured: MeasuredTable, request: FitRequest): Promise<Fit | GroupedFit> {
  const { groups, notes } = groupsOf(measured);
  const attempts =
    measured.kind === 'retention' ? fitRetentionGroups(groups, request) : await fitFrontGroups(groups, request);
  request.onProgress?.(1);
  const [first] = attempts;
  if (groups.length === 1) {
    if (first instanceof InputError) throw first;
    return { ...first, notes: [...first.notes, ...notes] };
  }
  const fitted = attempts.flatMap((fit, i) => (fit instanceof InputError ? [] : { name: groups[i].name, fit }));
  const unfitted = attempts.flatMap((fit, i) =>
    fit instanceof InputError ? { name: groups[i].name, reason: fit.message.replace(`${measured.file}: `, '') } : [],
  );
  if (fitted.length === 0) {
    throw new OptionError(
      (name) =>
        `${measured.file}, ${unfitted[0].name}: ${unfitted[0].reason} None of the ${groups.length} groups can be fitted. If all rows are of one soil, set ${name('groupColumn')} to none.`,
    );
  }
  return {
    kind: 'groups',
    groups: fitted,
    unfitted,
    notes: [...new Set([...fitted.flatMap(({ fit }) => fit.notes), ...notes])],
  };
}
