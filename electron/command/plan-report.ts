// Prints a plan as readable text.
import {
  booksInWords,
  layOut,
  pickList,
  proofInWords,
  reasonInWords,
  sawWork,
} from '../../solver/describe/index.ts';
import { bulkUnit } from '../../solver/model/bulk-unit.ts';
import { weightCut, weightsOrdered, type Item, type Layout } from '../../solver/describe/index.ts';
import { patternFigures, planFigures } from '../../solver/model/figures.ts';
import type { Dimensions, Job } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { isWeighed } from '../../solver/model/rules.ts';
import { sum } from '../../solver/model/size.ts';
import type { Shop } from './shop.ts';
import type { Terminal } from './terminal.ts';

const LEFTOVER = phrase('leftover');
const STOCK_PIECES = {
  bar: phrase('Bars'),
  panel: phrase('Sheets'),
  coil: phrase('Coils'),
};
const OBJECTIVES = {
  cost: phrase('Cost'),
  waste: phrase('Weighted waste'),
  value: phrase('Value'),
};

export const sizeText = (terminal: Terminal, { length, width }: Dimensions): string =>
  [length, width]
    .filter((size) => typeof size === 'number')
    .map((size) => terminal.number(size))
    .join(' × ');

const weightText = (terminal: Terminal, kilograms: number): string => `${terminal.number(kilograms, 1)} kg`;

/** Formats an amount: a length or width in the job's unit, an area in m² or ft², or a weight if the coils have one. */
function amountText(terminal: Terminal, job: Job, amount: number): string {
  const { kind, unit = 'mm' } = job;
  if (isWeighed(job)) return weightText(terminal, amount);
  if (kind !== 'panel') return `${terminal.number(amount, job.section ? 3 : 6)} ${unit}`;
  const { name, perSize } = bulkUnit(kind, unit, unit);
  const area = amount * perSize;
  return `${terminal.number(area, area < 0.01 ? 6 : 3)} ${name}`;
}

function patternLines(terminal: Terminal, job: Job, layout: Layout): string[] {
  const size = (dimensions: Dimensions): string => sizeText(terminal, dimensions);
  const more = (item: Item): string => {
    const weight = weightCut({ job }, layout, item);
    const angles = item.type === 'part' ? item.angles : undefined;
    const ends = angles?.map((angle) => `${terminal.number(angle)}°`).join(' / ');
    return weight ? `, ${weightText(terminal, weight)}` : ends ? `, ${ends}` : '';
  };
  // Mitred parts fit together only in their order, so only equal neighbours are listed as one entry.
  const mitred = layout.pieces.some(({ angles }) => angles);
  const listed = (pieces: Layout['pieces']): string[] => {
    const inOrder = mitred ? pieces.toSorted((a, b) => a.x - b.x) : pieces;
    const texts = inOrder.map((piece) => {
      const name = piece.part.mark && piece.mark !== piece.name ? `${piece.mark} ${piece.name}` : piece.name;
      return `${name} (${size(piece.part)}${more(piece)})`;
    });
    let run = 0;
    const groups = Map.groupBy(texts, (text, at) =>
      mitred ? (text === texts[at - 1] ? run : ++run) : inOrder[at].part,
    );
    return [...groups.values()].map((same) => `${same.length} × ${same[0]}`);
  };
  const inside = (index?: number): string[] =>
    listed(layout.pieces.filter(({ compartment }) => compartment === index));
  return [
    ...inside(undefined),
    ...layout.compartments.map(
      ({ index, dx, class: { id } }) => `[${id} ${terminal.number(dx)}] ${inside(index).join(', ')}`,
    ),
    ...layout.leftovers.map((leftover) => {
      const { id, dx, dy } = leftover;
      const extent = size({ length: dx, width: job.kind === 'panel' ? dy : undefined });
      return `${terminal.text(LEFTOVER)} ${id} (${extent}${more(leftover)})`;
    }),
    ...layout.parts.flatMap(({ name, overs }) =>
      overs > 0
        ? terminal.text(
            phrase('{overs, plural, one {# over} other {# overs}} of {name} in all', { overs, name }),
          )
        : [],
    ),
  ];
}

function printPatterns(terminal: Terminal, job: Job, plan: Plan): void {
  const layouts = layOut(job, plan.patterns);
  const figures = patternFigures(job, plan.patterns);
  const hasPeriods = layouts.some(({ period }) => period > 1);
  for (const [period, ofPeriod] of Map.groupBy(layouts, (layout) => layout.period)) {
    terminal.say(
      hasPeriods ? phrase('\nPeriod {period}: cut in this order', { period }) : phrase('\nCut in this order'),
    );
    for (const layout of ofPeriod) {
      const { number, count, stock } = layout;
      const how = layout.run
        ? phrase('stop after {weight}', { weight: weightText(terminal, layout.run) })
        : booksInWords(job.kind, count, layout.book);
      const what = `${String(number).padStart(4)}. ${count} × ${stock.id} (${sizeText(terminal, stock)})`;
      const head = how ? `${what}, ${terminal.text(how)}` : what;
      const waste = amountText(terminal, job, figures[number - 1].waste);
      terminal.say(phrase('{head}, waste {waste} each', { head, waste }));
      for (const line of patternLines(terminal, job, layout)) terminal.say(`        ${line}`);
    }
  }
}

