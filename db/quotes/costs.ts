// One order's share of the material, band and machine costs of some plans.
import { isPriced } from '../../solver/model/rules.ts';
import { sawSeconds, sawWork } from '../../solver/describe/index.ts';
import { patternsAsCut } from '../../solver/model/as-cut.ts';
import { bulkUnit } from '../../solver/model/bulk-unit.ts';
import { patternFigures, type PatternFigures } from '../../solver/model/figures.ts';
import type { Job } from '../../solver/model/job.ts';
import { phrase, verbatim, type Phrase } from '../../solver/model/phrase.ts';
import type { PlanPattern } from '../../solver/model/plan.ts';
import { sum } from '../../solver/model/size.ts';
import { postedCosts } from '../costs/posted.ts';
import { presentRates, recordedRates, type JobRates } from '../costs/job-rates.ts';
import { ratesOf, worthOf } from '../costs/rates.ts';
import { shareToTheCent, sizesByOrder } from '../costs/shares.ts';
import { bandTotals } from '../orders/band-totals.ts';
import { partsMade, unfolded, type JobRecord } from '../plans/records.ts';
import { inMillimetres } from '../sizes.ts';
import { findPiece } from '../stock/leftovers.ts';
import type { Store } from '../store.ts';
import type { CostItem, Costs, QuoteTerms } from '../types/quotes.ts';

/** A number of repeats for each pattern of a job. */
export interface Portion {
  record: JobRecord;
  repeats: number[];
}

interface Work {
  job: Job;
  patterns: PlanPattern[];
  /** Their indexes in the plan. */
  numbers: number[];
  record: JobRecord;
}

export const toCents = (money: number): number => Math.round(money * 100) / 100;

/** The current rates until cutting starts, so that a missing rate can be added without planning again. */
const ratesFor = (store: Store, { id, cut, basis }: JobRecord): JobRates =>
  (cut.some(Boolean) && recordedRates(store, id)) || presentRates(store, basis.material.id);

/** Cut stock has its posted cost, and the rest has its planned cost. */
function materialItem(
  store: Store,
  { job, patterns, numbers, record }: Work,
  basis: QuoteTerms['material'],
): CostItem {
  const { id, name, unit } = record.basis.material;
  const [rates, given] = [ratesOf(store, id), new Set(job.stock.map((stock) => stock.id))];
  /** A leftover is charged at its value on the rack, although the plan uses a lower cost for it. */
  function priceOf({ stock, taken, price }: PatternFigures): number | undefined {
    if (!stock.leftover) return isPriced(job) ? price : undefined;
    const code = record.basis.stock[stock.id]?.leftover;
    const piece = code === undefined ? undefined : findPiece(store, code);
    const whole = worthOf(
      { kind: job.kind, ...inMillimetres(stock, job.unit), weight: stock.weight, value: piece?.value },
      rates,
    );
    return whole && whole * (stock.weight ? taken / stock.weight : 1);
  }
  const posted = postedCosts(store, record.id);
  const each = patternFigures(job, patterns).map((figure, at) => {
    const { stock, taken, leftoverSizes } = figure;
    const size = basis === 'used' ? taken - sum(leftoverSizes, Number) : given.has(stock.id) ? taken : 0;
    const [{ count }, cut] = [patterns[at], record.cut[numbers[at]] ?? 0];
    const ofCut = cut > 0 ? (posted.get(numbers[at]) ?? NaN) : 0;
    const ofRest = count > cut ? (count - cut) * (priceOf(figure) ?? NaN) : 0;
    return { size: count * size, cost: ((ofCut + ofRest) * size) / taken };
  });
  const total = (of: 'size' | 'cost'): number => sum(each, (pattern) => pattern[of]);
  const cost = total('cost');
  const item = { key: `material ${id}`, what: verbatim(name), cost: Number.isNaN(cost) ? undefined : cost };
  if (job.stock.some(({ weight }) => weight)) return { ...item, amount: total('size'), unit: verbatim('kg') };
  const bulk = bulkUnit(job.kind, unit, job.unit);
  return { ...item, amount: total('size') * bulk.perSize, unit: verbatim(bulk.name) };
}

