// The cut sheet of `offcut plan --sheet`, rendered without a browser.
import { layOut } from '../../solver/describe/index.ts';
import type { Job } from '../../solver/model/job.ts';
import { translate, type Language } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { createFormat } from '../app/format.ts';
import { htmlDocument } from './html-document.ts';
import type { Paper } from './layout/page.ts';
import { cutSheet } from './sheet/cut-sheet.ts';

interface SheetOptions {
  language?: Language;
  paper?: Paper;
  shop?: string;
  /** The plan's number or name. */
  title?: string;
  /** Rack places, by stock id. */
  places?: Readonly<Record<string, string | undefined>>;
  /** The rack ids given when the plan was posted, by the plan's leftover id. */
  labels?: Record<string, string[]>;
}

export function renderSheet(job: Job, plan: Plan, options: SheetOptions = {}): string {
  const { language = 'en', paper = 'A4', shop = '', title = '', places = {}, labels = {} } = options;
  const stock = Object.fromEntries(Object.entries(places).map(([id, place]) => [id, { place }]));
  const layouts = layOut(job, plan.patterns);
  const jobs = [
    {
      job,
      plan,
      layouts,
      stock,
      labels,
      format: createFormat({ language, unit: job.unit }).forKind(job.kind),
    },
  ];
  const printout = cutSheet({ language, shop, title, jobs }, paper);
  return htmlDocument(
    printout,
    [translate(language, 'Cut sheet'), title].filter(Boolean).join(' · '),
    language,
  );
}
