// The first page: what is not planned, what to fetch, and each material's figures and settings.
import { namedParts, pickList, proofInWords, reasonInWords } from '../../../solver/describe/index.ts';
import { planFigures } from '../../../solver/model/figures.ts';
import { phrase, translate, type Phrase, type Values } from '../../../solver/model/phrase.ts';
import { convertSize } from '../../../solver/model/size-text.ts';
import { sum } from '../../../solver/model/size.ts';
import type { Flow } from '../layout/flow.ts';
import { framed, sideBySide, SOFT_INK, stacked, type Block } from '../layout/page.ts';
import { table } from '../layout/table.ts';
import { paragraph } from '../layout/text.ts';
import type { PrintSource } from '../source.ts';
import type { Wording } from '../wording.ts';
import { stockNoun } from './names.ts';

const FIRST_CUT_NAMES = {
  length: phrase('first cuts along the length'),
  width: phrase('first cuts along the width'),
  any: phrase('first cuts either way'),
};

const OBJECTIVE_NAMES = {
  cost: phrase('least cost'),
  waste: phrase('least waste'),
  value: phrase('most value'),
};

const STYLE = { size: 12, padding: 3.5 };
const heading = (text: string, width: number): Block => paragraph(text, width, { size: 14, bold: true });

function addUnplanned(flow: Flow, jobs: readonly Wording[]): void {
  const rows = jobs.flatMap((words) => {
    const parts = namedParts(words.source.job);
    return words.source.plan.unplanned.map((entry) => ({ words, entry, named: parts.get(entry.part)! }));
  });
  if (rows.length === 0) return;
  const { width } = flow.room;
  const t = (words: Phrase | string, values?: Values): string => jobs[0].t(words, values);
  const list = table(
    [
      {
        title: t('Qty'),
        cell: ({ words, entry }) => words.number(entry.quantity),
        figure: true,
        bold: true,
      },
      { title: t('Part'), cell: ({ named }) => named.name, bold: true },
      { title: t('Size'), cell: ({ words, named }) => words.sides(named.part), figure: true },
      { title: t('Order'), cell: ({ words, named }) => words.order(named) },
      {
        title: t('Material'),
        cell: ({ words }) => (jobs.length > 1 && words.source.job.material) || '',
      },
      { title: t('Why'), cell: ({ entry }) => t(reasonInWords(entry)), grows: true },
    ],
    rows,
    width,
    STYLE,
  );
  flow.addTable(framed(heading(t('NOT PLANNED: these parts will not be cut'), width - 12), width, 6), list);
}

function addPickList(flow: Flow, jobs: readonly Wording[]): void {
  const rows = jobs.flatMap((words) => {
    const { job, plan, stock } = words.source;
    const periods = [...Map.groupBy(plan.patterns, ({ period = 1 }) => period)];
    return periods.flatMap(([period, patterns]) =>
      pickList(job, patterns).map((pick) => ({
        ...{ words, ...pick, facts: stock?.get(pick.stock.id) },
        toBuy: period === 1 ? stock?.get(pick.stock.id)?.toBuy : undefined,
        period: periods.length > 1 ? String(period) : '',
      })),
    );
  });
  if (rows.length === 0) return;
  const { width } = flow.room;
  const t = (words: Phrase | string, values?: Values): string => jobs[0].t(words, values);
  const source = ({ words, stock }: (typeof rows)[number]): string =>
    [stock.leftover ? t('Leftover') : t('New'), words.stockName(stock)].filter(Boolean).join(' · ');
  const list = table(
    [
      {
        title: t('Qty'),
        cell: ({ words, count }) => `${words.number(count)} ×`,
        figure: true,
        bold: true,
      },
      {
        title: t('Size'),
        cell: ({ words, stock }) => words.withUnit(words.sides(stock)),
        figure: true,
        bold: true,
      },
      { title: t('Material'), cell: ({ words }) => words.source.job.material ?? '' },
      { title: t('Stock'), cell: source, grows: true },
      {
        title: t('To buy', { context: 'narrow column' }),
        cell: ({ words, toBuy }) => (toBuy ? words.number(toBuy) : ''),
        figure: true,
      },
      { title: t('Period'), cell: ({ period }) => period },
      { title: t('Lot'), cell: ({ facts }) => facts?.lot ?? '' },
      { title: t('Place'), cell: ({ facts }) => facts?.place ?? '', bold: true },
    ],
    rows,
    width,
    { ...STYLE, ticks: true },
  );
  flow.addTable(heading(t('Pick list'), width), list);
}

