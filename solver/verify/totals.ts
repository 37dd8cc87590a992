// Checks a plan as a whole: quantities, the rack, the stacks and the figures that it states.
import { amountsCut, planFigures } from '../model/figures.ts';
import type { Job, Part } from '../model/job.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import type { Plan } from '../model/plan.ts';
import { sum } from '../model/size.ts';

/** Other programs round their figures, so this is looser than the solver's own `near`. */
const agrees = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 1e-6 + 1e-9 * Math.max(Math.abs(a), Math.abs(b));

/** In kg. */
const WEIGHING_SLACK = 1e-3;

function amountFault(part: Part, cut: number, listed: number, mayOmit: boolean): Phrase | undefined {
  const { id, quantity, maxQuantity = quantity, weight } = part;
  const [least, most] = weight ?? [quantity, maxQuantity];
  const slack = weight ? WEIGHING_SLACK : 0;
  if (cut <= most + slack && (mayOmit || Math.abs(Math.max(0, least - cut) - listed) <= slack))
    return undefined;
  const values = {
    id,
    least: numeral(least),
    most: numeral(most),
    cut: numeral(cut),
    listed: numeral(listed),
  };
  if (weight)
    return phrase(
      'part "{id}": {least} to {most} kg ordered, but {cut} kg cut and {listed} kg unplanned',
      values,
    );
  return least < most
    ? phrase('part "{id}": {least} to {most} ordered, but {cut} cut and {listed} unplanned', values)
    : phrase('part "{id}": {quantity} ordered, but {cut} cut and {listed} unplanned', {
        id,
        quantity,
        cut,
        listed,
      });
}

export function* quantityFaults(job: Job, { patterns, unplanned, status }: Plan): Generator<Phrase> {
  for (const { part, quantity, weight = quantity, reason } of unplanned) {
    if (!reason) yield phrase('unplanned: "{part}" has no reason', { part });
    if (weight < 0) yield phrase('unplanned: "{part}" has a negative quantity', { part });
  }
  const cut = amountsCut(job, patterns);
  const entries = Map.groupBy(unplanned, ({ part }) => part);
  const mayOmit = job.objective?.type === 'value';
  for (const part of job.parts) {
    const listed = sum(entries.get(part.id) ?? [], ({ quantity, weight }) => weight ?? quantity);
    const fault = amountFault(part, cut.get(part.id)!, listed, mayOmit);
    if (fault) yield fault;
  }
  if (!mayOmit && (status === 'partial') !== unplanned.length > 0)
    yield phrase('status: must be "partial" exactly when parts are unplanned');
}

const newStockOf = ({ stock }: Job): Set<string> =>
  new Set(stock.filter(({ leftover }) => !leftover).map(({ id }) => id));

export function* rackFaults(job: Job, { patterns }: Plan): Generator<Phrase> {
  const { maxNew = Infinity, rackLimit = Infinity } = job.leftovers ?? {};
  const made = sum(patterns, ({ count, leftovers = [] }) => count * leftovers.length);
  if (made > maxNew) yield phrase('{made} leftovers are made; maxNew is {maxNew}', { made, maxNew });

  const isNew = newStockOf(job);
  let onRack = sum(job.stock, ({ leftover, quantity = 0 }) => (leftover ? quantity : 0));
  const most = Math.max(rackLimit, onRack);
  for (const [at, { stock, count, period = 1, leftovers = [], run }] of patterns.entries()) {
    onRack += count * (leftovers.length - (isNew.has(stock) || run ? 0 : 1));
    const endsPeriod = at === patterns.length - 1 || (patterns[at + 1].period ?? 1) !== period;
    if (endsPeriod && onRack > most)
      yield phrase('period {period} ends with {onRack} leftovers on the rack; the limit is {most}', {
        period,
        onRack,
        most,
      });
  }
}

export function* figureFaults(job: Job, plan: Plan): Generator<Phrase> {
  const figures = planFigures(job, plan.patterns);
  const { objective, openStacks } = figures;
  const { maxOpenStacks = Infinity } = job.machine ?? {};
  if (openStacks > maxOpenStacks)
    yield phrase('{openStacks} stacks are open at once; maxOpenStacks is {maxOpenStacks}', {
      openStacks,
      maxOpenStacks,
    });
  for (const field of ['objective', 'waste', 'openStacks'] as const) {
    if (agrees(plan[field], figures[field])) continue;
    const [stated, found] = [numeral(plan[field]), numeral(figures[field])];
    yield phrase('{field}: the plan says {stated}, but its patterns come to {found}', {
      field,
      stated,
      found,
    });
  }

  const { status, bound } = plan;
  if (status === 'partial') return;
  const isNew = newStockOf(job);
  const newPieces = sum(plan.patterns, ({ stock, count }) => (isNew.has(stock) ? count : 0));
  if ((plan.leastStock ?? 0) > newPieces) yield phrase('leastStock: the plan itself beats it');
  if (bound === undefined) return yield phrase('bound: is missing');
  const isProven = agrees(bound, objective);
  if (!isProven && !(job.objective?.type === 'value' ? bound > objective : bound < objective))
    yield phrase('bound: the plan itself beats it');
  if (isProven !== (status === 'optimal'))
    yield phrase('status: must be "optimal" exactly when bound equals objective');
}
