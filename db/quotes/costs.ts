// What one order bears of the material, the bands and the work of some plans.
import { sawSeconds, sawWork } from '../../solver/describe/index.ts';
import { patternsAsCut } from '../../solver/model/as-cut.ts';
import { patternFigures, type PatternFigures } from '../../solver/model/figures.ts';
import type { Job } from '../../solver/model/job.ts';
import { phrase, verbatim, type Phrase } from '../../solver/model/phrase.ts';
import type { PlanPattern } from '../../solver/model/plan.ts';
import { MILLIMETRES_PER_UNIT, sum, type Unit } from '../../solver/model/size.ts';
import { listMachines } from '../machines.ts';
import { listMaterials } from '../materials.ts';
import { bandTotals } from '../orders/band-totals.ts';
import { costOverPlan } from '../plans/booked.ts';
import { isPriced, partsMade, unfolded, type JobRecord } from '../plans/records.ts';
import { shareToTheCent } from '../plans/shares.ts';
import { inMillimetres } from '../sizes.ts';
import { findPiece } from '../stock/leftovers.ts';
import { ratesOf, worthOf } from '../stock/worth.ts';
import type { Store } from '../store.ts';
import type { CostItem, Costs, QuoteTerms } from '../types/quotes.ts';

/** So many repeats of each pattern of a job. */
export interface Portion {
  record: JobRecord;
  repeats: number[];
}

interface Work {
  job: Job;
  patterns: PlanPattern[];
  figures: PatternFigures[];
  record: JobRecord;
}

export const toCents = (money: number): number => Math.round(money * 100) / 100;

/** The unit that much of a material is counted in, and its millimetres. */
const bulkOf = (unit: Unit | undefined): [name: string, millimetres: number] =>
  unit === 'in' ? ['ft', 304.8] : ['m', 1000];

function materialItem(
  store: Store,
  { job, patterns, figures, record }: Work,
  basis: QuoteTerms['material'],
): CostItem {
  const { id, name, unit } = record.basis.material;
  const [rates, given] = [ratesOf(store, id), new Set(job.stock.map((stock) => stock.id))];
  /** A piece from the rack is charged at what the rack says it is worth, though the plan has it for less. */
  function priceOf({ stock, taken, price }: PatternFigures): number | undefined {
    if (!stock.leftover) return isPriced(job) ? price : undefined;
    const code = record.basis.stock[stock.id]?.leftover;
    const perTonne = code === undefined ? undefined : findPiece(store, code)?.price;
    return worthOf(
      { ...inMillimetres(stock, job.unit), weight: stock.weight && taken, price: perTonne },
      rates,
    );
  }
  const each = figures.map((figure) => {
    const { stock, taken, leftoverSizes } = figure;
    const size = basis === 'used' ? taken - sum(leftoverSizes, Number) : given.has(stock.id) ? taken : 0;
    return { size, cost: ((priceOf(figure) ?? NaN) * size) / taken };
  });
  const total = (of: 'size' | 'cost'): number =>
    sum(patterns.keys(), (at) => patterns[at].count * each[at][of]);
  const cost = total('cost') + costOverPlan(store, record);
  const item = { key: `material ${id}`, what: verbatim(name), cost: Number.isNaN(cost) ? undefined : cost };
  if (job.stock.some(({ weight }) => weight)) return { ...item, amount: total('size'), unit: verbatim('kg') };
  const [bulk, millimetres] = bulkOf(unit);
  const perSize = MILLIMETRES_PER_UNIT[job.unit ?? 'mm'] / millimetres;
  return job.kind === 'panel'
    ? { ...item, amount: total('size') * perSize ** 2, unit: verbatim(`${bulk}²`) }
    : { ...item, amount: total('size') * perSize, unit: verbatim(bulk) };
}

/** At the machine's rates of today, so that one that was missing can be filled in without planning again. */
function workItems(store: Store, { job, patterns, record }: Work): CostItem[] {
  const { machine: id } = listMaterials(store).find((known) => known.id === record.basis.material.id) ?? {};
  const machine = listMachines(store).find((known) => known.id === id);
  const { rates = {}, rules = {}, name = record.basis.material.name } = machine ?? {};
  const work = sawWork(job, patterns);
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
  const figures = patternFigures(job, patterns);
  const byOrder = new Map<number, number>();
  patterns.forEach(({ pieces, count }, at) =>
    pieces.forEach(({ part }, piece) => {
      const { order: owner } = record.basis.parts[part];
      byOrder.set(owner, (byOrder.get(owner) ?? 0) + count * figures[at].partSizes[piece]);
    }),
  );
  const orders = [...byOrder].sort(([a], [b]) => a - b);
  const [at, sizes] = [orders.findIndex(([id]) => id === order), orders.map(([, size]) => size)];
  if (at < 0) return [];
  const work = { job, patterns, figures, record };
  return [materialItem(store, work, terms.material), ...workItems(store, work)].map((item) => ({
    ...item,
    amount: (item.amount * sizes[at]) / sum(sizes, Number),
    cost: item.cost && shareToTheCent(item.cost, sizes)[at],
  }));
}

function bandItems(store: Store, portions: readonly Portion[], order: number): CostItem[] {
  const materials = new Map(portions.map(({ record: { basis } }) => [basis.material.id, basis.material]));
  const parts = portions.flatMap(({ record, repeats }) =>
    [...partsMade(record, repeats)]
      .map(([part, quantity]) => ({
        ...record.basis.parts[part],
        material: record.basis.material.id,
        quantity,
      }))
      .filter((part) => part.order === order),
  );
  return bandTotals(parts, store).map(({ material, band, name, thickness, metres, cost }) => {
    const [bulk, millimetres] = bulkOf(materials.get(material)?.unit);
    return {
      key: band ? `band ${band}` : `band on ${material} ${thickness}`,
      what: name
        ? phrase('Edge band {name}', { name })
        : phrase('Edge band on {material}', { material: materials.get(material)?.name }),
      amount: (metres * 1000) / millimetres,
      unit: verbatim(bulk),
      cost,
    };
  });
}

export function costsOf(store: Store, portions: readonly Portion[], order: number, terms: QuoteTerms): Costs {
  const shared = portions.flatMap((portion) => sharedItems(store, portion, order, terms));
  const isMaterial = ({ key }: CostItem): boolean => key.startsWith('material');
  const all = [
    ...shared.filter(isMaterial),
    ...bandItems(store, portions, order),
    ...shared.filter((item) => !isMaterial(item)),
  ];
  const items = [...Map.groupBy(all, ({ key }) => key).values()].map((alike) => ({
    ...alike[0],
    amount: toCents(sum(alike, ({ amount }) => amount)),
    cost: alike.some(({ cost }) => cost === undefined) ? undefined : toCents(sum(alike, ({ cost }) => cost!)),
  }));
  return { items, cost: toCents(sum(items, ({ cost = 0 }) => cost)) };
}
