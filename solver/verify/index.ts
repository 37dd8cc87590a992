// Checks a plan from its positions alone. It shares only the data model with the search.
import type { Job, Stock } from '../model/job.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import type { Plan, PlanPattern } from '../model/plan.ts';
import { stripWeight } from '../model/rules.ts';
import type { Cut } from './cut.ts';
import { checkDefects } from './defects.ts';
import { checkLeftovers } from './leftovers.ts';
import { checkLine } from './line.ts';
import { checkMitres } from './mitres.ts';
import { checkPanel } from './panel.ts';
import { figureFaults, quantityFaults, rackFaults } from './totals.ts';

/** Tracks the stock from pattern to pattern: which pieces exist, when they arrive, and how many are used. */
class Store {
  readonly #pieces: Map<string, Stock>;
  readonly #drawn = new Map<string, number>();
  #period = 1;

  constructor(job: Job) {
    this.#pieces = new Map(job.stock.map((stock) => [stock.id, stock]));
  }

  find(id: string): Stock | undefined {
    return this.#pieces.get(id);
  }

  record({ pattern, stock, fault }: Cut): void {
    const { count, period = 1, leftovers = [], run } = pattern;
    const { id, quantity = Infinity, period: arrival = 1 } = stock;
    if (!Number.isInteger(count) || count < 1) fault('count must be a whole number, from 1 up');
    if (!Number.isInteger(period) || period < this.#period)
      fault('periods must be whole numbers in rising order');
    this.#period = period;
    if (period < arrival) fault('"{id}" is not there before period {arrival}', { id, arrival });
    const drawn = (this.#drawn.get(id) ?? 0) + count;
    this.#drawn.set(id, drawn);
    if (drawn > quantity)
      fault('it brings the cuts of "{id}" to {drawn}, of {quantity} on hand', { id, drawn, quantity });
    for (const { id: made, length, width } of leftovers) {
      if (this.#pieces.has(made)) fault('the leftover id "{made}" is taken', { made });
      this.#pieces.set(made, {
        id: made,
        length,
        width,
        weight: stock.weight && stripWeight(stock, width!, run),
        leftover: true,
        quantity: count,
        period: period + 1,
      });
    }
  }
}

function checkRun({ job, pattern: { run }, stock: { weight }, fault }: Cut): void {
  if (run === undefined) return;
  const { partRun } = job.machine ?? {};
  if (!partRun || !weight) return fault('it is a part run, and the machine slits whole coils only');
  const [whole, least] = [numeral(weight), numeral(partRun.min ?? 0)];
  if (!(run > 0 && run < weight))
    fault('its run must be above 0 and below the {whole} kg of its coil', { whole });
  else if (Math.min(run, weight - run) < (partRun.min ?? 0) - 1e-6)
    fault('its run and the rest of its coil must each weigh at least {least} kg', { least });
}

function checkDueDates({ job, pattern: { period = 1 }, parts, fault }: Cut): void {
  for (const { id, period: due = 1 } of new Set(parts)) {
    if (period > due || period < due - (job.horizon?.early ?? 0))
      fault('part "{id}" is due in period {due} and may not be cut in {period}', { id, due, period });
  }
}

/** The faults of a plan for a valid job, each with its place; empty when the plan can be cut and its figures are true. */
export function verifyPlan(job: Job, plan: Plan): Phrase[] {
  const faults: Phrase[] = [];
  const store = new Store(job);
  const partsById = new Map(job.parts.map((part) => [part.id, part]));
  const classesById = new Map(job.classes?.map((rule) => [rule.id, rule]));

  const lookUp = (pattern: PlanPattern, fault: Cut['fault']): Cut | void => {
    const { pieces, compartments = [] } = pattern;
    const stock = store.find(pattern.stock);
    const strayPart = pieces.find(({ part }) => !partsById.has(part))?.part;
    const strayClass = compartments.find((compartment) => !classesById.has(compartment.class))?.class;
    if (!stock) return fault('there is no stock "{stock}"', { stock: pattern.stock });
    if (pieces.length === 0) return fault('it holds no part');
    if (strayPart !== undefined) return fault('the job has no part "{strayPart}"', { strayPart });
    if (strayClass !== undefined) return fault('the job has no class "{strayClass}"', { strayClass });
    const parts = pieces.map(({ part }) => partsById.get(part)!);
    const classes = compartments.map((compartment) => classesById.get(compartment.class)!);
    return { job, pattern, stock, parts, classes, fault };
  };

  if (plan.format !== 'offcut-plan/1') faults.push(phrase('format: must be "offcut-plan/1"'));
  let canBeSummed = true;
  for (const [at, pattern] of plan.patterns.entries()) {
    const cut = lookUp(pattern, (message, values) => {
      faults.push(phrase('pattern {number}: {fault}', { number: at + 1, fault: phrase(message, values) }));
    });
    if (!cut) {
      canBeSummed = false;
      continue;
    }
    store.record(cut);
    if (job.section) checkMitres(cut, job.section);
    else (job.kind === 'panel' ? checkPanel : checkLine)(cut);
    checkDefects(cut);
    checkRun(cut);
    checkLeftovers(cut);
    checkDueDates(cut);
  }
  if (!canBeSummed) return faults;
  return [...faults, ...quantityFaults(job, plan), ...rackFaults(job, plan), ...figureFaults(job, plan)];
}