function workRows(terminal: Terminal, job: Job, plan: Plan): [Phrase, string][] {
  const { cycles, cuts, metres, fenceChanges, swings, turns } = sawWork(job, plan.patterns);
  const { name: unit, perSize } = bulkUnit('bar', job.unit, 'm');
  const length = metres * perSize;
  const rows: [Phrase, number, string?][] = [
    [phrase('Cycles'), (job.machine?.book ?? 1) > 1 ? cycles : 0],
    [phrase('Cuts'), cuts],
    [phrase('Length cut'), length, unit],
    [phrase('Fence changes'), fenceChanges],
    [phrase('Swings'), swings],
    [phrase('Turns'), turns],
  ];
  return rows
    .filter(([, figure]) => figure > 0)
    .map(([name, figure, of = '']) => [name, `${terminal.number(figure, 1)} ${of}`.trim()]);
}

function printWeights(terminal: Terminal, job: Job, plan: Plan): void {
  const rows = weightsOrdered({ job }, plan.patterns).map(({ name, least, most, planned }) => [
    name,
    `${terminal.number(least, 1)} – ${weightText(terminal, most)}`,
    weightText(terminal, planned),
    (planned - least >= 0.05 ? '+' : '') + weightText(terminal, planned - least),
  ]);
  if (rows.length === 0) return;
  terminal.say('');
  terminal.table(
    [[phrase('Part'), phrase('Ordered'), phrase('Planned'), phrase('Difference')], ...rows],
    [1, 2, 3],
  );
}

export function printFigures(terminal: Terminal, job: Job, plan: Plan): void {
  const { stockPieces, stockSize, partSize, leftoverPieces, leftoverSize, ...figures } = planFigures(
    job,
    plan.patterns,
  );
  const share = (size: number): string => `${terminal.number((100 * size) / (stockSize || 1), 2)}%`;
  const amount = (size: number): string => `${amountText(terminal, job, size)} (${share(size)})`;
  const rows: [Phrase | string, string][] = [
    [STOCK_PIECES[job.kind], String(stockPieces)],
    [phrase('Patterns'), String(plan.patterns.length)],
    [phrase('Yield'), share(partSize)],
    [phrase('Waste'), amount(figures.waste)],
    [phrase('Leftovers'), leftoverPieces ? `${leftoverPieces}, ${amount(leftoverSize)}` : '0'],
    [phrase('Open stacks'), String(figures.openStacks)],
    ...workRows(terminal, job, plan),
    [OBJECTIVES[job.objective?.type ?? 'cost'], terminal.number(figures.objective, 4)],
  ];
  if (plan.bound !== undefined) rows.push([phrase('Bound'), terminal.number(plan.bound, 4)]);
  if (plan.method) rows.push([phrase('Method'), plan.method]);
  for (const [name, count] of Object.entries(plan.statistics ?? {}))
    rows.push([name, terminal.number(count, 4)]);
  terminal.table(rows);
}

export function printPlan(terminal: Terminal, job: Job, plan: Plan): void {
  const unit = job.unit ?? 'mm';
  const material = job.material ? `: ${job.material}` : '';
  terminal.say(phrase('Plan{material} (sizes in {unit})', { material, unit }));
  if (plan.unplanned.length > 0) {
    terminal.say(phrase('\nNot planned'));
    terminal.table(
      plan.unplanned.map((part) => [
        part.weight ? weightText(terminal, part.weight) : `${part.quantity} ×`,
        part.part,
        reasonInWords(part),
      ]),
      [0],
    );
  }
  if (plan.patterns.length > 0) {
    terminal.say(phrase('\nFetch'));
    const picks = pickList(job, plan.patterns);
    terminal.table(
      picks.map(({ stock, count }) => [
        `${count} ×`,
        stock.id,
        sizeText(terminal, stock),
        ...(stock.weight ? [weightText(terminal, stock.weight)] : []),
        stock.leftover ? LEFTOVER : '',
      ]),
      [0],
    );
    printPatterns(terminal, job, plan);
    printWeights(terminal, job, plan);
  }
  terminal.say(phrase('\nIn all'));
  printFigures(terminal, job, plan);
  terminal.say(`\n${terminal.text(proofInWords(job, plan))}.`);
}

/** The state of a search, in a few words. */
export function progressText(terminal: Terminal, job: Job, plan: Plan): string {
  const pieces = sum(plan.patterns, ({ count }) => count);
  const words = (text: Phrase): string => terminal.text(text).toLowerCase();
  return `${words(STOCK_PIECES[job.kind])}: ${pieces} · ${words(proofInWords(job, plan))}`;
}

export function postedText(terminal: Terminal, { plan, leftovers }: ReturnType<Shop['book']>): Phrase {
  const booked = phrase('Booked as plan {plan}.', { plan });
  if (leftovers.length === 0) return booked;
  const made = leftovers.map((leftover) => `${leftover.id} (${sizeText(terminal, leftover)})`).join(', ');
  return phrase('{booked} New on the rack: {made}.', { booked, made });
}
