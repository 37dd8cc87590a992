// A plan as text for a person.
import { layOut, type Layout, pickList, proofInWords, reasonInWords } from '../../solver/describe/index.ts';
import { planFigures } from '../../solver/model/figures.ts';
import type { Dimensions, Job } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { MILLIMETRES_PER_UNIT } from '../../solver/model/size.ts';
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

/** A length or width in the job's unit; an area in square metres or square feet. */
function amountText(terminal: Terminal, { kind, unit = 'mm' }: Job, amount: number): string {
  if (kind !== 'panel') return `${terminal.number(amount)} ${unit}`;
  const area = unit === 'in' ? amount / 144 : amount * (MILLIMETRES_PER_UNIT[unit] / 1000) ** 2;
  return `${terminal.number(area, area < 0.01 ? 6 : 3)} ${unit === 'in' ? 'ft²' : 'm²'}`;
}

function patternLines(terminal: Terminal, job: Job, layout: Layout): string[] {
  const size = (dimensions: Dimensions): string => sizeText(terminal, dimensions);
  const listed = (pieces: Layout['pieces']): string[] =>
    [...Map.groupBy(pieces, ({ part }) => part).values()].map(
      (same) => `${same.length} × ${same[0].name} (${size(same[0].part)})`,
    );
  const inside = (index?: number): string[] =>
    listed(layout.pieces.filter(({ compartment }) => compartment === index));
  return [
    ...inside(undefined),
    ...layout.compartments.map(
      ({ index, dx, class: { id } }) => `[${id} ${terminal.number(dx)}] ${inside(index).join(', ')}`,
    ),
    ...layout.leftovers.map(({ id, dx, dy }) => {
      const extent = size({ length: dx, width: job.kind === 'panel' ? dy : undefined });
      return `${terminal.text(LEFTOVER)} ${id} (${extent})`;
    }),
  ];
}

function printPatterns(terminal: Terminal, job: Job, plan: Plan): void {
  const layouts = layOut(job, plan.patterns);
  const hasPeriods = layouts.some(({ period }) => period > 1);
  for (const [period, ofPeriod] of Map.groupBy(layouts, (layout) => layout.period)) {
    terminal.say(
      hasPeriods ? phrase('\nPeriod {period}: cut in this order', { period }) : phrase('\nCut in this order'),
    );
    for (const layout of ofPeriod) {
      const { number, count, stock } = layout;
      const head = `${String(number).padStart(4)}. ${count} × ${stock.id} (${sizeText(terminal, stock)})`;
      const waste = amountText(terminal, job, layout.waste);
      terminal.say(phrase('{head}, waste {waste} each', { head, waste }));
      for (const line of patternLines(terminal, job, layout)) terminal.say(`        ${line}`);
    }
  }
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
      plan.unplanned.map((part) => [`${part.quantity} ×`, part.part, reasonInWords(part)]),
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
        stock.leftover ? LEFTOVER : '',
      ]),
      [0],
    );
    printPatterns(terminal, job, plan);
  }
  terminal.say(phrase('\nIn all'));
  printFigures(terminal, job, plan);
  terminal.say(`\n${terminal.text(proofInWords(job, plan))}.`);
}

/** The state of a search, in a few words. */
export function progressText(terminal: Terminal, job: Job, plan: Plan): string {
  const pieces = plan.patterns.reduce((total, { count }) => total + count, 0);
  const words = (text: Phrase): string => terminal.text(text).toLowerCase();
  return `${words(STOCK_PIECES[job.kind])}: ${pieces} · ${words(proofInWords(job, plan))}`;
}

export function bookingText(terminal: Terminal, { plan, leftovers }: ReturnType<Shop['book']>): Phrase {
  const booked = phrase('Booked as plan {plan}.', { plan });
  if (leftovers.length === 0) return booked;
  const made = leftovers.map((leftover) => `${leftover.id} (${sizeText(terminal, leftover)})`).join(', ');
  return phrase('{booked} New on the rack: {made}.', { booked, made });
}
