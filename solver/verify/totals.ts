// What holds for a plan as a whole: quantities, the rack, the stacks and the figures that it states.
import { planFigures } from '../model/figures.ts';
import type { Job } from '../model/job.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import type { Plan } from '../model/plan.ts';
import { sum } from '../model/size.ts';

/** Other programs round their figures, so this is looser than the solver's own `near`. */
const agrees = (a: number, b: number): boolean =>
  Math.abs(a - b) <= 1e-6 + 1e-9 * Math.max(Math.abs(a), Math.abs(b));

export function* quantityFaults(job: Job, { patterns, unplanned, status }: Plan): Generator<Phrase> {
  const tally = new Map(job.parts.map(({ id }) => [id, { cut: 0, listed: 0 }]));
  for (const { pieces, count } of patterns) for (const { part } of pieces) tally.get(part)!.cut += count;
  for (const { part, quantity, reason } of unplanned) {
    const counts = tally.get(part);
    if (counts) counts.listed += quantity;
    if (!reason) yield phrase('unplanned: "{part}" has no reason', { part });
    if (quantity < 0) yield phrase('unplanned: "{part}" has a negative quantity', { part });
  }
  const mayOmit = job.objective?.type === 'value';
  for (const { id, quantity } of job.parts) {
    const { cut, listed } = tally.get(id)!;
    if (mayOmit ? cut <= quantity : cut + listed === quantity) continue;
    yield phrase('part "{id}": {quantity} ordered, but {cut} cut and {listed} unplanned', {
      id,
      quantity,
      cut,
      listed,
    });
  }
  if (!mayOmit && (status === 'partial') !== unplanned.length > 0)
    yield phrase('status: must be "partial" exactly when parts are unplanned');
}

export function* rackFaults(job: Job, { patterns }: Plan): Generator<Phrase> {
  const { maxNew = Infinity, rackLimit = Infinity } = job.leftovers ?? {};
  const made = sum(patterns, ({ count, leftovers = [] }) => count * leftovers.length);
  if (made > maxNew) yield phrase('{made} leftovers are made; maxNew is {maxNew}', { made, maxNew });

  const isNew = new Set(job.stock.filter((stock) => !stock.leftover).map(({ id }) => id));
  let onRack = sum(job.stock, ({ leftover, quantity = 0 }) => (leftover ? quantity : 0));
  const most = Math.max(rackLimit, onRack);
  for (const [at, { stock, count, period = 1, leftovers = [] }] of patterns.entries()) {
    onRack += count * (leftovers.length - (isNew.has(stock) ? 0 : 1));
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
  if (bound === undefined) return yield phrase('bound: is missing');
  const isProven = agrees(bound, objective);
  if (!isProven && !(job.objective?.type === 'value' ? bound > objective : bound < objective))
    yield phrase('bound: the plan itself beats it');
  if (isProven !== (status === 'optimal'))
    yield phrase('status: must be "optimal" exactly when bound equals objective');
}
