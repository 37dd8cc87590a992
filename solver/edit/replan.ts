// Plans a draft again around its pinned patterns.
import { amountsCut, comparePlans, planFigures } from '../model/figures.ts';
import type { Job, LeftoverRules, Part, Stock } from '../model/job.ts';
import { phrase } from '../model/phrase.ts';
import type { Plan, PlanPattern } from '../model/plan.ts';
import { stackOf } from '../model/rules.ts';
import { sum } from '../model/size.ts';
import {
  entriesOf,
  firstValid,
  leftoverNamer,
  refusal,
  withEntries,
  type Draft,
  type Entry,
} from './draft.ts';
import { reorder } from './simple-edits.ts';

/** The searches that an edit needs; the caller decides where they run and for how long. */
export interface Solvers {
  plan: (job: Job) => Promise<Plan>;
  /** The order that keeps the fewest stacks open, given the stacks that each pattern feeds. */
  sequence: (feeds: string[][]) => Promise<number[]>;
}

const cutsRuledOut = ({ plan, ruledOut }: Draft): boolean =>
  plan.patterns.some(({ stock }) => ruledOut.includes(stock));

const periodOf = ({ pattern }: Entry): number => pattern.period ?? 1;

/** The indices of the patterns in their best cutting order, period by period. */
export async function bestOrder(
  job: Job,
  patterns: readonly PlanPattern[],
  solvers: Solvers,
): Promise<number[]> {
  const stacks = new Map(job.parts.map((part) => [part.id, stackOf(part)]));
  const order: number[] = [];
  for (const indices of Map.groupBy(patterns.keys(), (index) => patterns[index].period ?? 1).values()) {
    const feeds = indices.map((index) => [
      ...new Set(patterns[index].pieces.map(({ part }) => stacks.get(part)!)),
    ]);
    order.push(...(await solvers.sequence(feeds)).map((at) => indices[at]));
  }
  return order;
}

/**
 * Returns the draft in the order with the fewest open stacks. It is unchanged if a short search finds no order as good.
 */
export async function inBestOrder(draft: Draft, solvers: Solvers): Promise<Draft> {
  const { job, plan } = draft;
  const order = await bestOrder(job, plan.patterns, solvers);
  const { openStacks } = planFigures(
    job,
    order.map((index) => plan.patterns[index]),
  );
  return openStacks <= plan.openStacks ? reorder(draft, order) : draft;
}

/** The pinned patterns, and those that make the leftovers that they are cut from. */
function keptEntries(draft: Draft): Entry[] {
  const needed = new Set<string>();
  const kept = entriesOf(draft)
    .reverse()
    .filter(
      ({ pattern, pinned }) =>
        (pinned || pattern.leftovers?.some(({ id }) => needed.has(id))) && needed.add(pattern.stock),
    );
  return kept.reverse();
}

/** The rules on leftovers for the rest of a job, whose own stock is `stock`. */
function leftoverRulesAfter(
  job: Job,
  kept: readonly PlanPattern[],
  stock: readonly Stock[],
): LeftoverRules | undefined {
  if (!job.leftovers) return undefined;
  const { maxNew = Infinity, rackLimit = Infinity } = job.leftovers;
  const onRack = (pieces: readonly Stock[]): number =>
    sum(pieces, (piece) => (piece.leftover ? piece.quantity! : 0));
  const { leftoverPieces, rackChange } = planFigures(job, kept);
  const room = Math.max(0, rackLimit - onRack(job.stock)) - rackChange;
  return {
    ...job.leftovers,
    ...(maxNew < Infinity && { maxNew: maxNew - leftoverPieces }),
    ...(room < Infinity && { rackLimit: onRack(stock) + Math.max(0, room) }),
    // The kept patterns alone overfill the rack, so the rest can only take from it.
    ...(room < 0 && { maxNew: 0 }),
  };
}

/** The rest of a part after `cut` pieces, or kg, are cut. Undefined if no more is needed. */
function restOfPart(part: Part, cut: number): Part | undefined {
  const { quantity, maxQuantity, weight } = part;
  if (weight)
    return cut < weight[0] - 1e-4 ? { ...part, weight: [weight[0] - cut, weight[1] - cut] } : undefined;
  if (cut >= quantity) return undefined;
  return {
    ...part,
    quantity: quantity - cut,
    ...(maxQuantity !== undefined && { maxQuantity: maxQuantity - cut }),
  };
}

/** What is left of a job once `kept` is cut. The rest of a coil that was run in part is not used again. */
export function restOfJob(
  { job, ruledOut }: Pick<Draft, 'job' | 'ruledOut'>,
  kept: readonly PlanPattern[],
): Job {
  const used = Map.groupBy(kept, ({ stock }) => stock);
  const made = amountsCut(job, kept);
  const stock = job.stock
    .map((piece) => {
      const taken = sum(used.get(piece.id) ?? [], ({ count }) => count);
      return piece.quantity ? { ...piece, quantity: piece.quantity - taken } : piece;
    })
    .filter(({ id, quantity }) => quantity !== 0 && !ruledOut.includes(id));
  const parts = job.parts.flatMap((part) => restOfPart(part, made.get(part.id)!) ?? []);
  return { ...job, stock, parts, leftovers: leftoverRulesAfter(job, kept, stock) };
}

