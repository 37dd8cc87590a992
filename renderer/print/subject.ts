// Fetches what there is to print of a plan, or of leftovers on the rack.
import type { Material, PlanDetail, PlanState, RackLeftover } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';
import { finishedCoilLabels, joined, lastCutLabels, type Label, type Labels } from './labels/content.ts';
import { lotInWords } from './names.ts';
import { printJobs } from './plan-source.ts';
import type { PrintSource } from './source.ts';
import type { TableDocument } from './table-document.ts';

const STATES: Record<PlanState, Phrase> = {
  planning: phrase('Still being planned'),
  draft: phrase('Draft'),
  released: phrase('Released'),
  done: phrase('Done'),
};

export type Subject =
  | { type: 'plan'; planId: number }
  /** Leftovers or master coils, by their ids. */
  | { type: 'leftovers'; ids: string[] }
  /** Finished coils that a plan has given, by their ids. */
  | { type: 'finished'; planId: number; ids: string[] }
  /** The parts of the `count` repeats of a pattern that were booked last. */
  | { type: 'sawn'; planId: number; job: number; pattern: number; count: number }
  | { type: 'document'; document: TableDocument };

interface Printable {
  source: PrintSource;
  /** Of the leftovers or coils, when they are the subject. */
  labels?: Labels;
  /** Its leftovers have no ids yet. */
  unreleased?: boolean;
}

const ORDERS_NAMED = 20;

function planSource({ t, language, settings, format, formatIn }: App, plan: PlanDetail): PrintSource {
  const orders = plan.orders.map(({ reference, customer }) =>
    customer ? `${reference} (${customer})` : reference,
  );
  const named = orders.slice(0, ORDERS_NAMED).join(', ') + (orders.length > ORDERS_NAMED ? ', …' : '');
  const warnings = [
    plan.stale.length > 0 && phrase('OUT OF DATE: stock or orders have changed'),
    plan.invalidLines > 0 &&
      phrase('NOT PLANNED: order lines with errors ({count})', { count: plan.invalidLines }),
    (plan.changes?.length ?? 0) > 0 && phrase('ORDERS HAVE CHANGED since this plan was released'),
    plan.piecesCut < plan.pieces &&
      plan.state === 'done' &&
      phrase('CLOSED EARLY: only what was cut is shown'),
    ...plan.jobs.map((job) => !job.plan && phrase('NO PLAN for {material}', { material: job.material.name })),
  ];
  return {
    language,
    shop: settings.shopName,
    title: t('Plan {number}', { number: plan.id }),
    subtitle: joined(
      format.dateTime(plan.createdAt),
      t(STATES[plan.state]),
      named && `${t('Orders')}: ${named}`,
    ),
    warnings: warnings.flatMap((warning) => (warning ? t(warning) : [])),
    jobs: printJobs(plan, formatIn),
  };
}

function rackLabel(
  { t, settings, formatStored }: App,
  leftover: RackLeftover,
  { unit, kind }: Material,
): Label {
  const { id, materialName, weight, lot, lotAssumed, supplier, place, since, plan } = leftover;
  const format = formatStored(unit);
  const weighs = weight !== undefined && format.weight(weight);
  return {
    code: id,
    name: id,
    size: joined(format.dimensions(leftover), kind === 'coil' && weighs),
    details: joined(
      materialName,
      kind !== 'coil' && weighs,
      lot && t(lotInWords(kind, lot, lotAssumed)),
      supplier,
      place,
    ),
    origin: joined(
      settings.shopName,
      plan !== undefined && t('Plan {number}', { number: plan }),
      format.date(since),
    ),
  };
}

export async function loadPrintable(app: App, subject: Subject): Promise<Printable> {
  if ('planId' in subject) {
    const plan = await app.call('plans.get', { id: subject.planId });
    const source = planSource(app, plan);
    if (subject.type === 'plan')
      return { source, unreleased: plan.state === 'draft' || plan.state === 'planning' };
    if (subject.type === 'finished') return { source, labels: finishedCoilLabels(source, subject.ids) };
    return { source, labels: lastCutLabels(source, subject.job, subject.pattern, subject.count) };
  }
  const source = { language: app.language, shop: app.settings.shopName, title: '', jobs: [] };
  if (subject.type === 'document') return { source };
  const materials = new Map((await app.call('materials.list')).map((material) => [material.id, material]));
  const leftovers: RackLeftover[] = [];
  for (const id of subject.ids) {
    const story = await app.call('rack.find', { id });
    if (story) leftovers.push(story.leftover);
  }
  return {
    source,
    labels: {
      count: leftovers.length,
      label: (at) => rackLabel(app, leftovers[at], materials.get(leftovers[at].material)!),
    },
  };
}
