import type { Band, CoilLayout } from '../../coil/coils.ts';
import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import type { Search } from '../../engine/search/search.ts';
import type { Job } from '../../model/job.ts';
import type { MethodOption, MethodSettings } from '../../model/options.ts';
import { phrase, type Phrase } from '../../model/phrase.ts';
import { sum } from '../../model/size.ts';
import type { Method } from '../method.ts';
import { generateCompartments } from './columns.ts';
import { hybridCompartments, type HybridSettings } from './hybrid.ts';
import { chooseBands, freeStrips } from './master.ts';
import { oneCoilOf, type OneCoil } from './one-coil.ts';
import { pooledBound } from './upper-bound.ts';

/** Gives the compartments and free strips to choose from. */
type Proposer = (coil: OneCoil, settings: MethodSettings, search: Search<CoilLayout>) => Band[];

function unsuited({ objective, stock, parts, machine }: Job): Phrase | undefined {
  if (objective?.type !== 'value') return phrase('it serves the value objective only');
  if (sum(stock, ({ quantity = Infinity }) => quantity) !== 1)
    return phrase('it plans a stock of exactly one coil');
  if (parts.every((part) => part.class === undefined))
    return phrase('it chooses compartments, and no strip has a class');
  if (machine?.maxOpenStacks !== undefined) return phrase('it cannot keep to a limit on open stacks');
  return undefined;
}

function leao(
  name: string,
  section: string,
  options: MethodOption[],
  description: Phrase,
  propose: Proposer,
): Method {
  const run = (search: Search<CoilLayout>, settings: MethodSettings): void => {
    const coil = oneCoilOf(search);
    const candidates = propose({ ...coil, clock: search.clock.slice(0.5) }, settings, search);
    const bands = chooseBands({ ...coil, clock: search.clock.slice(0.5) }, candidates);
    const runs = bands.length > 0 ? [{ pattern: coil.coils.pattern(coil.source, bands), count: 1 }] : [];
    search.offer(keepLeftovers(search.problem, search.geometry, runs));
    search.statistics.compartments = candidates.length - coil.coils.freeItems.length;
    const upperBound = pooledBound(coil);
    if (upperBound === undefined) return;
    search.statistics.upperBound = upperBound;
    search.raiseBound(-upperBound);
  };
  return { name, kinds: ['coil'], source: `Leão (2009), ${section}`, description, options, unsuited, run };
}

const hybrid = (coil: OneCoil, settings: HybridSettings): Band[] => [
  ...hybridCompartments(coil, settings),
  ...freeStrips(coil),
];

const count = (name: string, byDefault: number, description: Phrase): MethodOption => ({
  name,
  description,
  default: byDefault,
  min: 1,
  max: 100,
  whole: true,
});
const Z = count('Z', 7, phrase('Compartments taken for each capacity'));
const W = count('W', 7, phrase('Capacities tried for each class'));
const BELOW_BEST: MethodOption = {
  name: 'belowBest',
  description: phrase(
    'The next capacity lies under the narrowest compartment (0, step 1.5) or under the best (1, step 1.5′)',
  ),
  default: 0,
  min: 0,
  max: 1,
  whole: true,
};

export const coilMethods: readonly Method[] = [
  leao(
    'z-best',
    '4.1.1',
    [Z],
    phrase('Fills one coil from the Z best compartments of each class'),
    (coil, settings) => hybrid(coil, { Z: settings.Z, W: 1, belowBest: false }),
  ),
  leao(
    'w-capacities',
    '4.1.2',
    [W],
    phrase('Fills one coil from the best compartment of each class at W widths'),
    (coil, settings) => hybrid(coil, { Z: 1, W: settings.W, belowBest: false }),
  ),
  leao(
    'hybrid',
    '4.2',
    [Z, W, BELOW_BEST],
    phrase('Fills one coil from the Z best compartments of each class at W widths'),
    (coil, settings) => hybrid(coil, { Z: settings.Z, W: settings.W, belowBest: settings.belowBest === 1 }),
  ),
  leao(
    'compartment-columns',
    '5.2',
    [],
    phrase('Fills one coil from the compartments that column generation finds'),
    (coil, _, search) => {
      const { bands, iterations, relaxation } = generateCompartments(coil);
      Object.assign(search.statistics, { iterations }, relaxation === undefined ? {} : { relaxation });
      return bands;
    },
  ),
];
