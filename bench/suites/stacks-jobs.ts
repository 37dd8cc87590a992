// Jobs drawn as Guimarães (2021) draws his, in sections 6.1 and 6.7.
import type { Random } from '../../solver/engine/search/random.ts';
import type { Job, Part } from '../../solver/model/job.ts';

/** How many parts a class has, and their shortest and longest length. */
export type PartClass = readonly [parts: number, least: number, most: number];

export const BAR_CLASSES: readonly PartClass[] = [
  [5, 100, 200],
  [8, 100, 200],
  [10, 200, 500],
  [20, 200, 500],
  [10, 300, 800],
  [20, 300, 800],
];

export const PANEL_CLASSES: readonly PartClass[] = [
  [5, 200, 500],
  [10, 200, 500],
  [5, 300, 800],
  [10, 300, 800],
];

export const STACK_LIMITS = [2, 3, 4];

function drawParts(random: Random, [count, least, most]: PartClass): Part[] {
  const lengths = random.shuffle(Array.from({ length: most - least + 1 }, (_, at) => least + at));
  return lengths
    .slice(0, count)
    .map((length, at) => ({ id: `p${at + 1}`, length, quantity: random.between(100, 400) }));
}

export const drawBars = (random: Random, parts: PartClass, maxOpenStacks: number): Job => ({
  format: 'offcut-job/1',
  kind: 'bar',
  stock: [{ id: 'bar', length: 1000, cost: 1 }],
  parts: drawParts(random, parts),
  machine: { maxOpenStacks },
});

export const drawPanels = (random: Random, parts: PartClass, maxOpenStacks: number): Job => ({
  format: 'offcut-job/1',
  kind: 'panel',
  stock: [{ id: 'sheet', length: 1000, width: 500, cost: 1 }],
  parts: drawParts(random, parts).map((part) => ({ ...part, width: 100 * random.between(1, 4) })),
  machine: { stages: 2, exact: true, firstCut: 'length', maxOpenStacks },
});
