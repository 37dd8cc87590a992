// A plan as tables: every piece with its position, what to fetch, and the figures.
import type { PlanJob } from '../../../db/types/plans.ts';
import { layOut, namedParts, pickList, proofInWords, reasonInWords } from '../../../solver/describe/index.ts';
import type { Item, Layout } from '../../../solver/describe/index.ts';
import { planFigures } from '../../../solver/model/figures.ts';
import type { Dimensions } from '../../../solver/model/job.ts';
import { phrase, type Language, type Phrase } from '../../../solver/model/phrase.ts';
import type { Plan } from '../../../solver/model/plan.ts';
import type { Spreadsheet } from '../../files/write/spreadsheet.ts';
import { rounded, tabulate, words, type Column } from './export-words.ts';

export type Planned = PlanJob & { plan: Plan };

interface Entry extends Dimensions {
  source: Planned;
  name: string | Phrase;
  quantity: number;
  part?: string;
  note?: string | Phrase;
  layout?: Layout;
  item?: Item;
}

const material: Column<{ source: Planned }> = [words.material, ({ source }) => source.material.name];
const sizes: Column<Dimensions & { source: Planned }>[] = [
  [words.length, (row) => row.length],
  [words.width, (row) => row.width],
  [words.unit, ({ source }) => source.job.unit ?? 'mm'],
];

function unplanned(source: Planned): Entry[] {
  const parts = namedParts(source.job);
  return source.plan.unplanned.map((entry) => {
    const { name, part } = parts.get(entry.part)!;
    const note = phrase('NOT PLANNED: {reason}', { reason: reasonInWords(entry) });
    return {
      source,
      name,
      part: part.id,
      length: part.length,
      width: part.width,
      quantity: entry.quantity,
      note,
    };
  });
}

function pieces(source: Planned): Entry[] {
  return layOut(source.job, source.plan.patterns).flatMap((layout) =>
    [...layout.pieces, ...layout.leftovers].map((item): Entry => {
      const entry = { source, layout, item, quantity: layout.count };
      if (item.type === 'part')
        return {
          ...entry,
          name: item.name,
          part: item.part.id,
          length: item.part.length,
          width: item.part.width,
        };
      const size =
        layout.kind === 'coil' ? { width: item.dx } : { length: item.dx, width: item.dy || undefined };
      return {
        ...entry,
        ...size,
        name: words.leftover,
        note: source.labels[item.id]?.join(' ').slice(0, 1000),
      };
    }),
  );
}

function cutList(jobs: readonly Planned[], language: Language): Spreadsheet {
  const stockOf = ({ source, layout }: Entry): string | undefined => {
    const { id, length, width } = layout?.stock ?? {};
    return id && (source.stock[id]?.leftover ?? [length, width].filter(Boolean).join(' × '));
  };
  const compartment = ({ item }: Entry): number | undefined =>
    item?.type === 'part' && item.compartment !== undefined ? item.compartment + 1 : undefined;
  return tabulate(
    phrase('Cut list'),
    [...jobs.flatMap(unplanned), ...jobs.flatMap(pieces)],
    [
      material,
      [words.period, ({ layout }) => layout?.period],
      [phrase('Pattern'), ({ layout }) => layout?.number],
      [phrase('Cut from'), stockOf],
      [words.name, (row) => row.name],
      ...sizes,
      [words.quantity, (row) => row.quantity],
      [phrase('Order'), ({ source, part = '' }) => source.parts[part]?.reference],
      [phrase('Customer'), ({ source, part = '' }) => source.parts[part]?.customer],
      [phrase('At x'), ({ item }) => item?.x],
      [phrase('At y'), ({ item, layout }) => (layout?.kind === 'panel' ? item?.y : undefined)],
      [phrase('Turned'), ({ item }) => (item?.type === 'part' && item.rotated) || undefined],
      [phrase('Intermediate coil'), compartment],
      [phrase('Note'), (row) => row.note],
    ],
    language,
  );
}

export function planTables(jobs: readonly Planned[], language: Language): Spreadsheet[] {
  const picks = jobs.flatMap((source) =>
    pickList(source.job, source.plan.patterns).map(({ stock, count }) => ({ ...stock, source, count })),
  );
  const totals = jobs.map((source) => ({ source, ...planFigures(source.job, source.plan.patterns) }));
  const percent = (size: number, whole: number): number => rounded((100 * size) / (whole || 1), 2);
  return [
    cutList(jobs, language),
    tabulate(
      phrase('Pick list'),
      picks,
      [
        material,
        ...sizes,
        [words.quantity, (row) => row.count],
        [words.toBuy, ({ source, id }) => source.needs.find((need) => need.stock === id)?.toBuy],
        [words.leftover, ({ source, id }) => source.stock[id]?.leftover],
        [words.place, ({ source, id }) => source.stock[id]?.place],
        [words.lot, ({ source, id }) => source.stock[id]?.lot],
      ],
      language,
    ),
    tabulate(
      phrase('Summary'),
      totals,
      [
        material,
        [phrase('Result'), ({ source }) => proofInWords(source.job, source.plan)],
        [phrase('Pieces of stock'), (row) => row.stockPieces],
        [phrase('Patterns'), ({ source }) => source.plan.patterns.length],
        [
          words.cost,
          (row) =>
            row.source.job.stock.some(({ cost }) => cost !== undefined) ? rounded(row.cost, 2) : undefined,
        ],
        [phrase('Yield (%)'), (row) => percent(row.partSize, row.stockSize)],
        [phrase('Waste (%)'), (row) => percent(row.waste, row.stockSize)],
        [phrase('New leftovers'), (row) => row.leftoverPieces],
        [phrase('Open stacks'), (row) => row.openStacks],
      ],
      language,
    ),
  ];
}