function settingsUsed(words: Wording): string[] {
  const { job, plan, format } = words.source;
  const { machine = {}, leftovers: rules } = job;
  const sizes = (value: number | number[] | undefined): string | undefined =>
    value === undefined
      ? undefined
      : [value]
          .flat()
          .map((size) => words.size(size))
          .join(' / ');
  const share = (value?: number): string | undefined =>
    value === undefined ? undefined : words.percent(value);
  const panel = job.kind === 'panel';
  const bounded = rules && [rules.min, rules.max, rules.sizes, rules.minShare, rules.maxShare].some(Boolean);
  const entries: [Phrase, string | number | boolean | undefined][] = [
    [phrase('sizes in'), format.unitName || undefined],
    [phrase('kerf'), sizes(machine.kerf ?? 0)],
    [phrase('trim'), sizes(machine.trim ?? 0)],
    [phrase('stages'), panel && (machine.stages ?? 3)],
    [phrase('no trimming cut'), machine.exact],
    [FIRST_CUT_NAMES[machine.firstCut ?? 'any'], panel],
    [phrase('most pieces from one'), machine.maxPieces],
    [phrase('most open stacks'), machine.maxOpenStacks],
    [phrase('set-up cost'), machine.setupCost ? format.money(machine.setupCost) : undefined],
    [rules ? phrase('leftovers of any size') : phrase('no leftovers kept'), !bounded],
    [phrase('leftovers from'), sizes(rules?.min)],
    [phrase('leftovers from'), share(rules?.minShare)],
    [phrase('leftovers up to'), sizes(rules?.max)],
    [phrase('leftovers up to'), share(rules?.maxShare)],
    [phrase('leftover sizes'), sizes(rules?.sizes)],
    [phrase('a leftover is one full strip'), rules?.fullStrip],
    [phrase('no leftover from a leftover'), rules?.fromLeftovers === false],
    [phrase('most new leftovers'), rules?.maxNew],
    [phrase('rack limit'), rules?.rackLimit],
    [phrase('a leftover is worth'), share(rules?.credit || undefined)],
    [phrase('periods that a part may be early'), job.horizon?.early || undefined],
    [OBJECTIVE_NAMES[job.objective?.type ?? 'cost'], true],
    [phrase('method'), plan.method],
  ];
  return entries
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? words.t(name) : `${words.t(name)} ${value}`));
}

function materialSummary(words: Wording, width: number): Block {
  const { job, plan } = words.source;
  const figures = planFigures(job, plan.patterns);
  const pieces = words.t(stockNoun(job.kind, 2));
  const share = (size: number): string => words.percent(size / (figures.stockSize || 1));
  const shown = [
    [pieces[0].toUpperCase() + pieces.slice(1), words.number(figures.stockPieces)],
    [words.t('Patterns'), words.number(plan.patterns.length)],
    [words.t('Parts'), words.number(sum(plan.patterns, ({ count, pieces }) => count * pieces.length))],
    [words.t('Yield'), share(figures.partSize)],
    [words.t('Waste'), share(Math.max(0, figures.waste))],
    [words.t('New leftovers'), words.number(figures.leftoverPieces)],
    [words.t('Pallets'), words.number(figures.openStacks)],
  ];
  const { bandMetres, format } = words.source;
  if (bandMetres)
    shown.push([words.t('Band'), format.amount('bar', convertSize(bandMetres, 'm', job.unit ?? 'mm'))]);
  const pitch = Math.min(120, width / shown.length);
  const tiles = shown.map(([title, value], at): [number, Block] => [
    at * pitch,
    stacked([
      paragraph(title, pitch, { size: 10, ink: SOFT_INK }),
      paragraph(value, pitch, { size: 15, bold: true }),
    ]),
  ]);
  const proof = words.t(proofInWords(job, plan));
  return stacked(
    [
      paragraph(job.material ? [{ bold: job.material }, ` · ${proof}`] : proof, width, { size: 14 }),
      sideBySide(tiles),
      paragraph([{ bold: words.t('Settings used:') }, ` ${settingsUsed(words).join('; ')}.`], width, {
        size: 10.5,
      }),
    ],
    5,
  );
}

export function addSummary(
  flow: Flow,
  { title, subtitle, language, warnings = [] }: PrintSource,
  jobs: readonly Wording[],
): void {
  const { width } = flow.room;
  flow.add(
    stacked([
      paragraph([{ bold: translate(language, 'Cut sheet') }, title && ` · ${title}`], width, { size: 22 }),
      subtitle ? paragraph(subtitle, width, { size: 12, ink: SOFT_INK }) : undefined,
    ]),
  );
  for (const warning of warnings) flow.add(framed(heading(warning, width - 12), width, 6), 8);
  addUnplanned(flow, jobs);
  addPickList(flow, jobs);
  for (const words of jobs) flow.add(materialSummary(words, width));
}
