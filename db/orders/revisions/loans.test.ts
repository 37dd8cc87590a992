import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sum } from '../../../solver/model/size.ts';
import { saveMaterial } from '../../catalogue/materials.ts';
import { postPlan } from '../../plans/posting/cut.ts';
import { releasePlan, withdrawPlan } from '../../plans/release.ts';
import { saveStock } from '../../stock/new-stock.ts';
import { addTube, draft, expectBalanced, memoryShop, order } from '../../testing/shop.ts';
import { undoOperation } from '../../undo/undo.ts';
import { saveLines } from '../lines.ts';
import { getOrder } from '../orders.ts';
import { spoilParts } from '../progress.ts';
import { applyRevision, compareRevision, likelyRevised } from './revision.ts';
import { wantedLines } from '../wanted.ts';

const bar = (name, length, quantity, more = {}) => ({
  material: 'Tube',
  name,
  length: `${length}`,
  quantity: `${quantity}`,
  ...more,
});
const panel = (name, length, width, more = {}) => ({
  ...bar(name, length, 1, more),
  material: 'MDF',
  width: `${width}`,
});

function shop() {
  const { store } = memoryShop();
  addTube(store);
  const { id: material } = saveMaterial(store, { name: 'MDF', kind: 'panel', unit: 'mm' });
  saveStock(store, { material, length: 2800, width: 2070, buyable: true });
  return store;
}
async function cutOrder(lines) {
  const store = shop();
  const made = order(store, lines);
  postPlan(store, await draft(store, [made]));
  return { store, id: made.id };
}
const wanted = (store, id) => wantedLines(store, id).map(({ name, quantity }) => [name, quantity]);

test('a row inserted into a numbered list is the only part to cut', async () => {
  const numbered = (rows) => rows.map((row, at) => ({ ...row, mark: `${at + 1}` }));
  const rows = [bar('Post', 1400, 4), bar('Rail', 900, 3), bar('Brace', 700, 2), bar('Cap', 600, 2)];
  const store = shop();
  const made = order(store, numbered(rows));
  const list = numbered([bar('Latch', 200, 1), ...rows]);
  expect(likelyRevised(store, list)).toBe(made.id);
  postPlan(store, await draft(store, [made]));
  const { changes, relabel } = compareRevision(store, made.id, list);
  expect(changes.map(({ columns }) => columns.join())).toEqual(['', 'mark', 'mark', 'mark', 'mark']);
  expect(sum(relabel, ({ quantity }) => quantity)).toBe(11);
  applyRevision(store, made.id, list);
  expect([wanted(store, made.id), getOrder(store, made.id).surplus]).toEqual([[['Latch', 1]], []]);
});

test('two sides become left and right, need new labels, and can be spoiled and undone', async () => {
  const { store, id } = await cutOrder([bar('Side', 700, 2)]);
  const before = getOrder(store, id);
  const list = [bar('Side left', 700, 1), bar('Side right', 700, 1)];
  const { changes, relabel } = compareRevision(store, id, list);
  expect(changes.map(({ cut, reused }) => [cut, reused])).toEqual([
    [0, undefined],
    [0, 1],
  ]);
  expect(relabel.map(({ quantity, from, to }) => [quantity, from.name, to.name])).toEqual([
    [1, 'Side', 'Side left'],
    [1, 'Side', 'Side right'],
  ]);
  const revision = applyRevision(store, id, list);
  expect(getOrder(store, id)).toMatchObject({ state: 'done', surplus: [] });
  const spoiling = spoilParts(store, getOrder(store, id).lines[1].id, 1);
  expect(wanted(store, id)).toEqual([['Side right', 1]]);
  expectBalanced(store);
  undoOperation(store, spoiling);
  undoOperation(store, revision);
  expect(getOrder(store, id)).toEqual(before);
});

test('a panel serves turned only where the line may turn, and only with the same bands', async () => {
  const { store, id } = await cutOrder([panel('Shelf', 600, 400, { bandL1: 'x' })]);
  const lacks = (cells) => {
    const revision = applyRevision(store, id, [cells]);
    const count = wanted(store, id).length;
    undoOperation(store, revision);
    return count;
  };
  expect([
    lacks(panel('Shelf', 400, 600, { bandW1: 'x' })),
    lacks(panel('Shelf', 400, 600, { bandW1: 'x', rotate: 'no' })),
    lacks(panel('Shelf', 400, 600, { bandL1: 'x' })),
  ]).toEqual([0, 1, 1]);
});

