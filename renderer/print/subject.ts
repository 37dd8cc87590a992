// Loads the data to print for a plan, or for leftovers on the rack.
import type { Material, PlanDetail, RackLeftover } from '../../electron/service/api.ts';
import type { App } from '../app/app.svelte.ts';
import { finishedCoilLabels, joined, lastCutLabels, type Label, type Labels } from './labels/content.ts';
import { lotInWords } from './names.ts';
import { planSource } from './plan-source.ts';
import type { PrintSource } from './source.ts';
import type { TableDocument } from './table-document.ts';

export type Subject =
  /** With `jobs`, only those materials. */
  | { type: 'plan'; planId: number; jobs?: number[] }
  /** Leftovers or master coils, by their ids. */
  | { type: 'leftovers'; ids: string[] }
  /** Finished coils that a plan has given, by their ids. */
  | { type: 'finished'; planId: number; ids: string[] }
  /** The parts of the last `count` posted repeats of a pattern. */
  | { type: 'sawn'; planId: number; job: number; pattern: number; count: number }
  | { type: 'document'; document: TableDocument };

interface Printable {
  /** When a plan is the subject: the dialog selects from it. */
  plan?: PlanDetail;
  source: PrintSource;
  /** The labels, if the subject is leftovers, coils or sawn parts. */
  labels?: Labels;
}

function rackLabel(
  { t, settings, formatStored }: App,
  leftover: RackLeftover,
  { unit, kind }: Material,
): Label {
  const { id, materialName, weight, lot, lotAssumed, supplier, place, since, plan } = leftover;
  const format = formatStored(unit).forKind(kind);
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
  const source = { language: app.language, shop: app.settings.shopName, title: '', jobs: [] };
  if ('planId' in subject) {
    const plan = await app.call('plans.get', { id: subject.planId });
    if (subject.type === 'plan') return { plan, source };
    const cut = planSource(app, plan);
    if (subject.type === 'finished') return { source: cut, labels: finishedCoilLabels(cut, subject.ids) };
    return { source: cut, labels: lastCutLabels(cut, subject.job, subject.pattern, subject.count) };
  }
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
