// Files out. Where a format needs a file for each material or pattern, several come as one zip.
import { z } from 'zod';
import type { PlanJob } from '../../../db/types/plans.ts';
import { amountsCut } from '../../../solver/model/figures.ts';
import { LANGUAGES, phrase, say, type Language } from '../../../solver/model/phrase.ts';
import { toDxf } from '../../files/write/dxf.ts';
import { ptxSteps, type PtxSource } from '../../files/write/ptx/index.ts';
import { handler, type Context } from '../handler.ts';
import { bundle, file, slug, spreadsheet, type Member } from './export-file.ts';
import { periodTables } from './export-periods.ts';
import { planTables } from './export-plan.ts';
import { plannedOf, type Planned } from './export-planned.ts';
import { rackTables } from './export-rack.ts';
import { pausing } from './export-words.ts';

const language = z.enum(LANGUAGES);
const tableFormat = z.enum(['xlsx', 'csv']);
const NAMES = {
  plan: phrase('plan'),
  rack: phrase('rack'),
  periods: phrase('periods'),
};

/** A planned material: as it is stored, as the exports see it, and the start of its files' names. */
interface Exported {
  stored: PlanJob;
  planned: Planned;
  stem: string;
}

async function plannedJobs(
  { call }: Context,
  id: number,
  spoken: Language,
): Promise<{ name: string; jobs: Exported[] }> {
  const name = `${say(NAMES.plan, spoken)}-${id}`;
  const [{ jobs }, settings] = [await call('plans.get', { id }), await call('settings.get')];
  return {
    name,
    jobs: jobs.flatMap((stored, at) => {
      // The number keeps apart materials whose names differ only in signs.
      const stem = [name, jobs.length > 1 && at + 1, slug(stored.material.name)].filter(Boolean).join('-');
      return stored.plan ? { stored, planned: plannedOf(stored, stored.plan, settings, spoken), stem } : [];
    }),
  };
}

/** Later periods are planned again before they are cut, so they do not go to the saw. */
function firstPeriod(planned: Planned): PtxSource {
  const patterns = planned.plan.patterns.filter(({ period = 1 }) => period === 1);
  const made = amountsCut(planned.job, patterns);
  const parts = planned.job.parts.flatMap((part) => {
    const quantity = made.get(part.id)!;
    return (part.period ?? 1) === 1 ? part : quantity > 0 ? { ...part, quantity, maxQuantity: quantity } : [];
  });
  return { ...planned, job: { ...planned.job, parts }, plan: { patterns } };
}

const numbered = (stem: string, number: number, of: number): string =>
  `${stem}-${String(number).padStart(String(of).length, '0')}`;
const json = (value: unknown): Uint8Array => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

export const exportHandlers = {
  'export.plan': handler(
    z.strictObject({
      id: z.int(),
      format: z.enum([...tableFormat.options, 'job', 'plan', 'dxf', 'ptx']),
      language,
    }),
    async (context: Context, { id, format, language }) => {
      const { name, jobs } = await plannedJobs(context, id, language);
      const planned = jobs.map((job) => job.planned);
      if (format === 'xlsx' || format === 'csv')
        return spreadsheet(
          name,
          await planTables(planned, language, format === 'csv'),
          format,
          language,
          context,
        );
      if (format === 'ptx')
        return file([`${name}.ptx`, await pausing(ptxSteps(planned.map(firstPeriod), name))]);
      const members = jobs.flatMap(
        ({ stored, planned: { job, layouts, material }, stem }): (() => Member)[] => {
          if (format !== 'dxf') return [() => [`${stem}.${format}.json`, json(stored[format])]];
          return (job.kind === 'panel' ? layouts : []).map((layout) => () => [
            `${numbered(stem, layout.number, stored.plan!.patterns.length)}.dxf`,
            toDxf(layout, material.unit, job.unit ?? 'mm'),
          ]);
        },
      );
      return bundle(`${name}-${format}`, members);
    },
  ),

  /** The page draws the patterns, so it brings them: for each planned material, an SVG for each pattern. */
  'export.drawings': handler(
    z.strictObject({ id: z.int(), drawings: z.array(z.array(z.string())), language }),
    async (context: Context, { id, drawings, language }) => {
      const { name, jobs } = await plannedJobs(context, id, language);
      const members = jobs.flatMap(({ stem }, at) =>
        (drawings[at] ?? []).map((svg, place, all) => (): Member => [
          `${numbered(stem, place + 1, all.length)}.svg`,
          Buffer.from(svg),
        ]),
      );
      return bundle(`${name}-svg`, members);
    },
  ),

  'export.table': handler(
    z.strictObject({ subject: z.enum(['rack', 'periods']), format: tableFormat, language }),
    async (context: Context, { subject, format, language }) => {
      const tables = await (subject === 'rack' ? rackTables : periodTables)(context, language);
      const { today } = await context.call('shop.status');
      return spreadsheet(`${say(NAMES[subject], language)}-${today}`, tables, format, language, context);
    },
  ),
};
