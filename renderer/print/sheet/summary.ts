// The first page: what is not planned, what to fetch, and each material's figures and settings.
import {
  namedParts,
  netFigures,
  pickList,
  proofInWords,
  reasonInWords,
  withoutUnplanned,
} from '../../../solver/describe/index.ts';
import { sawSeconds, stockWeight, weightsOrdered, workOn } from '../../../solver/describe/index.ts';
import { patternSeconds } from '../../../solver/describe/machine-time.ts';
import { phrase, translate, type Phrase, type Values } from '../../../solver/model/phrase.ts';
import { countedWeights } from '../../../solver/model/plan-weights.ts';
import { sum } from '../../../solver/model/size.ts';
import { bandTotals } from '../band-list.ts';
import type { Flow } from '../layout/flow.ts';
import { addTitle } from '../layout/headings.ts';
import { sideBySide, SOFT_INK, stacked, type Block } from '../layout/page.ts';
import { paragraph, widthOf } from '../layout/text.ts';
import type { PrintSource } from '../source.ts';
import { addTable, type PrintedTable } from '../table-document.ts';
import { warningsInFull } from '../warnings.ts';
import type { Wording } from '../wording.ts';
import { settingsUsed } from './settings-used.ts';

type Translate = (words: Phrase | string, values?: Values) => string;

const STOCK_NAMES = { bar: phrase('Bars'), panel: phrase('Sheets'), coil: phrase('Coils') };

/** Empty if the plan has one material, since the page header names it. */
const materialAmong = (jobs: readonly Wording[], words: Wording): string =>
  (jobs.length > 1 && words.source.job.material) || '';

const unplannedTable = (t: Translate, jobs: readonly Wording[]): PrintedTable => ({
  heading: t('NOT PLANNED: these parts will not be cut'),
  urgent: true,
  columns: [
    { title: t('Qty'), figure: true, bold: true },
    { title: t('Part'), bold: true },
    { title: t('Size'), figure: true },
    { title: t('Order') },
    { title: t('Material') },
    { title: t('Why'), grows: true },
  ],
  rows: jobs.flatMap((words) => {
    const { job, plan, format } = words.source;
    const parts = namedParts(job);
    return plan.unplanned.map((entry) => {
      const named = parts.get(entry.part)!;
      const { name, part } = named;
      return [
        entry.weight ? format.weight(entry.weight) : words.number(entry.quantity),
        [
          part.mark && part.mark !== name ? `${part.mark} ${name}` : name,
          words.line(named).assembly,
          ...words.remarks(named),
        ]
          .filter(Boolean)
          .join(' · '),
        ...[words.sides(part), words.order(named), materialAmong(jobs, words), t(reasonInWords(entry))],
      ];
    });
  }),
});

function pickRows(t: Translate, words: Wording): string[][] {
  const { job, plan, needs, format } = words.source;
  const periods = [...Map.groupBy(plan.patterns, ({ period = 1 }) => period)];
  return periods.flatMap(([period, patterns]) =>
    pickList(job, patterns).map(({ stock, count }) => {
      const { lot = '', lotAssumed, place = '', coil, slit } = words.stockFacts(stock);
      const toBuy = period === 1 && needs?.find((need) => need.stock === stock.id)?.toBuy;
      const weight = stockWeight(words.source, stock);
      const source = coil
        ? t('Coil {coil}', { coil })
        : [stock.leftover ? t('Leftover') : t('New'), slit?.join(', ') ?? words.stockName(stock)]
            .filter(Boolean)
            .join(' · ');
      return [
        ...[`${words.number(count)} ×`, words.withUnit(words.sides(stock)), job.material ?? '', source],
        ...[weight ? format.weight(weight * count) : '', toBuy ? words.number(toBuy) : ''],
        ...[
          periods.length > 1 || period > 1 ? String(period) : '',
          lot && lotAssumed ? t('{lot} (assumed)', { lot }) : lot,
          place,
        ],
      ];
    }),
  );
}

const pickTable = (t: Translate, jobs: readonly Wording[]): PrintedTable => ({
  heading: t('Pick list'),
  ticks: true,
  columns: [
    { title: t('Qty'), figure: true, bold: true },
    { title: t('Size'), figure: true, bold: true },
    { title: t('Material') },
    { title: t('Stock'), grows: true },
    { title: t('Weight'), figure: true },
    { title: t('To buy', { context: 'narrow column' }), figure: true },
    { title: t('Period') },
    { title: jobs.some(({ source }) => source.job.kind === 'panel') ? t('Lot') : t('Heat') },
    { title: t('Place'), bold: true },
  ],
  rows: jobs.flatMap((words) => pickRows(t, words)),
});

const weightTable = (t: Translate, jobs: readonly Wording[]): PrintedTable => ({
  heading: t('Weights'),
  columns: [
    { title: t('Mark'), bold: true },
    { title: t('Strip'), grows: true },
    { title: t('Width'), figure: true },
    { title: t('Order') },
    { title: t('Material') },
    { title: t('Allowed'), figure: true },
    { title: t('Ordered'), figure: true },
    { title: jobs.some(({ source }) => source.booked) ? t('Slit') : t('Planned'), figure: true, bold: true },
    { title: t('Difference'), figure: true },
  ],
  rows: jobs.flatMap((words) => {
    const { plan, format } = words.source;
    return weightsOrdered(words.source, plan.patterns).map((line) => {
      const { mark, name, part, ordered, least, most, planned } = line;
      return [
        ...[mark, name, words.sides(part), words.order(line), materialAmong(jobs, words)],
        `${format.weight(least).replace(/ \S+$/, '')} – ${format.weight(most)}`,
        ...[format.weight(ordered), format.weight(planned)],
        (planned - ordered >= 0.05 ? '+' : '') + format.weight(planned - ordered),
      ];
    });
  }),
});