function workItems(store: Store, { job, patterns, record }: Work): CostItem[] {
  const { machine } = ratesFor(store, record);
  const { rates = {}, rules = {}, name = record.basis.material.name } = machine ?? {};
  const work = sawWork(job, patterns, machine);
  const hours = (sawSeconds(work, rates) ?? 0) / 3600;
  const classCosts = new Map(job.classes?.map((entry) => [entry.id, entry.cost ?? 0]));
  const rolled = patterns.flatMap(({ compartments = [], count }) =>
    compartments.map((compartment) => ({ count, cost: count * classCosts.get(compartment.class)! })),
  );
  const item = (key: string, what: Phrase, amount: number, unit: Phrase, rate?: number): CostItem[] =>
    amount > 0 && rate ? [{ key: `${key} ${name}`, what, amount, unit, cost: amount * rate }] : [];

  const [times, sawing] = [verbatim('×'), phrase('Cuts, {name}', { name })];
  const paid = [
    ...item('time', phrase('Machine time, {name}', { name }), hours, verbatim('h'), rates.costPerHour),
    ...item('cuts', sawing, work.cuts, times, rates.costPerCut),
  ];
  const unpaid = paid.length === 0 && work.cuts > 0;
  const [coils, rolling] = [sum(rolled, ({ count }) => count), sum(rolled, ({ cost }) => cost)];
  return [
    ...(unpaid ? [{ key: `cuts ${name}`, what: sawing, amount: work.cuts, unit: times }] : paid),
    ...item('set-ups', phrase('Set-ups, {name}', { name }), patterns.length, times, rules.setupCost),
    ...item('cycles', phrase('Cycles, {name}', { name }), work.cycles, times, rules.cycleCost),
    ...item(
      'runs',
      phrase('Part runs, {name}', { name }),
      sum(patterns, ({ run, count }) => (run ? count : 0)),
      times,
      rules.partRun?.cost,
    ),
    ...item('rolling', phrase('Rolling of intermediate coils'), coils, times, rolling / coils),
  ];
}

/** Material and work are shared as a plan's cost is. */
function sharedItems(
  store: Store,
  { record, repeats }: Portion,
  order: number,
  terms: QuoteTerms,
): CostItem[] {
  const { job, patterns: all } = unfolded(record);
  const patterns = patternsAsCut(all, repeats);
  const orders = sizesByOrder(record, job, patterns);
  const [at, sizes] = [orders.findIndex(([id]) => id === order), orders.map(([, size]) => size)];
  if (at < 0) return [];
  const work = { job, patterns, numbers: [...repeats.keys()].filter((k) => repeats[k] > 0), record };
  return [materialItem(store, work, terms.material), ...workItems(store, work)].map((item) => ({
    ...item,
    amount: (item.amount * sizes[at]) / sum(sizes, Number),
    cost: item.cost && shareToTheCent(item.cost, sizes)[at],
  }));
}

/** Bands without a name come first. */
function byBandName(a: CostItem, b: CostItem): number {
  const nameOf = ({ key, what }: CostItem): string => (key.startsWith('band on') ? '' : what.en);
  return nameOf(a).localeCompare(nameOf(b));
}

function bandItems(store: Store, { record, repeats }: Portion, order: number): CostItem[] {
  const { material } = record.basis;
  const parts = [...partsMade(record, repeats)]
    .map(([part, quantity]) => ({ ...record.basis.parts[part], material: material.id, quantity }))
    .filter((part) => part.order === order);
  const bulk = bulkUnit('bar', material.unit);
  return bandTotals(parts, store, ratesFor(store, record)).map(({ band, name, thickness, metres, cost }) => {
    return {
      key: band ? `band ${band}` : `band on ${material.id} ${thickness}`,
      what: name
        ? phrase('Edge band {name}', { name })
        : phrase('Edge band on {material}', { material: material.name }),
      amount: metres * 1000 * bulk.perSize,
      unit: verbatim(bulk.name),
      cost,
    };
  });
}

export function costsOf(store: Store, portions: readonly Portion[], order: number, terms: QuoteTerms): Costs {
  const shared = portions.flatMap((portion) => sharedItems(store, portion, order, terms));
  const isMaterial = ({ key }: CostItem): boolean => key.startsWith('material');
  const all = [
    ...shared.filter(isMaterial),
    ...portions.flatMap((portion) => bandItems(store, portion, order)).sort(byBandName),
    ...shared.filter((item) => !isMaterial(item)),
  ];
  const items = [...Map.groupBy(all, ({ key, unit }) => `${key} ${unit.en}`).values()].map((alike) => ({
    ...alike[0],
    amount: toCents(sum(alike, ({ amount }) => amount)),
    cost: alike.some(({ cost }) => cost === undefined) ? undefined : toCents(sum(alike, ({ cost }) => cost!)),
  }));
  return { items, cost: toCents(sum(items, ({ cost = 0 }) => cost)) };
}
