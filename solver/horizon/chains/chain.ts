import type { Column } from '../../lp/linear-program.ts';
import type { Stock } from '../../model/job.ts';
import type { PlanPattern } from '../../model/plan.ts';
import { leftoverRange, sizeOf } from '../../model/rules.ts';
import { fromExact, sum, toExact } from '../../model/size.ts';
import { usableOf } from '../../model/usable.ts';
import { draftId } from '../arrange.ts';
import { dueOf } from '../timeline.ts';
import type { Band, ChainModel } from './model.ts';

/** The bands that are cut from a piece of stock in one period. Sizes are in millionths. */
interface Cut {
  readonly at: number;
  readonly start: number;
  readonly bands: readonly Band[];
  /** The largest leftover that the rules allow, or 0. */
  readonly leftover: number;
}

/** A piece of stock with its cuts over the periods. Its cost is its contribution to the objective. */
export interface Chain extends Column {
  readonly stock: number;
  readonly cuts: readonly Cut[];
  /** Whether its last remainder stays on the rack. */
  readonly keepsLast: boolean;
  readonly key: string;
}

export const bandsOf = ({ cuts }: Chain): Band[] => cuts.flatMap(({ bands }) => bands);

export interface ChainRun {
  readonly chain: Chain;
  readonly count: number;
}

/** Groups the bands into one cut for each period, each from the previous leftover, as far as the rules allow. */
function cutsOf({ job }: ChainModel, stock: Stock, bands: readonly Band[]): Cut[] {
  const { kerf = 0, maxPieces = Infinity } = job.machine ?? {};
  const cuts: Cut[] = [];
  let source = stock;
  for (const [at, together] of Map.groupBy(
    bands.toSorted((a, b) => a.at - b.at),
    (band) => band.at,
  )) {
    const { from: start, to: end } = usableOf(job, source).x;
    const size = sizeOf(job.kind, source);
    const rest = end - start - sum(together, ({ span }) => span + toExact(kerf));
    if (rest < -toExact(kerf) || together.length > maxPieces) break;
    const range = leftoverRange(job, source, size);
    const keeps = range && rest >= range.least && together.length < maxPieces;
    const leftover = keeps
      ? (range.sizes?.findLast((listed) => listed <= rest) ?? Math.min(rest, range.most))
      : 0;
    cuts.push({ at, start, bands: together, leftover });
    source = { id: '', length: fromExact(leftover), width: fromExact(leftover), leftover: true };
  }
  return cuts;
}

function weightedWaste(model: ChainModel, stock: Stock, cuts: readonly Cut[], keepsLast: boolean): number {
  const { makeWeight = 1, useWeight = 1 } = model.job.objective ?? {};
  return sum(cuts.entries(), ([k, { bands, leftover }]) => {
    const size = k === 0 ? toExact(sizeOf(model.job.kind, stock)) : cuts[k - 1].leftover;
    const kept = keepsLast || k < cuts.length - 1 ? leftover : 0;
    const parts = sum(bands, ({ pieces }) => sum(pieces, ({ version }) => model.spanOf(version)));
    return fromExact(size - parts - kept) * (k > 0 || stock.leftover ? useWeight : kept > 0 ? makeWeight : 1);
  });
}

/** The chain of as many of the bands as the rules allow. With `keeps`, its last remainder stays on the rack. */
export function chainOf(
  model: ChainModel,
  index: number,
  bands: readonly Band[],
  keeps: boolean,
): Chain | undefined {
  const { job, periods, versions, limits } = model;
  const stock = model.stock[index];
  const cuts = cutsOf(model, stock, bands);
  if (cuts.length === 0 || periods[cuts[0].at] < dueOf(stock)) return undefined;
  const last = cuts[cuts.length - 1];
  const kept = keeps ? last.leftover : 0;
  const uses = new Map<number, number>();
  const use = (row: number, amount: number): void => {
    if (amount !== 0 && limits[row] < Infinity) uses.set(row, (uses.get(row) ?? 0) + amount);
  };
  let cost = model.prices[index] - model.worthPerSize * fromExact(kept);
  for (const band of cuts.flatMap((cut) => cut.bands)) {
    cost += model.surchargeOf(band) + sum(band.pieces, ({ version }) => versions[version].cost);
    for (const { version } of band.pieces) use(versions[version].part, 1);
  }
  const { type = 'cost' } = job.objective ?? {};
  if (type === 'waste') cost = weightedWaste(model, stock, cuts, kept > 0);
  if (type === 'cost' && job.machine?.setupCost) {
    // A set-up is shared by as many repeats as the demand could allow.
    const repeats = Math.min(...[...uses].map(([row, copies]) => Math.floor(limits[row] / copies)));
    cost += (cuts.length * job.machine.setupCost) / Math.max(1, repeats);
  }

  const isSpare = model.spares.has(stock.id);
  const wasOnRack = stock.leftover && !isSpare ? 1 : 0;
  use(model.firstStockRow + index, 1);
  const carried = cuts.length - 1 + Number(isSpare);
  const made = carried + Number(kept > 0);
  cost += made * model.perLeftover + carried * model.perCarry + cuts.length * model.perCut;
  use(model.newRow, made);
  periods.forEach((_, at) => {
    const isOnRack = at >= last.at ? kept > 0 : stock.leftover === true || at >= cuts[0].at;
    use(model.firstRackRow + at, Number(isOnRack) - wasOnRack);
  });
  const rows = [...uses.keys()].sort((a, b) => a - b);
  const entries = rows.map((row) => uses.get(row)!);
  return {
    stock: index,
    cuts,
    keepsLast: kept > 0,
    cost,
    rows,
    entries,
    key: `${cost}|${rows.join()}|${entries.join()}`,
  };
}

function drawn(
  { job, versions }: ChainModel,
  { start, bands, leftover }: Cut,
  id: string,
): Omit<PlanPattern, 'stock' | 'count'> {
  const compartments: PlanPattern['compartments'] = [];
  const pieces: PlanPattern['pieces'] = [];
  let x = start;
  for (const band of bands) {
    const inside = band.class === undefined ? {} : { compartment: compartments.length };
    for (const { version, offset } of band.pieces)
      pieces.push({ part: job.parts[versions[version].part].id, x: fromExact(x + offset), ...inside });
    if (band.class !== undefined)
      compartments.push({ class: band.class, x: fromExact(x), width: fromExact(band.span) });
    x += band.span + toExact(job.machine?.kerf ?? 0);
  }
  const size = job.kind === 'coil' ? { width: fromExact(leftover) } : { length: fromExact(leftover) };
  return {
    ...(compartments.length > 0 && { compartments }),
    pieces,
    leftovers: leftover > 0 ? [{ id, x: fromExact(x), ...size }] : [],
  };
}

/** A pattern for each cut of each run, with every remainder that could be kept as a leftover. */
export function patternsOf(model: ChainModel, runs: readonly ChainRun[]): PlanPattern[] {
  const patterns: PlanPattern[] = [];
  for (const { chain, count } of runs) {
    let stock = model.stock[chain.stock].id;
    for (const cut of chain.cuts) {
      const id = draftId(model.job.stock, patterns.length);
      patterns.push({ stock, count, period: model.periods[cut.at], ...drawn(model, cut, id) });
      stock = id;
    }
  }
  return patterns;
}
