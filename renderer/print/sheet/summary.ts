// The first page: what is not planned, what to fetch, and each material's figures and settings.
import { namedParts, pickList, proofInWords, reasonInWords } from '../../../solver/describe/index.ts';
import { planFigures } from '../../../solver/model/figures.ts';
import { say, type Phrase } from '../../../solver/model/phrase.ts';
import { convertSize } from '../../../solver/model/size-text.ts';
import { sum } from '../../../solver/model/size.ts';
import type { Flow } from '../layout/flow.ts';
import { framed, sideBySide, SOFT_INK, stacked, type Block } from '../layout/page.ts';
import { table } from '../layout/table.ts';
import { paragraph } from '../layout/text.ts';
import type { PrintSource } from '../source.ts';
import type { Wording } from '../wording.ts';
import { messages, settings } from './messages.ts';

const STYLE = { size: 12, padding: 3.5 };
const heading = (text: string, width: number): Block => paragraph(text, width, { size: 14, bold: true });

function addUnplanned(flow: Flow, jobs: readonly Wording[]): void {
  const rows = jobs.flatMap((words) => {
    const parts = namedParts(words.source.job);
    return words.source.plan.unplanned.map((entry) => ({ words, entry, named: parts.get(entry.part)! }));
  });
  if (rows.length === 0) return;
  const { width } = flow.room;
  const say = (words: Phrase): string => jobs[0].say(words);
  const list = table(
    [
      {
        title: say(messages.quantity),
        cell: ({ words, entry }) => words.number(entry.quantity),
        figure: true,
        bold: true,
      },
      { title: say(messages.part), cell: ({ named }) => named.name, bold: true },
      { title: say(messages.size), cell: ({ words, named }) => words.sides(named.part), figure: true },
      { title: say(messages.order), cell: ({ words, named }) => words.order(named) },
      {
        title: say(messages.material),
        cell: ({ words }) => (jobs.length > 1 && words.source.job.material) || '',
      },
      { title: say(messages.reason), cell: ({ entry }) => say(reasonInWords(entry)), grows: true },
    ],
    rows,
    width,
    STYLE,
  );
  flow.addTable(framed(heading(say(messages.unplanned), width - 12), width, 6), list);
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
  const say = (words: Phrase): string => jobs[0].say(words);
  const source = ({ words, stock }: (typeof rows)[number]): string =>
    [say(stock.leftover ? messages.leftover : messages.newStock), words.stockName(stock)]
      .filter(Boolean)
      .join(' · ');
  const list = table(
    [
      {
        title: say(messages.quantity),
        cell: ({ words, count }) => `${words.number(count)} ×`,
        figure: true,
        bold: true,
      },
      {
        title: say(messages.size),
        cell: ({ words, stock }) => words.withUnit(words.sides(stock)),
        figure: true,
        bold: true,
      },
      { title: say(messages.material), cell: ({ words }) => words.source.job.material ?? '' },
      { title: say(messages.stock), cell: source, grows: true },
      {
        title: say(messages.toBuy),
        cell: ({ words, toBuy }) => (toBuy ? words.number(toBuy) : ''),
        figure: true,
      },
      { title: say(messages.period), cell: ({ period }) => period },
      { title: say(messages.lot), cell: ({ facts }) => facts?.lot ?? '' },
      { title: say(messages.place), cell: ({ facts }) => facts?.place ?? '', bold: true },
    ],
    rows,
    width,
    { ...STYLE, ticks: true },
  );
  flow.addTable(heading(say(messages.pickList), width), list);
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
    [settings.sizesIn, format.unitName || undefined],
    [settings.kerf, sizes(machine.kerf ?? 0)],
    [settings.trim, sizes(machine.trim ?? 0)],
    [settings.stages, panel && (machine.stages ?? 3)],
    [settings.exact, machine.exact],
    [settings.firstCut[machine.firstCut ?? 'any'], panel],
    [settings.maxPieces, machine.maxPieces],
    [settings.maxOpenStacks, machine.maxOpenStacks],
    [settings.setupCost, machine.setupCost ? format.money(machine.setupCost) : undefined],
    [rules ? settings.anyLeftovers : settings.noLeftovers, !bounded],
    [settings.min, sizes(rules?.min)],
    [settings.min, share(rules?.minShare)],
    [settings.max, sizes(rules?.max)],
    [settings.max, share(rules?.maxShare)],
    [settings.sizes, sizes(rules?.sizes)],
    [settings.fullStrip, rules?.fullStrip],
    [settings.notFromLeftovers, rules?.fromLeftovers === false],
    [settings.maxNew, rules?.maxNew],
    [settings.rackLimit, rules?.rackLimit],
    [settings.credit, share(rules?.credit || undefined)],
    [settings.early, job.horizon?.early || undefined],
    [settings.objective[job.objective?.type ?? 'cost'], true],
    [settings.method, plan.method],
  ];
  return entries
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => (value === true ? words.say(name) : `${words.say(name)} ${value}`));
}

function materialSummary(words: Wording, width: number): Block {
  const { job, plan } = words.source;
  const figures = planFigures(job, plan.patterns);
  const pieces = words.say(messages.pieces[job.kind][1]);
  const share = (size: number): string => words.percent(size / (figures.stockSize || 1));
  const shown = [
    [pieces[0].toUpperCase() + pieces.slice(1), words.number(figures.stockPieces)],
    [words.say(messages.patterns), words.number(plan.patterns.length)],
    [
      words.say(messages.parts),
      words.number(sum(plan.patterns, ({ count, pieces }) => count * pieces.length)),
    ],
    [words.say(messages.yield), share(figures.partSize)],
    [words.say(messages.waste), share(Math.max(0, figures.waste))],
    [words.say(messages.leftoversMade), words.number(figures.leftoverPieces)],
    [words.say(messages.pallets), words.number(figures.openStacks)],
  ];
  const { bandMetres, format } = words.source;
  if (bandMetres)
    shown.push([
      words.say(messages.band),
      format.amount('bar', convertSize(bandMetres, 'm', job.unit ?? 'mm')),
    ]);
  const pitch = Math.min(120, width / shown.length);
  const tiles = shown.map(([title, value], at): [number, Block] => [
    at * pitch,
    stacked([
      paragraph(title, pitch, { size: 10, ink: SOFT_INK }),
      paragraph(value, pitch, { size: 15, bold: true }),
    ]),
  ]);
  const proof = words.say(proofInWords(job, plan));
  return stacked(
    [
      paragraph(job.material ? [{ bold: job.material }, ` · ${proof}`] : proof, width, { size: 14 }),
      sideBySide(tiles),
      paragraph([{ bold: words.say(messages.settings) }, ` ${settingsUsed(words).join('; ')}.`], width, {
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
      paragraph([{ bold: say(messages.cutSheet, language) }, title && ` · ${title}`], width, { size: 22 }),
      subtitle ? paragraph(subtitle, width, { size: 12, ink: SOFT_INK }) : undefined,
    ]),
  );
  for (const warning of warnings) flow.add(framed(heading(warning, width - 12), width, 6), 8);
  addUnplanned(flow, jobs);
  addPickList(flow, jobs);
  for (const words of jobs) flow.add(materialSummary(words, width));
}
