// The job behind a group of estimates, and how its plan is shared among the orders.
import { patternSeconds } from '../../solver/describe/machine-time.ts';
import { patternFigures } from '../../solver/model/figures.ts';
import type { Job, Stock } from '../../solver/model/job.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { priceOf } from '../../solver/model/rules.ts';
import { unfoldSets } from '../../solver/model/sets.ts';
import { sum } from '../../solver/model/size.ts';
import { arrivalIfOrdered } from '../arrivals.ts';
import { lowestRate } from '../costs/rates.ts';
import { machineOf } from '../machines.ts';
import { outlook } from '../periods.ts';
import { demandOf } from '../plans/demand.ts';
import { bareJob } from '../plans/draft.ts';
import { offerLeftovers } from '../plans/offer.ts';
import { partsFor } from '../plans/parts.ts';
import { newStockFor } from '../plans/supply.ts';
import { dimensionsOf, exact, extentOf } from '../sizes.ts';
import { listStock } from '../stock/levels.ts';
import { withoutNulls, type Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { StockSource } from '../types/plans.ts';
import type { EstimateGroup } from './estimates.ts';
import type { Estimate } from './work.ts';

/** Later periods are planned as one. */
const PERIODS_PLANNED = 6;
/** Prices are multiplied by these, so that stock is chosen in this order, after what is on hand or expected. */
const SURCHARGE = { bought: 1.001, boughtTooLate: 3, notForSale: 10 };

export interface QuickJob {
  job: Job;
  /** By the key of a request. */
  estimatesFrom(plan: Plan): Record<string, Estimate>;
}

/** Every size without a limit, so that the plan says how much is missing even of a size that plans may not buy. */
function sizesToOffer(
  store: Store,
  material: Material,
  weighed: boolean,
  lastPeriod: number,
): [Stock, number][] {
  const sizes = listStock(store, material.id).filter(({ weight }) => weight || !weighed);
  const [periods, rate] = [outlook(store), lowestRate(sizes, 'cost')];
  return sizes.flatMap((size) => {
    const cost = size.cost ?? (rate && rate * extentOf(size));
    const piece = {
      id: '',
      ...dimensionsOf(size),
      cost,
      trim: size.trim,
      weight: weighed ? size.weight : undefined,
    };
    const entry = (name: string, factor: number, more?: Partial<Stock>): [Stock, number] => [
      withoutNulls({
        ...piece,
        id: `S${size.id} ${name}`,
        cost: exact(factor * priceOf(material.kind, piece, 0)),
        ...more,
      }),
      size.id,
    ];
    const bought = SURCHARGE.bought + (material.onHandAllowance ?? 0);
    if (sizes.length === 1) return [entry('bought', bought)];
    const quantity = size.onHand + size.expected - size.reserved;
    const entries = quantity > 0 ? [entry('held', 1, { quantity })] : [];
    if (!size.buyable) return [...entries, entry('missing', SURCHARGE.notForSale)];
    const period = periods.periodOf(arrivalIfOrdered(size, store.today()));
    if (period <= lastPeriod) entries.push(entry('bought', bought, period > 1 ? { period } : {}));
    return period > 1 ? [...entries, entry('late', SURCHARGE.boughtTooLate)] : entries;
  });
}

export function quickJob(store: Store, { material, requests, coilsTaken }: EstimateGroup): QuickJob {
  const [periods, machine] = [outlook(store), machineOf(store, material)];
  const keyOfLine = new Map(
    requests.flatMap(({ key, lines }) => [...lines.keys()].map((line) => [line, key])),
  );
  const demand = [...new Set(requests.map(({ order }) => order))]
    .flatMap((order) => demandOf(store, order, periods))
    .filter(({ line }) => keyOfLine.has(line))
    // With a mark, a line is given no letter, so nothing is written.
    .map((line) => ({ ...line, mark: String(line.line), period: Math.min(line.period, PERIODS_PLANNED) }));
  const lastPeriod = demand.reduce((last, { period }) => Math.max(last, period), 1);
  const { kerf = 0, trim, partRun } = machine?.rules ?? {};
  const request = { orders: [], lookAhead: demand.some(({ period }) => period !== demand[0].period) };
  const { parts, sources, sets, section } = partsFor(store, demand, {
    material,
    request,
    kerf,
    reserved: new Set(),
  });

  const terms = { weighed: demand.some(({ window }) => window), skipped: coilsTaken };
  const supply = newStockFor(store, material, terms);
  const sizes = sizesToOffer(store, material, terms.weighed, lastPeriod);
  const coils = supply.stock.filter(({ id }) => supply.sources[id].coil);
  const bare = bareJob(store, material);
  // What only tidies a plan is left out, as it takes time and changes little.
  const withoutRack = withoutNulls<Job>({
    ...{ ...bare, parts, section, objective: null },
    // If all parts are due in one period, all that arrives by then is there from the start.
    stock: [
      ...coils,
      ...sizes.map(([entry]) => (request.lookAhead ? entry : withoutNulls({ ...entry, period: null }))),
    ],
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
