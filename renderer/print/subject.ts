// Fetches what there is to print of a plan, or of leftovers on the rack.
import type { PlanDetail, RackLeftover } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { convertSize } from '../../solver/model/size-text.ts';
import type { Unit } from '../../solver/model/size.ts';
import type { App } from '../app/app.svelte.ts';
import { joined, type Label, type Labels } from './labels/content.ts';
import type { PlanState } from '../../electron/service/api.ts';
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
  | { type: 'document'; document: TableDocument };

interface Printable {
  source: PrintSource;
  /** Of leftovers that are on the rack, when they are the subject. */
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

function rackLabel({ t, settings, formatIn }: App, leftover: RackLeftover, unit: Unit): Label {
  const { id, materialName, length, width, weight, lot, place, since, plan } = leftover;
  const format = formatIn(unit);
  const inUnit = (size?: number): number | undefined => size && convertSize(size, 'mm', unit);
  return {
    code: id,
    name: id,
    size: format.dimensions({ length: inUnit(length), width: inUnit(width) }),
    details: joined(
      materialName,
      weight !== undefined && format.weight(weight),
      lot && `${t('Lot')} ${lot}`,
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
  if (subject.type === 'plan') {
    const plan = await app.call('plans.get', { id: subject.planId });
    return { source: planSource(app, plan), unreleased: plan.state === 'draft' || plan.state === 'planning' };
  }
  const source = { language: app.language, shop: app.settings.shopName, title: '', jobs: [] };
  if (subject.type === 'document') return { source };
  const units = new Map((await app.call('materials.list')).map(({ id, unit }) => [id, unit]));
  const leftovers: RackLeftover[] = [];
  for (const id of subject.ids) {
    const story = await app.call('rack.find', { id });
    if (story) leftovers.push(story.leftover);
  }
  return {
    source,
    labels: {
      count: leftovers.length,
      label: (at) => rackLabel(app, leftovers[at], units.get(leftovers[at].material)!),
    },
  };
}