test('a typed line takes an unwanted part, and gives it back when its size is corrected', async () => {
  const { store, id } = await cutOrder([bar('Post', 1400, 1), bar('Rail', 900, 1)]);
  applyRevision(store, id, [bar('Post', 1400, 1)]);
  const [line] = saveLines(store, id, { lines: [{ cells: bar('Tie', 900, 1) }] });
  expect([wanted(store, id), getOrder(store, id).surplus.length]).toEqual([[], 0]);
  saveLines(store, id, { lines: [{ id: line, cells: bar('Tie', 950, 1) }] });
  expect([wanted(store, id), getOrder(store, id).surplus.length]).toEqual([[['Tie', 1]], 1]);
});

test('a row that could not be read deletes no line, and a new due date is undone with the revision', () => {
  const store = shop();
  const { id } = order(store, [bar('Post', 1400, 1), bar('Rail', 900, 1), bar('Cap', 80, 1)]);
  const gone = (unread) =>
    compareRevision(store, id, [bar('Post', 1400, 1)], { unread }).changes.map(({ before }) => before.name);
  expect([gone([]), gone([{ name: 'rail' }]), gone([{}])]).toEqual([['Rail', 'Cap'], ['Cap'], []]);
  const revision = applyRevision(store, id, [], { unread: [{}], due: '2027-05-03' });
  expect(getOrder(store, id)).toMatchObject({ due: '2027-05-03', lineCount: 3 });
  undoOperation(store, revision);
  expect(getOrder(store, id).due).toBeNull();
});

test('after any chain of revisions, the next plan holds the wanted parts less those that exist or are released', async () => {
  const LENGTHS = [700, 900, 1400];
  const row = fc.tuple(
    fc.constantFrom('A', 'B', 'C'),
    fc.constantFrom(...LENGTHS),
    fc.integer({ min: 1, max: 3 }),
    fc.constantFrom('X', 'Y'),
  );
  const step = fc.tuple(
    fc.array(row, { minLength: 1, maxLength: 4 }),
    fc.constantFrom('cut', 'release', 'cut released', 'withdraw', 'spoil', 'undo', 'nothing'),
    fc.boolean(),
  );
  const count = (rows, length) =>
    sum(
      rows.filter((each) => each.length === length),
      ({ quantity }) => quantity,
    );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 5, maxLength: 8 }), async (steps) => {
      const store = shop();
      const made = order(store, [bar('A', 900, 2)]);
      const cut: { length: number; quantity: number }[] = [];
      const released: { plan: number; parts: typeof cut }[] = [];
      let ordered = [{ length: 900, quantity: 2 }];
      function check() {
        const { surplus } = getOrder(store, made.id);
        const unwanted = surplus.map(({ part, quantity }) => ({ length: part.length, quantity }));
        for (const length of LENGTHS) {
          const [wants, has] = [count(ordered, length), count(cut, length)];
          const coming = count(
            released.flatMap(({ parts }) => parts),
            length,
          );
          expect(count(wantedLines(store, made.id), length)).toBe(Math.max(0, wants - has - coming));
          expect(count(unwanted, length)).toBe(Math.max(0, has - wants));
        }
      }
      for (const [rows, action, isNumbered] of steps) {
        const list = rows.map(([name, length, quantity, assembly], at) =>
          bar(name, length, quantity, { assembly, ...(isNumbered && { mark: `${at + 1}` }) }),
        );
        const previewed = sum(compareRevision(store, made.id, list).changes, (change) => change.cut);
        const [before, revision] = [ordered, applyRevision(store, made.id, list)];
        ordered = rows.map(([, length, quantity]) => ({ length, quantity }));
        check();
        expect(previewed).toBeLessThanOrEqual(
          sum(getOrder(store, made.id).surplus, ({ quantity }) => quantity),
        );
        const parts = wantedLines(store, made.id);
        const spoilable = getOrder(store, made.id).lines.findLast((line) => line.cut > 0);
        if (action === 'undo') {
          undoOperation(store, revision);
          ordered = before;
        } else if (action === 'spoil' && spoilable) {
          spoilParts(store, spoilable.id, 1);
          cut.push({ length: spoilable.part.length, quantity: -1 });
        } else if ((action === 'cut' || action === 'release') && parts.length > 0) {
          const plan = await draft(store, [made]);
          releasePlan(store, plan);
          released.unshift({ plan, parts });
        }
        if (action === 'withdraw' && released.length > 0) withdrawPlan(store, released.shift().plan);
        if (action.startsWith('cut') && released.length > 0) {
          const next = released.shift();
          const booking = postPlan(store, next.plan);
          undoOperation(store, booking);
          postPlan(store, next.plan);
          cut.push(...next.parts);
        }
        check();
      }
      expectBalanced(store);
    }),
    { seed: 1, numRuns: 25 },
  );
});
