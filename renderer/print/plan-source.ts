// Converts a plan from the service into the input for printed pages and exported drawings.
import type { PlanDetail, PlanState } from '../../electron/service/api.ts';
import { hasLaterPeriods, releasedWork, selectJobs, type Selection } from '../../solver/describe/index.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';
import { joined } from './labels/content.ts';
import type { PrintSource } from './source.ts';

const STATES: Record<PlanState, Phrase> = {
  planning: phrase('Still being planned'),
  draft: phrase('Draft'),
  released: phrase('Released'),
  done: phrase('Done'),
};

const ORDERS_NAMED = 20;

export function planSource(app: App, plan: PlanDetail, selection: Selection = {}): PrintSource {
  const { t, language, settings } = app;
  const { jobs, warnings, isDraft } = selectJobs(plan, selection);
  const orders = plan.orders.map(({ reference, customer }) =>
    customer ? `${reference} (${customer})` : reference,
  );
  const named = orders.slice(0, ORDERS_NAMED).join(', ') + (orders.length > ORDERS_NAMED ? ', …' : '');
  const isForecast = warnings.some(({ kind }) => kind === 'forecast');
  const state = isDraft && plan.state !== 'planning' ? 'draft' : plan.state;
  return {
    language,
    shop: settings.shopName,
    title: t('Plan {number}', { number: plan.id }),
    subtitle: joined(
      app.format.dateTime(plan.createdAt),
      isForecast ? t('Forecast') : t(STATES[state]),
      !isForecast && jobs.some(hasLaterPeriods) && t('Later periods are not included'),
      named && `${t('Orders')}: ${named}`,
    ),
    warnings,
    isDraft,
    jobs: jobs.map((stored) => {
      const { name, unit, kind } = stored.material;
      const format = app.formatIn(unit, stored.job.unit ?? 'mm').forKind(kind);
      const { job, ...work } = releasedWork(stored, format.size, selection);
      return { ...stored, ...work, job: { ...job, material: name }, format };
    }),
  };
}
