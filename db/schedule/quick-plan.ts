// The job behind a group of estimates, and how its plan is shared among the orders.
import { patternSeconds } from '../../solver/describe/machine-time.ts';
import { patternFigures } from '../../solver/model/figures.ts';
import type { Job, Stock } from '../../solver/model/job.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { priceOf } from '../../solver/model/rules.ts';
import { unfoldSets } from '../../solver/model/sets.ts';
import { sum } from '../../solver/model/size.ts';
import { arrivalsOf, takeArrivals } from '../buying/arrivals.ts';
import { lowestRate } from '../costs/rates.ts';
import { machineOf } from '../catalogue/machines.ts';
import { outlook } from '../periods/periods.ts';
import { demandOf } from '../plans/jobs/demand.ts';
import { bareJob } from '../plans/jobs/draft.ts';
import { offerLeftovers } from '../plans/jobs/offer.ts';
import { partsFor } from '../plans/jobs/parts.ts';
import { newStockFor } from '../plans/jobs/supply.ts';
import { dimensionsOf, exact, extentOf } from '../sizes.ts';
import { listStock } from '../stock/levels.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Day, StockSize } from '../types/catalogue.ts';
import type { StockSource } from '../types/plans.ts';
import type { EstimateGroup } from './estimates.ts';
import type { Request } from './open-orders.ts';
import type { Estimate } from './work.ts';

/** Later periods are planned as one. */
const PERIODS_PLANNED = 6;
/** Prices are multiplied by these, so that stock is chosen in this order. Sizes that are there in time have 1. */
const SURCHARGE = { withId: 0.5, bought: 1.001, expectedTooLate: 2, boughtTooLate: 3, notForSale: 10 };

export interface QuickJob {
  job: Job;
  /** By the key of a request. */
  estimatesFrom(plan: Plan): Record<string, Estimate>;
}

/** The first day by which parts of each planned period are needed. Periods in which nothing is due are left out. */
function periodDays(store: Store, requests: readonly Request[]): Day[] {
  const [periods, today] = [outlook(store), store.today()];
  const days = requests.map(({ due }) => (due !== null && due > today ? due : today)).sort();
  const byPeriod = Map.groupBy(days, (day) => periods.periodOf(day));
  return [...byPeriod.values()].map(([first]) => first).slice(0, PERIODS_PLANNED);
}

/** Returns stock entries with their size ids. Every size has an unlimited entry, so the plan shows any shortage. */
function sizesToOffer(
  store: Store,
  group: EstimateGroup,
  weighed: boolean,
  days: readonly Day[],
): [Stock, number][] {
  const { material, sizesTaken } = group;
  const sizes = listStock(store, material.id).filter(({ weight }) => weight || !weighed);
  const rate = lowestRate(sizes, 'cost');
  const leadTimes = [...new Set(sizes.filter(({ buyable }) => buyable).map(({ leadDays = 0 }) => leadDays))];
  /** Of the sizes that come too late, the one that comes first is preferred, as in a real plan. */
  function lastResortFactor({ buyable, leadDays = 0 }: StockSize): number {
    if (!buyable) return SURCHARGE.notForSale * Math.max(1, leadTimes.length);
    return SURCHARGE.boughtTooLate * leadTimes.filter((lead) => lead <= leadDays).length;
  }
  return sizes.flatMap((size) => {
    const cost = size.cost ?? (rate && rate * extentOf(size));
    const piece = {
      id: '',
      ...dimensionsOf(size),
      cost,
      trim: size.trim,
      weight: weighed ? size.weight : undefined,
    };
    const price = priceOf(material.kind, piece, 0);
    const offers: { factor: number; quantity?: number; period?: number }[] = [];
    const arrivals = sizes.length > 1 ? arrivalsOf(store, size) : [];
    takeArrivals(arrivals, size.reserved + (sizesTaken[size.id] ?? 0));
    for (const { source, day, quantity } of arrivals.filter((arrival) => arrival.quantity > 0)) {
      const period = days.findIndex((needed) => needed >= day) + 1;
      const bought = SURCHARGE.bought + (material.onHandAllowance ?? 0);
      const offer = source === 'purchase' ? { factor: bought } : { factor: 1, quantity };
      if (period > 0) offers.push({ ...offer, ...(period > 1 && { period }) });
      else if (source === 'expected') offers.push({ factor: SURCHARGE.expectedTooLate, quantity });
    }
    if (offers.every(({ quantity, period }) => quantity ?? period))
      offers.push({ factor: sizes.length === 1 ? 1 : lastResortFactor(size) });
    return offers.map(({ factor, ...limits }, at): [Stock, number] => [
      withoutNulls({ ...piece, id: `S${size.id} ${at}`, cost: exact(factor * price), ...limits }),
      size.id,
    ]);
  });
}

