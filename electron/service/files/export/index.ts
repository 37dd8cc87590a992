// The export calls. Where a format needs a file for each material or pattern, several come as one zip.
import { z } from 'zod';
import { refuse } from '../../../../db/refusal.ts';
import type { PlanJob } from '../../../../db/types/plans.ts';
import { selectJobs, warningsOfJob, withoutUnplanned } from '../../../../solver/describe/index.ts';
import type { Selection, Warning } from '../../../../solver/describe/index.ts';
import { amountsCut } from '../../../../solver/model/figures.ts';
import { LANGUAGES, phrase, say, type Language } from '../../../../solver/model/phrase.ts';
import { toDxf } from '../../../files/write/dxf.ts';
import { ptxSteps, type PtxSource } from '../../../files/write/ptx/index.ts';
import { handler, type Context } from '../../handler.ts';
import { bundle, file, slug, spreadsheet, type Member } from './file.ts';
import { periodTables } from './periods.ts';
import { planTables } from './plan.ts';
import { plannedOf, type Planned } from './planned.ts';
import { rackTables } from './rack.ts';
import { sawList } from './saw-list.ts';
import { warningInFull } from './warnings.ts';
import { pausing } from './words.ts';

const language = z.enum(LANGUAGES);
const tableFormat = z.enum(['xlsx', 'csv']);
const jobIds = z.array(z.int()).optional();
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
  selection: Selection,
  language: Language,
): Promise<{ name: string; jobs: Exported[]; warnings: Warning[] }> {
  const name = `${say(NAMES.plan, language)}-${id}`;
  const [plan, settings] = [await call('plans.get', { id }), await call('settings.get')];
  const unknown = selection.jobs?.find((wanted) => !plan.jobs.some((job) => job.id === wanted));
  if (unknown !== undefined) refuse('Plan {id} has no job {job}.', { id, job: unknown });
  const { jobs, warnings } = selectJobs(plan, selection);
  return {
    name,
    warnings,
    jobs: jobs.map((stored) => {
      // The number distinguishes materials whose names differ only in punctuation.
      const number = plan.jobs.length > 1 && plan.jobs.indexOf(stored) + 1;
      const stem = [name, number, slug(stored.material.name)].filter(Boolean).join('-');
      return { stored, planned: plannedOf(stored, selection, settings, language), stem };
    }),
  };
}

/** For later periods, the saw's file lists only the quantities that these patterns cut. */
function forTheSaw(planned: Planned): PtxSource {
  const made = amountsCut(planned.job, planned.plan.patterns);
  const parts = planned.job.parts.flatMap((part) => {
    const quantity = made.get(part.id)!;
    return (part.period ?? 1) === 1 ? part : quantity > 0 ? { ...part, quantity, maxQuantity: quantity } : [];
  });
  return { ...planned, job: { ...planned.job, parts } };
}

const numbered = (stem: string, number: number, of: number): string =>
  `${stem}-${String(number).padStart(String(of).length, '0')}`;
const json = (value: unknown): Uint8Array => Buffer.from(`${JSON.stringify(value, null, 2)}\n`);

export const exportHandlers = {
  'export.plan': handler(
    z.strictObject({
      id: z.int(),
      format: z.enum([...tableFormat.options, 'job', 'plan', 'dxf', 'ptx', 'doubleMitre']),
      language,
      jobs: jobIds,
      forecast: z.boolean().optional(),
    }),
    async (context: Context, { id, format, language, ...asked }) => {
      if (asked.forecast && (format === 'ptx' || format === 'doubleMitre'))
        refuse('A file for a saw holds only released work, so it cannot be a forecast.');
      // A job file and its plan are always whole, so that they can be checked against each other.
      const forecast = asked.forecast || format === 'job' || format === 'plan';
      const { name, jobs, warnings } = await plannedJobs(context, id, { ...asked, forecast }, language);
      const planned = jobs.map((job) => job.planned);
      if (format === 'xlsx' || format === 'csv') {
        const tables = await planTables(planned, warnings, language, format === 'csv');
        return spreadsheet(name, tables, format, language, context);
      }
      if (format === 'doubleMitre') {
        const bars = planned.filter(({ layouts }) => layouts[0]?.doubleMitre);
        if (bars.length === 0) refuse('This plan has nothing for a double-mitre saw to cut.');
        const table = await sawList(bars, warnings, language);
        return spreadsheet(`${name}-${slug(table.name)}`, [table], 'csv', language, context);
      }
      if (format === 'ptx') {
        const others = new Set(planned.flatMap(({ id, job }) => (job.kind === 'panel' ? [] : id)));
        const own = withoutUnplanned(warnings, planned).filter(({ job }) => !others.has(job!));
        return file([`${name}.ptx`, await pausing(ptxSteps(planned.map(forTheSaw), name, own))]);
      }
      const members = jobs.flatMap(
        ({ stored, planned: { job, layouts, material }, stem }): (() => Member)[] => {
          if (format !== 'dxf') return [() => [`${stem}.${format}.json`, json(stored[format])]];
          const notes = warningsOfJob(warnings, stored.id).map((warning) => warningInFull(warning, language));
          return (job.kind === 'panel' ? layouts : []).map((layout) => () => [
            `${numbered(stem, layout.number, stored.plan!.patterns.length)}.dxf`,
            toDxf(layout, material.unit, job.unit ?? 'mm', notes),
          ]);
        },
      );
      return bundle(`${name}-${format}`, members);
    },
  ),

  /** The page draws the patterns and sends them: for each planned material, or each of `jobs`, an SVG for each pattern. */
  'export.drawings': handler(
    z.strictObject({ id: z.int(), drawings: z.array(z.array(z.string())), language, jobs: jobIds }),
    async (context: Context, { id, drawings, language, jobs: ids }) => {
      const { name, jobs } = await plannedJobs(context, id, { jobs: ids, forecast: true }, language);
      const members = jobs.flatMap(({ stem, planned }, at) =>
        (drawings[at] ?? []).map((svg, place, all) => (): Member => [
          `${numbered(stem, planned.layouts[place]?.number ?? place + 1, all.length)}.svg`,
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
