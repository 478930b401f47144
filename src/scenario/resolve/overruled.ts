// Keys that were written, but that another key leaves without effect. A written zero counts as written.
import { fourFigures } from '../../input/quote';
import { hasEvaporation, hasRain } from '../conditions';
import type { ScenarioBody } from '../scenario';
import type { WrittenScenario } from '../schema/file';
import { STATION_KEYS } from '../schema/station';
import type { Findings } from './findings';

/** The key's path, its value as written, and why it is not used; false if it is. */
type Rule = readonly [path: string, value: unknown, reason: string | false | undefined];

export function warnOfOverruled(written: WrittenScenario, scenario: ScenarioBody, findings: Findings): void {
  const rules = [ofDemand, ofCrop, ofSurface, ofEmitters, ofLayers].flatMap((rulesOf) => rulesOf(written, scenario));
  for (const [path, value, reason] of rules)
    if (value !== undefined && reason) findings.warn([path], `is not used, since ${reason}`);
  if (isHeldEverywhere(scenario) && (hasRain(scenario) || hasEvaporation(scenario)))
    findings.warn(['surface', 'head'], 'holds the whole surface, so the weather does not reach the soil. Add a radius');
}

function ofDemand({
  weather,
  crop,
  roots,
  surface,
  design,
  sensors,
  scheduling,
  emitters = [],
}: WrittenScenario): Rule[] {
  const byWeather = (weather ?? (design && crop)) && "the weather sets each day's rate";
  const byCrop = crop && roots?.transpiration === undefined && 'the crop and the weather set it';
  const isSteady = weather?.et !== undefined;
  const hasDates =
    (crop?.planted !== undefined && 'day' in crop.planted) ||
    (sensors ?? scheduling) ||
    emitters.some(({ log, refill }) => log ?? refill?.until);
  const ofStation = STATION_KEYS.filter(
    (key) => key !== 'reference' && !(/^(?:start|utcOffset)$/.test(key) && hasDates),
  );
  return [
    ['roots.transpiration', roots?.transpiration, byWeather],
    ['surface.evaporation', surface?.evaporation, byWeather ?? byCrop],
    ...ofStation.map((key): Rule => [`weather.${key}`, weather?.[key], isSteady && 'weather.et is a steady rate']),
  ];
}

function ofCrop({ crop, roots, design }: WrittenScenario, { weather = [] }: ScenarioBody): Rule[] {
  const { stress } = roots ?? {};
  const instead = (path: string, value: unknown): string | false => value !== undefined && `${path} is given`;
  const headOf = (key: 'h3High' | 'h3Low' | 'h4'): string | false =>
    instead(`roots.stress.${key}`, stress?.[key]) ||
    (key !== 'h4' && instead('roots.stress.h3', stress?.h3)) ||
    instead('roots.crop', roots?.crop);
  const withoutEt =
    !design &&
    weather.length > 0 &&
    weather.every(({ et }) => et === undefined) &&
    'the transpiration is given, and no reference ET';
  const fullGrown =
    !design && crop?.planted === undefined && 'without crop.planted the crop is in full growth throughout';
  return [
    ['crop.rootDepth', crop?.rootDepth, instead('roots.depth', roots?.depth)],
    ['crop.rootRadius', crop?.rootRadius, instead('roots.radius', roots?.radius)],
    ['crop.compensation', crop?.compensation, instead('roots.compensation', roots?.compensation)],
    ...(['h3High', 'h3Low', 'h4'] as const).map((key): Rule => [`crop.${key}`, crop?.[key], headOf(key)]),
    [
      'roots.stress.h3',
      stress?.h3,
      stress?.h3High !== undefined && stress.h3Low !== undefined && 'h3High and h3Low are given',
    ],
    ['crop.kcbInitial', crop?.kcbInitial, withoutEt || fullGrown],
    ['crop.kcbMid', crop?.kcbMid, withoutEt],
    ['crop.cover', crop?.cover, withoutEt],
    ['crop.kcbEnd', crop?.kcbEnd, withoutEt || fullGrown],
    ['crop.stages', crop?.stages, fullGrown],
  ];
}

function isHeldEverywhere({ surface: { held } }: ScenarioBody): boolean {
  return held !== undefined && held.radius === undefined;
}

function ofSurface({ surface, bed }: WrittenScenario, scenario: ScenarioBody): Rule[] {
  const isHeld = isHeldEverywhere(scenario) && 'surface.head holds the whole surface. Add surface.radius';
  return [
    ['surface.maxPond', surface?.maxPond, isHeld],
    ['surface.minHead', surface?.minHead, isHeld],
    ['bed.mulch', bed?.mulch, isHeld],
  ];
}

function ofEmitters({ emitters = [] }: WrittenScenario): Rule[] {
  return emitters.flatMap(({ depth, inletPressure, exponent, cavityRadius }, index): Rule[] => {
    const onSurface = depth === 0 && 'only a buried emitter meets back-pressure, and this one is on the surface';
    return [
      [`emitters.${index}.inletPressure`, inletPressure, onSurface],
      [`emitters.${index}.cavityRadius`, cavityRadius, onSurface],
      [`emitters.${index}.exponent`, exponent, inletPressure === undefined ? 'there is no inletPressure' : onSurface],
    ];
  });
}

function ofLayers({ soil }: WrittenScenario, { domain, roots, emitters }: ScenarioBody): Rule[] {
  const to = soil.at(-1)?.to;
  const needed = Math.max(domain.depth ?? 0, roots?.depth ?? 0, ...emitters.map(({ depth }) => depth));
  const reason =
    to !== undefined &&
    to < needed &&
    `the last layer goes on below ${fourFigures(to)} cm, to the bottom of the domain. Add a layer if the soil changes there`;
  return [[`soil.${soil.length - 1}.to`, to, reason]];
}
