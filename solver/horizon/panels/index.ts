// Look-ahead for panels: simulated annealing with ruin and recreate, on the sheets of two periods at a time. The first
// of them is then fixed, and the view moves on. If time is left, all periods are annealed together.
import type { Clock } from '../../engine/search/clock.ts';
import { drawAllowance, temperatureAt } from '../../engine/search/cooling.ts';
import type { Job } from '../../model/job.ts';
import type { Plan } from '../../model/plan.ts';
import { sum } from '../../model/size.ts';
import { arrange } from '../arrange.ts';
import type { Horizon } from '../horizon.ts';
import { dueOf, Timeline } from '../timeline.ts';
import { CutLog } from './cut-log.ts';
import { Layouts, type Layout } from './layouts.ts';
import { PanelModel } from './panel-model.ts';
import { PanelSimulator, type View } from './panel-simulator.ts';

/** With more pieces in a period, repeated patterns from the default method do better. With more in all, it is too slow. */
const MOST_PIECES = { period: 150, all: 3000 };
/** The most steps of one annealing, for each piece in view. */
const STEPS = 4000;
/** The first view decides what gets cut, so it gets this many times as long as each other view. */
const FIRST_VIEW = 2.5;
/** In units of the price of a sheet. */
const TEMPERATURE = { first: 0.01, last: 0.002 };

/** Saving a sheet is a certain gain, so it comes before the expected value of leftovers. */
const isBetter = (a: Layout, b: Layout, scale: number): boolean =>
  Math.abs(a.price - b.price) > scale / 2 ? a.price < b.price : a.cost < b.cost;

function anneal(
  { effort }: Horizon,
  layouts: Layouts,
  start: Layout,
  scale: number,
  steps: number,
  clock: Clock,
): Layout {
  const seconds = clock.secondsLeft;
  let [current, best] = [start, start];
  let temperature = 0;
  for (let step = 0; seconds > 0; step++) {
    if (step % 32 === 0) {
      const progress = Math.max(step / steps, 1 - clock.secondsLeft / seconds);
      if (progress >= 1) break;
      temperature = scale * temperatureAt(TEMPERATURE, progress);
    }
    const next = layouts.changed(current);
    if (next && next.cost <= current.cost + drawAllowance(temperature, effort.random)) current = next;
    if (isBetter(current, best, scale)) best = current;
  }
  return best;
}

export function offerLayout(horizon: Horizon, model: PanelModel, { sheets }: Layout): Plan {
  const { job, periods, effort } = horizon;
  const log = new CutLog(job);
  const simulator = new PanelSimulator(model, { first: 0, last: periods.length - 1 }, log);
  for (const { frame, tree } of sheets) simulator.cut(frame, tree);
  const timeline = new Timeline(job);
  timeline.add(arrange(job, log.patterns, periods, effort.clock).flat(), 'spares');
  return horizon.offer(timeline);
}

const pieceCount = (parts: Job['parts']): number => sum(parts, ({ quantity }) => quantity);

/** The annealing does not handle the `value` objective or stack limits. */
export const suitsAnnealing = (job: Job): boolean =>
  job.objective?.type !== 'value' &&
  job.machine?.maxOpenStacks === undefined &&
  pieceCount(job.parts) <= MOST_PIECES.all &&
  [...Map.groupBy(job.parts, dueOf).values()].every((parts) => pieceCount(parts) <= MOST_PIECES.period);

/** Offers `horizon` the plans found within `clock`. */
export function annealPanels(horizon: Horizon, clock: Clock): void {
  const { job, periods, effort } = horizon;
  const model = new PanelModel(job, periods);
  const { length } = periods;
  const partsDue = Map.groupBy(job.parts.keys(), (part) => model.parts[part].due);
  let layout: Layout = { sheets: [], leftOut: [], price: 0, cost: 0 };
  let laidOut = 0;
  const improve = (view: View, share: number): void => {
    const partsOf = (from: number): number[] =>
      periods.slice(from, view.last + 1).flatMap((_, at) => partsDue.get(from + at)!);
    const layouts = new Layouts(model, view, effort.random);
    const steps = STEPS * pieceCount(partsOf(view.first).map((part) => job.parts[part]));
    layout = anneal(
      horizon,
      layouts,
      layouts.extended(layout, partsOf(laidOut)),
      model.scale,
      steps,
      clock.slice(share),
    );
    laidOut = view.last + 1;
    // Pieces that were added may have broken a limit of the rack, and the annealing may have had no time to repair that.
    if (laidOut === length && layout.cost < Infinity) offerLayout(horizon, model, layout);
  };

  if (horizon.done || clock.expired) return;
  const inView = Math.min(length, 1 + Math.max(1, job.horizon?.early ?? 0));
  const views = length - inView + 1;
  for (let first = 0; first < views; first++) {
    const factor = first === 0 ? FIRST_VIEW : 1;
    improve({ first, last: first + inView - 1 }, factor / (factor + views - first - 1));
  }
  if (views > 1 && !horizon.done && !clock.expired) improve({ first: 0, last: length - 1 }, 1);
}
