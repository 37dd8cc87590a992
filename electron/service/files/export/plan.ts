// A plan as tables: every piece with its position, what to fetch, the figures, and the work that they lead to.
import {
  pickList,
  proofInWords,
  sawSeconds,
  stockWeight,
  workOn,
} from '../../../../solver/describe/index.ts';
import { withoutUnplanned, type Warning } from '../../../../solver/describe/index.ts';
import { patternSeconds } from '../../../../solver/describe/machine-time.ts';
import { planFigures } from '../../../../solver/model/figures.ts';
import { phrase, type Language } from '../../../../solver/model/phrase.ts';
import { countedWeights } from '../../../../solver/model/plan-weights.ts';
import { sum } from '../../../../solver/model/size.ts';
import type { Spreadsheet } from '../../../files/write/spreadsheet.ts';
import { cutList } from './pieces.ts';
import { kilograms, material, measured, sizes, stockLot, type Planned } from './planned.ts';
import { sawList } from './saw-list.ts';
import { warningTable } from './warnings.ts';
import { inTurns, rounded, tabulate, whereUsed, words } from './words.ts';
import { workTables } from './work.ts';

function pickTable(jobs: readonly Planned[], language: Language): Spreadsheet {
  const picks = jobs.flatMap((source) =>
    pickList(source.job, source.plan.patterns).map(({ stock, count }) => {
      const [facts = {}, weight] = [source.stock[stock.id], stockWeight(source, stock)];
      const run = sum(source.layouts, (layout) =>
        layout.stock === stock ? layout.count * (layout.run ?? weight ?? 0) : 0,
      );
      return { ...stock, source, count, facts, total: weight && weight * count, run };
    }),
  );
  return tabulate(
    phrase('Pick list'),
    picks,
    [
      material,
      ...sizes,
      [words.quantity, (row) => row.count],
      [words.toBuy, ({ source, id }) => source.needs.find((need) => need.stock === id)?.toBuy],
      [words.leftover, ({ facts, leftover }) => (leftover ? facts.leftover : undefined)],
      [words.place, ({ facts }) => facts.place],
      [words.lot, ({ source, id }) => stockLot(source, id)],
      ...whereUsed(picks, [
        measured,
        [
          phrase('Coil no.'),
          ({ facts, leftover, length }) =>
            facts.coil ?? facts.slit?.join(', ') ?? (leftover || length ? undefined : facts.leftover),
        ],
        [words.id, ({ facts, leftover, length }) => (length && !leftover ? facts.leftover : undefined)],
        [phrase('Total weight (kg)'), (row) => kilograms(row.total)],
        [
          phrase('To slit (kg)'),
          ({ source, id, run }) =>
            source.layouts.some((layout) => layout.run && layout.stock.id === id)
              ? kilograms(run)
              : undefined,
        ],
      ]),
    ],
    language,
  );
}

async function summaryTable(jobs: readonly Planned[], language: Language): Promise<Spreadsheet> {
  const totals = await inTurns(jobs, (source) => {
    const { job, plan, layouts, machine } = source;
    const work = workOn(job, layouts);
    const weight = countedWeights(job, plan.patterns, source)?.stock;
    return [
      {
        source,
        ...planFigures(job, plan.patterns),
        work,
        weight,
        seconds:
          job.kind === 'coil'
            ? sum(patternSeconds(source, plan.patterns, machine), Number)
            : sawSeconds(work, machine?.rates),
      },
    ];
  });
  const percent = (size: number, whole: number): number => rounded((100 * size) / (whole || 1), 2);
  const some = (figure: number | undefined, decimals = 0): number | undefined =>
    figure ? rounded(figure, decimals) : undefined;
  return tabulate(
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
      ...whereUsed(totals, [
        [phrase('Stock (kg)'), ({ weight }) => some(weight, 3)],
        [
          phrase('Cycles'),
          ({ source, cycles }) => ((source.job.machine?.book ?? 1) > 1 ? cycles : undefined),
        ],
        [phrase('Cuts'), ({ work }) => some(work.cuts)],
        [phrase('Length cut (m)'), ({ work }) => some(work.metres, 2)],
        [phrase('Fence changes'), ({ work }) => some(work.fenceChanges)],
        [phrase('Swings'), ({ work }) => some(work.swings)],
        [phrase('Turns'), ({ work }) => some(work.turns)],
        [phrase('Saw time (min)'), ({ seconds }) => some(seconds && seconds / 60, 1)],
      ]),
    ],
    language,
  );
}

/** With `one`, returns only the cut list. */
export async function planTables(
  jobs: readonly Planned[],
  all: readonly Warning[],
  language: Language,
  one = false,
): Promise<Spreadsheet[]> {
  const warnings = withoutUnplanned(all, jobs);
  const list = await cutList(jobs, warnings, language);
  if (one) return [list];
  // These tables are built first. They compute the cuts with pauses for other calls, and the summary reuses them.
  const work = await workTables(jobs, language);
  const tables = [list, pickTable(jobs, language), await summaryTable(jobs, language), ...work];
  const doubleMitred = jobs.filter(({ layouts }) => layouts[0]?.doubleMitre);
  if (doubleMitred.length > 0) tables.push(await sawList(doubleMitred, all, language));
  if (warnings.length > 0) tables.push(warningTable(warnings, jobs, language));
  return tables;
}
