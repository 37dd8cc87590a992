// The tray is a part of the plan's unplanned list, so it is stored, verified and undone along with the plan.
import { amountsCut, unplannedPart, unplannedWeight } from '../../model/figures.ts';
import type { Job, Part } from '../../model/job.ts';
import { phrase } from '../../model/phrase.ts';
import type { PlanPattern, Unplanned } from '../../model/plan.ts';
import { sum } from '../../model/size.ts';
import { WEIGHING_SLACK } from './edit-state.ts';

const amountOf = ({ quantity, weight }: Unplanned): number => weight ?? quantity;

function onTray({ id, weight }: Part, amount: number): Unplanned {
  const reason = phrase('it was put aside by hand');
  return { ...(weight ? unplannedWeight : unplannedPart)(id, amount, reason), aside: true };
}

/**
 * The unplanned list for `patterns`. Parts that the search left unplanned keep their reason, and other missing parts go
 * on the tray.
 */
export function unplannedAfter(
  job: Job,
  patterns: readonly PlanPattern[],
  before: readonly Unplanned[],
): Unplanned[] {
  if (job.objective?.type === 'value') return [];
  const cut = amountsCut(job, patterns);
  const stranded = Map.groupBy(
    before.filter(({ aside }) => !aside),
    ({ part }) => part,
  );
  return job.parts.flatMap((part) => {
    const lack = (part.weight?.[0] ?? part.quantity) - cut.get(part.id)!;
    const entries = stranded.get(part.id) ?? [];
    const old = Math.min(lack, sum(entries, amountOf));
    return [
      ...(old > WEIGHING_SLACK ? [{ ...entries[0], [part.weight ? 'weight' : 'quantity']: old }] : []),
      ...(lack - old > WEIGHING_SLACK ? [onTray(part, lack - old)] : []),
    ];
  });
}