type Tile = [title: string, value: string];

function figuresOf(words: Wording): Tile[] {
  const { job, plan } = words.source;
  const figures = netFigures(job, plan.patterns);
  const share = (size: number): string => words.percent(size / (figures.stockSize || 1));
  return [
    [words.t(STOCK_NAMES[job.kind]), words.number(figures.stockPieces)],
    [words.t('Patterns'), words.number(plan.patterns.length)],
    [words.t('Parts'), words.number(sum(plan.patterns, ({ count, pieces }) => count * pieces.length))],
    [words.t('Yield'), share(figures.partSize)],
    [words.t('Waste'), share(Math.max(0, figures.waste))],
    [words.t('New leftovers'), words.number(figures.leftoverPieces)],
    [words.t('Pallets'), words.number(figures.openStacks)],
  ];
}

function weightsOf(words: Wording): Tile[] {
  const { job, plan, format, stock = {} } = words.source;
  const weights = countedWeights(job, plan.patterns, { ...words.source, stock });
  if (!weights) return [];
  const weighed = [
    [words.t('Stock cut'), weights.stock],
    [words.t('In parts'), weights.parts],
    [words.t('In leftovers'), weights.leftovers],
    [words.t('In scrap'), weights.waste],
  ] as const;
  return weighed
    .slice(0, job.kind === 'coil' ? 4 : 2)
    .map(([title, weight]): Tile => [title, format.tonnes(weight)]);
}

function workOf(words: Wording): Tile[] {
  const { job, plan, layouts, machine, format } = words.source;
  const work = workOn(job, layouts);
  const isCoil = job.kind === 'coil';
  const seconds = isCoil
    ? sum(patternSeconds(words.source, plan.patterns, machine), Number)
    : sawSeconds(work, machine?.rates);
  const counted = (count: number): string => (count > 0 ? words.number(count) : '');
  const tiles: Tile[] = [
    [words.t('Cycles'), (job.machine?.book ?? 1) > 1 ? counted(work.cycles) : ''],
    [words.t('Cuts'), counted(work.cuts)],
    [words.t('Length cut'), work.metres > 0 ? words.runningLength(work.metres) : ''],
    [job.kind === 'bar' ? words.t('Stop changes') : words.t('Fence changes'), counted(work.fenceChanges)],
    [words.t('Swings'), counted(work.swings)],
    [words.t('Turns'), counted(work.turns)],
    [isCoil ? words.t('Slitter time') : words.t('Saw time'), seconds ? format.duration(seconds) : ''],
  ];
  return tiles.filter(([, value]) => value);
}

/** Arranges tiles in equal columns that fit the widest tile. Each group starts a new row. */
function tiled(groups: readonly Tile[][], width: number): Block {
  const [small, large] = [
    { size: 10, ink: SOFT_INK },
    { size: 15, bold: true },
  ];
  const widest =
    Math.max(...groups.flat().flatMap(([title, value]) => [widthOf(title, small), widthOf(value, large)])) +
    12;
  const columns = Math.max(1, Math.floor(width / Math.max(widest, 90)));
  const pitch = width / columns;
  const rows = groups.flatMap((tiles) => [
    ...Map.groupBy(tiles, (_, at) => Math.floor(at / columns)).values(),
  ]);
  const tile = ([title, value]: Tile): Block =>
    stacked([paragraph(title, pitch, small), paragraph(value, pitch, large)]);
  return stacked(
    rows.map((row) => sideBySide(row.map((each, at) => [at * pitch, tile(each)]))),
    4,
  );
}

function materialSummary(words: Wording, width: number): Block {
  const { job, plan } = words.source;
  const proof = words.t(proofInWords(job, plan));
  const settings = [{ bold: words.t('Settings used:') }, ` ${settingsUsed(words).join('; ')}.`];
  return stacked(
    [
      paragraph(job.material ? [{ bold: job.material }, ` · ${proof}`] : proof, width, { size: 14 }),
      tiled([figuresOf(words), [...workOf(words), ...weightsOf(words)]], width),
      paragraph(settings, width, { size: 10.5 }),
    ],
    5,
  );
}

export function addSummary(flow: Flow, source: PrintSource, jobs: readonly Wording[]): void {
  const t: Translate = (words, values) => translate(source.language, words, values);
  const warnings = warningsInFull(withoutUnplanned(source.warnings ?? [], source.jobs), source.language);
  addTitle(flow, [{ bold: t('Cut sheet') }, source.title && ` · ${source.title}`], { ...source, warnings });
  for (const list of [unplannedTable(t, jobs), pickTable(t, jobs), bandTotals(source), weightTable(t, jobs)])
    addTable(flow, list);
  for (const words of jobs) flow.add(materialSummary(words, flow.room.width));
}
