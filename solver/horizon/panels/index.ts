// Look-ahead for panels: simulated annealing on the order and the choices of the pieces of a few periods. The first of
// them is then cut, and the window moves on.
import type { Clock } from '../../engine/clock.ts';
import type { Random } from '../../engine/random.ts';
import type { Job } from '../../model/job.ts';
import { sizeOf } from '../../model/rules.ts';
import { sum } from '../../model/size.ts';
import { arrange } from '../arrange.ts';
import type { Horizon } from '../horizon.ts';
import { dueOf, Timeline } from '../timeline.ts';
import { patternsOf, type Diary } from './diary.ts';
import { copyOf, Workshop, type Piece, type Store } from './workshop.ts';

/** With more pieces in a period, repeated patterns from the default method do better. */
const MOST_PIECES = 150;
/** One pass after another: the periods in view, and the moves for each of their pieces. */
const PASSES = [
  { window: 1, moves: 100 },
  { window: 2, moves: 400 },
  { window: 3, moves: 600 },
  { window: 2, moves: 1500 },
  { window: 3, moves: 1500 },
];
/** In prices of a panel. */
const TEMPERATURE = { start: 0.02, end: 0.002 };
/** How much of the spares' promise counts at the end of a window, and at the end of the horizon. */
const TRUST = { window: 0.8, horizon: 0.5 };

interface Window {
  readonly workshop: Workshop;
  readonly first: number;
  readonly last: number;
  readonly store: Store;
}

function changed(
  { job, periods }: Horizon,
  first: number,
  pieces: readonly Piece[],
  random: Random,
): Piece[] {
  const from = random.below(pieces.length);
  const piece = pieces[from];
  const move = random.next();
  if (move < 0.55) {
    let to = random.below(pieces.length);
    for (let tries = 0; tries < 8 && (to === from || pieces[to].at !== piece.at); tries++)
      to = random.below(pieces.length);
    return move < 0.25
      ? pieces.with(from, pieces[to]).with(to, piece)
      : pieces.toSpliced(from, 1).toSpliced(to, 0, piece);
  }
  const part = job.parts[piece.part];
  if (move < 0.7)
    return pieces.with(from, {
      ...piece,
      alongLength: !piece.alongLength,
      stock: random.below(job.stock.length),
    });
  if (move < 0.8 && part.rotate) return pieces.with(from, { ...piece, prefersTurned: !piece.prefersTurned });
  const at = random.between(first, periods.indexOf(dueOf(part)));
  if (move < 0.92 && at !== piece.at && periods[at] >= dueOf(part) - (job.horizon?.early ?? 0))
    return pieces.with(from, { ...piece, at });
  return pieces.with(from, { ...piece, passes: piece.passes > 0 ? 0 : random.next() < 0.8 ? 1 : 2 });
}

function anneal(
  horizon: Horizon,
  { workshop, first, last, store }: Window,
  start: Piece[],
  moves: number,
  clock: Clock,
): Piece[] {
  const { random } = horizon.effort;
  const trust = last === horizon.periods.length - 1 ? TRUST.horizon : TRUST.window;
  const costOf = (pieces: readonly Piece[]): number => {
    const trial = copyOf(store);
    for (let at = first; at <= last; at++) workshop.cut(pieces, at, trial);
    return (trial.cost - trust * workshop.promise(trial, last)) / workshop.scale;
  };
  const seconds = clock.secondsLeft;
  let current = { pieces: start, cost: costOf(start) };
  let best = current;
  let progress = 0;
  for (let move = 0; progress < 1 && start.length > 0 && seconds > 0; move++) {
    if (move % 32 === 0) progress = Math.max(move / moves, 1 - clock.secondsLeft / seconds);
    const temperature = TEMPERATURE.start * (TEMPERATURE.end / TEMPERATURE.start) ** progress;
    const pieces = changed(horizon, first, current.pieces, random);
    const cost = costOf(pieces);
    if (cost <= current.cost - temperature * Math.log(1 - random.next())) current = { pieces, cost };
    if (current.cost < best.cost) best = current;
  }
  return best.pieces;
}

function pass(
  horizon: Horizon,
  workshop: Workshop,
  { window, moves }: (typeof PASSES)[number],
  clock: Clock,
): void {
  const { job, periods, effort } = horizon;
  const largestFirst = [...job.parts.keys()].sort(
    (a, b) => sizeOf('panel', job.parts[b]) - sizeOf('panel', job.parts[a]),
  );
  const partsDue = Map.groupBy(largestFirst, (part) => dueOf(job.parts[part]));
  const piecesOf = (at: number): Piece[] =>
    partsDue.get(periods[at])!.flatMap((part) =>
      Array<Piece>(job.parts[part].quantity).fill({
        part,
        at,
        prefersTurned: false,
        alongLength: true,
        stock: 0,
        passes: 0,
      }),
    );
  const store = workshop.openStore();
  const diary: Diary = [];
  const windows = Math.max(1, periods.length - window + 1);
  let pieces: Piece[] = [];
  for (let first = 0, inView = 0; first < periods.length; first++) {
    const last = Math.min(first + window, periods.length) - 1;
    while (inView <= last) pieces.push(...piecesOf(inView++));
    if (first < windows)
      pieces = anneal(
        horizon,
        { workshop, first, last, store },
        pieces,
        moves * pieces.length,
        clock.slice(1 / (windows - first)),
      );
    workshop.cut(pieces, first, store, diary);
    workshop.tidy(store, first + 1);
    pieces = pieces.filter(({ at }) => at > first);
  }
  const sequences = arrange(job, patternsOf(job, periods, diary), periods, effort.clock);
  if (sequences.length < periods.length) return;
  const timeline = new Timeline(job);
  timeline.add(sequences.flat(), 'spares');
  horizon.offer(timeline);
}

/** The annealing knows nothing of values or stacks. */
export const suitsAnnealing = (job: Job): boolean =>
  job.objective?.type !== 'value' &&
  job.machine?.maxOpenStacks === undefined &&
  [...Map.groupBy(job.parts, dueOf).values()].every(
    (parts) => sum(parts, ({ quantity }) => quantity) <= MOST_PIECES,
  );

/** Offers `horizon` what it finds within `clock`. */
export function annealPanels(horizon: Horizon, clock: Clock): void {
  const { job, periods } = horizon;
  const workshop = new Workshop(job, periods);
  for (const [at, setting] of PASSES.entries())
    if (!horizon.done && !clock.expired) pass(horizon, workshop, setting, clock.slice(at < 2 ? 0.4 : 1));
}
