// The work that a plan takes at the saw: cuts, settings, turns and time.
import type { Job } from '../model/job.ts';
import type { PlanPattern } from '../model/plan.ts';
import { MILLIMETRES_PER_UNIT, sum } from '../model/size.ts';
import { barCuts } from './bar-cuts.ts';
import { doubleMitreCuts } from './double-mitre.ts';
import { fenceOf } from './fence-order.ts';
import { layOut, type Layout, type SawType } from './layout.ts';
import { cutLength, panelCuts } from './panel-cuts.ts';

/** Pieces that are sawn together count once. A coil has only cycles. */
export interface SawWork {
  /** How often the machine is loaded. */
  cycles: number;
  /** Trims included. A double-mitre saw makes one cut, with both heads, for each part. */
  cuts: number;
  /** The total length of the cuts in sheets. */
  metres: number;
  /** How often the fence or the stop is set. */
  fenceChanges: number;
  /** How often a mitre saw is swung. */
  swings: number;
  /** How often a board is turned by a quarter, or a bar is turned over. */
  turns: number;
}

/** A missing rate counts as no time. */
interface Rates {
  metresPerMinute?: number;
  secondsPerCut?: number;
  secondsPerFence?: number;
  secondsPerTurn?: number;
  secondsPerLoad?: number;
}

/** A number of cycles that each saw `each` pieces together. */
export interface Books {
  cycles: number;
  each: number;
}

/** Full books first: 17 in books of 5 are 3 of 5 and 1 of 2. */
export const booksOf = (count: number, book: number): Books[] =>
  [
    { cycles: Math.floor(count / book), each: book },
    { cycles: 1, each: count % book },
  ].filter(({ cycles, each }) => cycles * each > 0);

interface Cycle {
  cuts: number;
  length: number;
  turns: number;
  fences: unknown[];
  swings: unknown[];
}

function cycleOf(layout: Layout): Cycle {
  if (layout.kind === 'panel') {
    const cuts = panelCuts(layout);
    const [turns, fences] = [
      sum(cuts, ({ turn }) => Number(turn)),
      cuts.flatMap((cut) => fenceOf(cut) ?? []),
    ];
    return { cuts: cuts.length, length: cutLength(cuts), turns, fences, swings: [] };
  }
  if (layout.doubleMitre) {
    const strokes = doubleMitreCuts(layout);
    return {
      cuts: strokes.length,
      length: 0,
      turns: sum(strokes, ({ turn }) => Number(turn)),
      fences: strokes.map(({ piece }) => piece.dx),
      // Both heads swing together, and they start square.
      swings: strokes.map(({ left, right }) => (left === 0 && right === 0 ? 0 : `${left} ${right}`)),
    };
  }
  const cuts = layout.kind === 'bar' ? barCuts(layout).filter(({ sawn }) => sawn) : [];
  return {
    cuts: cuts.length,
    length: 0,
    turns: sum(cuts, ({ turn }) => Number(turn)),
    fences: cuts.flatMap(({ stop }) => stop ?? []),
    swings: cuts.map(({ swing }) => swing),
  };
}

/** Counts the changes of one setting, which stays as it is from one cycle to the next. */
function changeCounter(now?: unknown): (settings: readonly unknown[], cycles: number) => number {
  return (settings, cycles) => {
    const from = (first: unknown): number =>
      settings.filter((setting, at) => setting !== (at === 0 ? first : settings[at - 1])).length;
    const changes = from(now) + (cycles - 1) * from(settings.at(-1));
    now = settings.at(-1) ?? now;
    return changes;
  };
}

/** Returns the work for each layout. The layouts must be in cutting order. */
export function workOnEach({ unit = 'mm' }: Pick<Job, 'unit'>, layouts: readonly Layout[]): SawWork[] {
  const [fence, swing] = [changeCounter(), changeCounter(0)];
  return layouts.map((layout) => {
    const [cycle, cycles] = [cycleOf(layout), Math.ceil(layout.count / layout.book)];
    return {
      cycles,
      cuts: cycles * cycle.cuts,
      metres: (cycles * cycle.length * MILLIMETRES_PER_UNIT[unit]) / 1000,
      fenceChanges: fence(cycle.fences, cycles),
      swings: swing(cycle.swings, cycles),
      turns: cycles * cycle.turns,
    };
  });
}

export function workOn(job: Pick<Job, 'unit'>, layouts: readonly Layout[]): SawWork {
  const total = { cycles: 0, cuts: 0, metres: 0, fenceChanges: 0, swings: 0, turns: 0 };
  for (const work of workOnEach(job, layouts))
    for (const name of Object.keys(total) as (keyof SawWork)[]) total[name] += work[name];
  return total;
}

export const sawWork = (job: Job, patterns: readonly PlanPattern[], saw?: SawType): SawWork =>
  workOn(job, layOut(job, patterns, saw));

/** Undefined if no rate applies. */
export function sawSeconds(work: SawWork, rates: Rates = {}): number | undefined {
  const { secondsPerCut = 0, secondsPerFence = 0, secondsPerTurn = 0, secondsPerLoad = 0 } = rates;
  const seconds =
    (rates.metresPerMinute ? (60 * work.metres) / rates.metresPerMinute : 0) +
    work.cuts * secondsPerCut +
    (work.fenceChanges + work.swings) * secondsPerFence +
    work.turns * secondsPerTurn +
    work.cycles * secondsPerLoad;
  return seconds || undefined;
}