/** Nothing if some of the group's lines have been released or removed since it was read. */
export function quickJob(store: Store, group: EstimateGroup): QuickJob | undefined {
  const { material, requests, piecesTaken } = group;
  const [periods, machine, days] = [outlook(store), machineOf(store, material), periodDays(store, requests)];
  const dayPeriods = days.map(periods.periodOf);
  const keyOfLine = new Map(
    requests.flatMap(({ key, lines }) => [...lines.keys()].map((line) => [line, key])),
  );
  const demand = [...new Set(requests.map(({ order }) => order))]
    .flatMap((order) => demandOf(store, order, periods))
    .filter(({ line }) => keyOfLine.has(line))
    // With a mark, a line is given no letter, so nothing is written.
    .map((line) => ({
      ...line,
      mark: String(line.line),
      period: dayPeriods.findLastIndex((period) => period <= line.period) + 1,
    }));
  if (demand.length < keyOfLine.size) return undefined;
  const { kerf = 0, trim, partRun } = machine?.rules ?? {};
  const request = { orders: [], lookAhead: days.length > 1 };
  const { parts, sources, sets, section } = partsFor(store, demand, {
    material,
    request,
    kerf,
    reserved: new Set(),
  });

  const terms = { weighed: demand.some(({ window }) => window), skipped: piecesTaken };
  const supply = newStockFor(store, material, terms);
  const sizes = sizesToOffer(store, group, terms.weighed, days);
  // A piece with an id is already paid for, so prefer it even if it has defects or an unusual weight.
  const withIds = supply.stock
    .filter(({ id }) => supply.sources[id].leftover)
    .map((piece) => ({ ...piece, cost: exact(SURCHARGE.withId * priceOf(material.kind, piece, 0)) }));
  const bare = bareJob(store, material);
  // Rules that only tidy a plan are left out, because they take time and change the estimate little.
  const withoutRack = withoutNulls<Job>({
    ...{ ...bare, parts, section, objective: null },
    stock: [...withIds, ...sizes.map(([entry]) => entry)],
    machine: withoutNulls({ ...bare.machine, maxOpenStacks: null, partRun: terms.weighed ? partRun : null }),
    leftovers: bare.leftovers && withoutNulls({ ...bare.leftovers, gather: null, rackLimit: null }),
  });
  const rack = offerLeftovers(store, material, withoutRack, {
    ...terms,
    trim: machine?.retrim ? trim : undefined,
  });
  const { job } = rack;
  const stock: Record<string, StockSource> = { ...supply.sources, ...rack.sources };
  for (const [{ id }, size] of sizes) stock[id] = { stock: size, weight: supply.sources[`S${size}`]?.weight };

  /** Each pattern is shared by the size of the parts that each request has in it. */
  function estimatesFrom(found: Plan): Record<string, Estimate> {
    const whole = unfoldSets(job, found, sets);
    const { patterns } = whole.plan;
    const estimates: Record<string, Estimate> = Object.fromEntries(
      requests.map(({ key }) => [key, { runs: [] }]),
    );
    const estimateOf = (part: string): Estimate => estimates[keyOfLine.get(sources[part].line)!];
    const seconds = patternSeconds({ job: whole.job, material, stock }, patterns, machine);
    patternFigures(whole.job, patterns).forEach(({ partSizes }, at) => {
      const { pieces, count } = patterns[at];
      const [size, allParts] = [stock[patterns[at].stock]?.stock, sum(partSizes, Number)];
      const code = stock[patterns[at].stock]?.leftover;
      if (code) (estimateOf(pieces[0].part).codes ??= []).push(code);
      pieces.forEach(({ part }, piece) => {
        const { runs } = estimateOf(part);
        if (!runs.some((run) => run.stock === size)) runs.push({ stock: size, pieces: 0, seconds: 0 });
        const run = runs.find((known) => known.stock === size)!;
        run.pieces += (count * partSizes[piece]) / allParts;
        run.seconds += (seconds[at] * partSizes[piece]) / allParts;
      });
    });
    const extents = new Map(job.parts.map((part) => [part.id, extentOf(part)]));
    for (const { part, quantity, weight = 0 } of found.unplanned) {
      const lack = (estimateOf(part).lack ??= { size: 0, weight: 0 });
      lack.size += quantity * extents.get(part)!;
      lack.weight += weight;
    }
    return estimates;
  }
  return { job, estimatesFrom };
}
