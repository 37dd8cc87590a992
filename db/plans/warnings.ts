// The one list of what a reader of a plan must know. Screens, printed pages, labels and exports all show it.
import { namedParts } from '../../solver/describe/index.ts';
import type { Machine } from '../../solver/model/job.ts';
import { joined, listed, numeral, phrase, type Phrase } from '../../solver/model/phrase.ts';
import { unfoldSets } from '../../solver/model/sets.ts';
import { convertSize } from '../../solver/model/size-text.ts';
import type { Unit } from '../../solver/model/size.ts';
import { machineOf } from '../machines.ts';
import { listMaterials } from '../materials.ts';
import { RELEASED } from '../orders/line-rows.ts';
import type { Store } from '../store.ts';
import type { PlanWarning } from '../types/plan-warnings.ts';
import type { PlanSummary } from '../types/plans.ts';
import { changesUnder } from './changes.ts';
import { isFromFile, repeatsLeft, type JobRecord, type PlanRecord } from './records.ts';
import { staleReasons } from './stale.ts';

/** A warning names at most this many lines, and gives at most this many reasons. */
const [MOST_NAMES, MOST_REASONS] = [30, 8];

const andMore = (count: number): Phrase => phrase('{count} more', { count });

const namesInWords = (names: readonly (string | Phrase)[]): Phrase =>
  listed(
    names.length > MOST_NAMES ? [...names.slice(0, MOST_NAMES), andMore(names.length - MOST_NAMES)] : names,
  );

function reasonsInWords(reasons: readonly Phrase[]): Phrase {
  const count = reasons.length - MOST_REASONS;
  const rest = phrase('{count, plural, one {There is # more change.} other {There are # more changes.}}', {
    count,
  });
  return joined(count > 0 ? [...reasons.slice(0, MOST_REASONS), rest] : reasons);
}

/** A reason that only one material has is reported for that material, so that the others print without it. */
function outOfDate(
  store: Store,
  plan: PlanRecord,
  jobs: readonly JobRecord[],
  stale: readonly Phrase[],
): PlanWarning[] {
  if (stale.length === 0) return [];
  const reasons = jobs.map((record) => new Set(staleReasons(store, plan, [record]).map(({ en }) => en)));
  const jobOf = ({ en }: Phrase): number | undefined => {
    const concerned = jobs.filter((_, at) => reasons[at].has(en));
    return concerned.length === 1 && jobs.length > 1 ? concerned[0].id : undefined;
  };
  return [...Map.groupBy(stale, jobOf)].map(([job, own]) => ({
    kind: 'outOfDate',
    job,
    title: phrase('OUT OF DATE'),
    text: reasonsInWords(own),
  }));
}

function orderChanged(store: Store, record: JobRecord): PlanWarning[] {
  const changes = changesUnder(store, record);
  if (changes.length === 0) return [];
  return [
    { kind: 'orderChanged', job: record.id, title: phrase('ORDER CHANGED'), text: reasonsInWords(changes) },
  ];
}

function machineChanged(store: Store, { id, job, basis }: JobRecord): PlanWarning[] {
  const material = listMaterials(store).find((known) => known.id === basis.material.id);
  if (!material) return [];
  const { name, unit } = material;
  const sizes = (value: Machine['trim'] = 0, given: Unit): Phrase => {
    const all = [value].flat().map((size) => convertSize(size, given, unit));
    return joined((new Set(all).size === 1 ? [all[0]] : all).map(numeral), ' / ');
  };
  const rules = machineOf(store, material)?.rules;
  const changes = (['kerf', 'trim'] as const).flatMap((rule) => {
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
  if (changes.length === 0) return [];
  return [{ kind: 'machineChanged', job: id, title: phrase('MACHINE CHANGED'), text: joined(changes) }];
}

function unplanned({ id, job, plan, basis }: JobRecord): PlanWarning[] {
  const { name: material } = basis.material;
  const warning = { kind: 'unplanned', job: id, title: phrase('NOT PLANNED') } as const;
  if (!plan) return [{ ...warning, text: phrase('{material} has no plan.', { material }) }];
  if (plan.unplanned.length === 0) return [];
  const open = unfoldSets(job, { ...plan, patterns: [] }, basis.sets);
  const parts = namedParts(open.job);
  const names = namesInWords([...new Set(open.plan.unplanned.map(({ part }) => parts.get(part)!.name))]);
  return [
    {
      ...warning,
      text: phrase('Not all of these parts of {material} will be cut: {names}.', { material, names }),
    },
  ];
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

  return [...Map.groupBy(lines, (line) => `${line.invalid} ${jobOf(line)}`).values()].map(
    (same): PlanWarning => {
      const [job, values] = [jobOf(same[0]), { count: same.length, names: namesInWords(same.map(nameOf)) }];
      return same[0].invalid
        ? {
            kind: 'invalidLines',
            job,
            title: phrase('LINES WITH ERRORS'),
            text: phrase(
              '{count, plural, one {# line has an error and is} other {# lines have errors and are}} not in this plan: {names}.',
              values,
            ),
          }
        : {
            kind: 'onHold',
            job,
            title: phrase('ON HOLD'),
            text: phrase(
              '{count, plural, one {# line is} other {# lines are}} on hold and not in this plan: {names}.',
              values,
            ),
          };
    },
  );
}

/** The most urgent come first. */
export function planWarnings(
  store: Store,
  plan: PlanRecord,
  jobs: readonly JobRecord[],
  { stale, pieces, piecesCut }: Pick<PlanSummary, 'stale' | 'pieces' | 'piecesCut'>,
): PlanWarning[] {
  const toCut = jobs.filter(
    (record) =>
      plan.state === 'released' && !isFromFile(record) && repeatsLeft(record).some((count) => count > 0),
  );
  const closedEarly: PlanWarning[] =
    plan.state === 'done' && piecesCut < pieces
      ? [{ kind: 'closedEarly', title: phrase('CLOSED EARLY'), text: phrase('Only what was cut is shown.') }]
      : [];
  return [
    ...outOfDate(store, plan, jobs, stale),
    ...toCut.flatMap((record) => [...orderChanged(store, record), ...machineChanged(store, record)]),
    ...closedEarly,
    ...jobs.flatMap(unplanned),
    ...linesLeftOut(store, plan, jobs),
  ];
}
