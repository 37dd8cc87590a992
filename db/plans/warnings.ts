// Builds a plan's warnings. Screens, printed pages, labels and exports all show this list.
import { namedParts } from '../../solver/describe/index.ts';
import type { Machine } from '../../solver/model/job.ts';
import { joined, listed, numeral, phrase, type Phrase } from '../../solver/model/phrase.ts';
import { unfoldSets } from '../../solver/model/sets.ts';
import { convertSize } from '../../solver/model/size-text.ts';
import type { Unit } from '../../solver/model/size.ts';
import { listMachines } from '../catalogue/machines.ts';
import { listMaterials } from '../catalogue/materials.ts';
import { RELEASED } from '../orders/line-rows.ts';
import type { Store } from '../store.ts';
import type { PlanWarning } from '../types/plan-warnings.ts';
import type { PlanSummary } from '../types/plans.ts';
import { changesUnder } from './changes.ts';
import { requestFor } from './jobs/draft.ts';
import { isFromFile, repeatsLeft, type JobRecord, type PlanRecord } from './records.ts';
import { staleness } from './stale.ts';
import { waitingInWords } from './waiting.ts';

/** A warning names at most this many lines, and gives at most this many reasons. */
const [MOST_NAMES, MOST_REASONS] = [30, 8];

const andMore = (count: number): Phrase => phrase('{count} more', { count });

const namesInWords = (names: readonly (string | Phrase)[]): Phrase =>
  listed(
    names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), andMore(names.length - MOST_NAMES)] : names,
  );

const TITLES: Record<PlanWarning['kind'], Phrase> = {
  outOfDate: phrase('OUT OF DATE'),
  orderChanged: phrase('ORDER CHANGED'),
  machineChanged: phrase('MACHINE CHANGED'),
  closedEarly: phrase('CLOSED EARLY'),
  waiting: phrase('WAITING FOR MATERIAL'),
  onHold: phrase('ON HOLD'),
  invalidLines: phrase('LINES WITH ERRORS'),
  unplanned: phrase('NOT PLANNED'),
};

/** One warning, or none if there is no reason for it. */
function warning(
  kind: PlanWarning['kind'],
  job: number | undefined,
  reasons: readonly Phrase[],
): PlanWarning[] {
  if (reasons.length === 0) return [];
  const count = reasons.length - MOST_REASONS;
  const rest = phrase('{count, plural, one {There is # more reason.} other {There are # more reasons.}}', {
    count,
  });
  const text = joined(count > 0 ? [...reasons.slice(0, MOST_REASONS), rest] : reasons);
  return [{ kind, job, title: TITLES[kind], text }];
}

/** A reason that all materials share is given once, for the whole plan. */
function outOfDate(store: Store, plan: PlanRecord, jobs: readonly JobRecord[]): PlanWarning[] {
  const { all, byJob } = staleness(store, plan, jobs);
  const own = [...byJob].map(([job, reasons]) => ({ job, texts: new Set(reasons.map(({ en }) => en)) }));
  const isShared = ({ en }: Phrase): boolean => own.length > 1 && own.every(({ texts }) => texts.has(en));
  const groups: [number | undefined, Phrase[]][] = [
    [undefined, all.filter(isShared)],
    ...[...byJob].map(([job, reasons]): [number, Phrase[]] => [
      job,
      reasons.filter((reason) => !isShared(reason)),
    ]),
  ];
  return groups.flatMap(([job, reasons]) => warning('outOfDate', job, reasons));
}

function machineChanges(store: Store, { request }: PlanRecord, { job, basis }: JobRecord): Phrase[] {
  const material = listMaterials(store).find((known) => known.id === basis.material.id);
  if (!material) return [];
  const { name, unit } = material;
  const sizes = (value: Machine['trim'] = 0, given: Unit): Phrase => {
    const all = [value].flat().map((size) => convertSize(size, given, unit));
    return joined((new Set(all).size === 1 ? [all[0]] : all).map(numeral), ' / ');
  };
  const machine = requestFor(request, material.id).machine ?? material.machine;
  const rules = listMachines(store).find(({ id }) => id === machine)?.rules;
  return (['kerf', 'trim'] as const).flatMap((rule) => {
    const [before, now] = [sizes(job.machine?.[rule], job.unit ?? 'mm'), sizes(rules?.[rule], 'mm')];
    if (before.en === now.en) return [];
    const values = { name, before, now, unit };
    return rule === 'kerf'
      ? phrase('{name} was planned with a kerf of {before} {unit}. Its machine now has {now} {unit}.', values)
      : phrase(
          '{name} was planned with a trim of {before} {unit}. Its machine now has {now} {unit}.',
          values,
        );
  });
}

