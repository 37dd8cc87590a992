// Which stack each part of a job goes on.
import type { Job } from '../../../solver/model/job.ts';
import type { StackBy } from '../../types/catalogue.ts';
import type { PartSource } from '../../types/plans.ts';

type Sources = Readonly<Record<string, PartSource>>;

/** One name for each order, and no two alike. */
function orderNames(sources: Sources): Map<number, string> {
  const orders = new Map(Object.values(sources).map(({ order, reference }) => [order, reference]));
  const twins = Map.groupBy(orders.values(), (reference) => reference);
  return new Map(
    [...orders].map(([id, name]) => [id, twins.get(name)!.length > 1 ? `${name} #${id}` : name]),
  );
}

/** The stack's name by part id; empty if each part has its own. A part of no assembly goes on its order's stack. */
export function stacksOf(sources: Sources, by: StackBy): Map<string, string> {
  if (by === 'part') return new Map();
  const orders = orderNames(sources);
  const nameOf = ({ order, assembly }: PartSource): string => {
    if (by === 'order' || !assembly) return orders.get(order)!;
    return orders.size > 1 ? `${orders.get(order)} · ${assembly}` : assembly;
  };
  return new Map(Object.entries(sources).map(([part, source]) => [part, nameOf(source)]));
}

/** The default when neither the plan nor the material sets `stackBy`. */
export const defaultStackBy = (lines: readonly { assembly?: string }[]): StackBy =>
  lines.some(({ assembly }) => assembly) ? 'assembly' : 'part';

/** How a job's parts are grouped into stacks. Unknown for a job from a file. */
export function stackByOf({ parts }: Job, sources: Sources): StackBy | undefined {
  if (Object.keys(sources).length === 0) return undefined;
  if (parts.every(({ stack }) => stack === undefined)) return 'part';
  const byOrder = stacksOf(sources, 'order');
  return parts.every(({ id, stack }) => stack === byOrder.get(id)) ? 'order' : 'assembly';
}