/** Gives the patterns' leftovers ids that neither the job nor `kept` uses. */
export function withNewLeftoverIds(
  job: Job,
  kept: readonly PlanPattern[],
  patterns: readonly PlanPattern[],
): PlanPattern[] {
  const nextId = leftoverNamer(job, kept);
  const names = new Map(patterns.flatMap(({ leftovers = [] }) => leftovers.map(({ id }) => [id, nextId()])));
  return patterns.map(({ stock, leftovers = [], ...pattern }) => ({
    ...pattern,
    stock: names.get(stock) ?? stock,
    leftovers: leftovers.map((leftover) => ({ ...leftover, id: names.get(leftover.id)! })),
  }));
}

/** Combines the kept patterns with the plan of the rest, whose leftovers get new ids. */
async function joined(
  draft: Draft,
  kept: Entry[],
  rest: Pick<Plan, 'patterns' | 'unplanned'>,
  solvers: Solvers,
): Promise<Draft> {
  const keptPatterns = kept.map((entry) => entry.pattern);
  const added = withNewLeftoverIds(draft.job, keptPatterns, rest.patterns).map((pattern) => ({
    pattern,
    pinned: false,
  }));
  const entries = [...kept, ...added].sort((a, b) => periodOf(a) - periodOf(b));
  const patterns = entries.map((entry) => entry.pattern);
  const order = await bestOrder(draft.job, patterns, solvers);
  return withEntries(
    draft,
    order.map((index) => entries[index]),
    rest.unplanned,
  );
}

async function planAround(draft: Draft, kept: Entry[], solvers: Solvers): Promise<Draft> {
  const { job } = draft;
  const rest = restOfJob(
    draft,
    kept.map((entry) => entry.pattern),
  );
  if (rest.parts.length === 0) return firstValid([withEntries(draft, kept, [])]);
  if (rest.stock.length === 0) throw refusal(phrase('No stock would be left for the other parts.'));
  const first = await joined(draft, kept, await solvers.plan(rest), solvers);
  const limit = job.machine?.maxOpenStacks ?? Infinity;
  if (first.plan.openStacks <= limit) return firstValid([first]);

  // Stacks that pinned patterns also feed stay open for longer, so the rest gets a lower limit.
  const machine = { ...job.machine, maxOpenStacks: Math.max(1, 2 * limit - first.plan.openStacks) };
  return firstValid([first, await joined(draft, kept, await solvers.plan({ ...rest, machine }), solvers)]);
}

/** Plans the whole job, without pins. The job may have changed, so its bound is calculated again. */
export async function planAfresh(
  { job, ruledOut }: Pick<Draft, 'job' | 'ruledOut'>,
  solvers: Solvers,
): Promise<Draft> {
  const free = { job, plan: await solvers.plan(job), pinned: [], ruledOut };
  return cutsRuledOut(free) ? planAround(free, [], solvers) : free;
}

/** A search that stops early may find a worse plan. The draft is then kept. */
export async function replan(draft: Draft, solvers: Solvers): Promise<Draft> {
  const kept = keptEntries(draft);
  const needsBound = kept.length === 0 && (draft.ruledOut.length === 0 || draft.plan.bound === undefined);
  const found = await (needsBound ? planAfresh(draft, solvers) : planAround(draft, kept, solvers));
  return cutsRuledOut(draft) || comparePlans(draft.job, found.plan, draft.plan) <= 0 ? found : draft;
}

/** Plans again without a leftover of the rack, or with one that had been ruled out. */
export async function ruleOut(draft: Draft, id: string, out: boolean, solvers: Solvers): Promise<Draft> {
  if (!draft.job.stock.some((piece) => piece.leftover && piece.id === id))
    throw refusal(phrase('{id} is not a leftover of the rack.', { id }));
  const ruledOut = [...draft.ruledOut.filter((other) => other !== id), ...(out ? [id] : [])];
  const { patterns } = draft.plan;
  const gone = new Set(ruledOut);
  for (const { stock, leftovers = [] } of patterns)
    if (gone.has(stock)) leftovers.forEach((made) => gone.add(made.id));
  const pinned = draft.pinned.filter((index) => !gone.has(patterns[index].stock));
  return replan({ ...draft, pinned, ruledOut }, solvers);
}

/** Puts the parts on other stacks: `stacks` names one for each part id, or none for a stack of its own. */
export async function restack(
  draft: Draft,
  stacks: ReadonlyMap<string, string>,
  solvers: Solvers,
): Promise<Draft> {
  const job = {
    ...draft.job,
    parts: draft.job.parts.map((part) => ({ ...part, stack: stacks.get(part.id) })),
  };
  // With a limit on open stacks, different stacks allow different patterns.
  if (job.machine?.maxOpenStacks !== undefined) return planAfresh({ ...draft, job }, solvers);
  const entries = entriesOf(draft);
  const order = await bestOrder(job, draft.plan.patterns, solvers);
  return firstValid([
    withEntries(
      { ...draft, job },
      order.map((index) => entries[index]),
    ),
  ]);
}