function unplanned({ job, plan, basis }: JobRecord): Phrase[] {
  const { name: material } = basis.material;
  if (!plan) return [phrase('{material} has no plan.', { material })];
  if (plan.unplanned.length === 0) return [];
  const open = unfoldSets(job, { ...plan, patterns: [] }, basis.sets);
  const parts = namedParts(open.job);
  const names = namesInWords([...new Set(open.plan.unplanned.map(({ part }) => parts.get(part)!.name))]);
  return [phrase('These parts of {material} will not be cut, or not in full: {names}.', { material, names })];
}

interface LeftOutLine {
  line: number;
  reference: string;
  number: number;
  name: string | null;
  material: number | null;
  invalid: 0 | 1;
}

/** Lines of the plan's orders that it does not hold, because they have errors or are on hold. */
function linesLeftOut(store: Store, { id, request }: PlanRecord, jobs: readonly JobRecord[]): PlanWarning[] {
  const planned = new Set(jobs.flatMap(({ basis }) => Object.values(basis.parts).map(({ line }) => line)));
  const lines = store
    .all<LeftOutLine>(
      `SELECT order_lines.id AS line, reference, position + 1 AS number, material_id AS material,
              nullif(trim(ifnull(cells ->> 'mark', '') || ' ' || ifnull(cells ->> 'name', '')), '') AS name,
              errors IS NOT NULL AS invalid
       FROM plan_orders JOIN order_lines USING (order_id) JOIN orders ON orders.id = order_id
       WHERE plan_id = ? AND NOT deleted AND NOT dropped
         AND (errors IS NOT NULL OR ((hold OR part ->> 'hold') AND done + ${RELEASED} < quantity))
       ORDER BY order_id, position`,
      id,
    )
    .filter(
      ({ line, material }) =>
        !planned.has(line) && (material === null || (request.materials?.includes(material) ?? true)),
    );
  const nameOf = ({ name, reference, number }: LeftOutLine): Phrase =>
    name === null
      ? phrase('line {number} of order {reference}', { number, reference })
      : phrase('{name} (order {reference}, line {number})', { name, number, reference });
  const jobIds = new Map(jobs.map((record) => [record.basis.material.id, record.id]));
  const jobOf = ({ material }: LeftOutLine): number | undefined => jobIds.get(material ?? NaN);

  return [...Map.groupBy(lines, (line) => `${line.invalid} ${jobOf(line)}`).values()].flatMap((same) => {
    const values = { count: same.length, names: namesInWords(same.map(nameOf)) };
    const text = same[0].invalid
      ? phrase(
          '{count, plural, one {# line has an error and is} other {# lines have errors and are}} not in this plan: {names}.',
          values,
        )
      : phrase(
          '{count, plural, one {# line is} other {# lines are}} on hold and not in this plan: {names}.',
          values,
        );
    return warning(same[0].invalid ? 'invalidLines' : 'onHold', jobOf(same[0]), [text]);
  });
}

function warningsOf(store: Store, plan: PlanRecord, record: JobRecord): PlanWarning[] {
  const { id, state, basis } = record;
  const hasUncut = repeatsLeft(record).some((count) => count > 0);
  const isAtTheSaw = state === 'released' && hasUncut && !isFromFile(record);
  const closed = phrase('Only what was cut of {material} is shown.', { material: basis.material.name });
  return [
    ...warning('orderChanged', id, isAtTheSaw ? changesUnder(store, record) : []),
    ...warning('machineChanged', id, isAtTheSaw ? machineChanges(store, plan, record) : []),
    ...warning('waiting', id, waitingInWords(store, record)),
    ...warning('closedEarly', id, state === 'done' && hasUncut ? [closed] : []),
    ...warning('unplanned', id, unplanned(record)),
  ];
}

export function planWarnings(
  store: Store,
  plan: PlanRecord,
  jobs: readonly JobRecord[],
  { stale }: Pick<PlanSummary, 'stale'>,
): PlanWarning[] {
  return [
    ...(stale.length > 0 ? outOfDate(store, plan, jobs) : []),
    ...jobs.flatMap((record) => warningsOf(store, plan, record)),
    ...linesLeftOut(store, plan, jobs),
  ];
}
