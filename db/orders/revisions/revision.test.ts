import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../solver/model/input-error.ts';
import { sum } from '../../../solver/model/size.ts';
import { postPlan } from '../../plans/posting/cut.ts';
import { releasePlan, withdrawPlan } from '../../plans/release.ts';
import { getPlan } from '../../plans/view.ts';
import { searchRack } from '../../stock/rack.ts';
import { addTube, draft, expectBalanced, memoryShop, order } from '../../testing/shop.ts';
import { undoOperation } from '../../undo/undo.ts';
import { saveLines } from '../lines.ts';
import { getOrder } from '../orders.ts';
import { applyRevision, compareRevision, likelyRevised } from './revision.ts';
import { clearSurplus } from './surplus.ts';
import { wantedLines } from '../wanted.ts';

const line = (name, length, quantity, more = {}) => ({
  material: 'Tube',
  name,
  length: `${length}`,
  quantity: `${quantity}`,
  ...more,
});
const GATE = [line('Post', 1450, 4), line('Rail', 900, 6), line('Brace', 700, 2), line('Cap', 600, 3)];
const REVISED = [line('Rail', 950, 6), line('post', '1.45 m', 3), line('Cap', 600, 3), line('Latch', 200, 1)];

function shopWith(lines) {
  const { store } = memoryShop();
  addTube(store);
  return { store, gate: order(store, lines) };
}
const wanted = (store, { id }) =>
  wantedLines(store, id).map(({ name, length, quantity }) => [name, length, quantity]);

test('a revision keeps what was cut in the books, and asks again for what has another size', async () => {
  const { store, gate } = shopWith(GATE);
  postPlan(store, await draft(store, [gate]));
  const before = getOrder(store, gate.id);
  expect(compareRevision(store, gate.id, REVISED)).toMatchObject({
    unchanged: 1,
    changes: [
      { type: 'changed', number: 2, columns: ['length'], again: true, cut: 6 },
      { type: 'changed', number: 1, columns: ['name', 'quantity'], again: false, cut: 1 },
      { type: 'new' },
      { type: 'gone', number: 3, cut: 2 },
    ],
  });
  const revision = applyRevision(store, gate.id, REVISED);
  expect(wanted(store, gate)).toEqual([
    ['Rail', 950, 6],
    ['Latch', 200, 1],
  ]);
  const { surplus, parts, done } = getOrder(store, gate.id);
  expect([parts, done, surplus.map(({ part, quantity }) => [part.length, quantity])]).toEqual([
    13,
    6,
    [
      [1450, 1],
      [900, 6],
      [700, 2],
    ],
  ]);

  const onRack = () => searchRack(store, {}).total;
  const had = onRack();
  const cleared = clearSurplus(
    store,
    surplus.map(({ line }, at) => ({ line, to: at === 2 ? 'scrap' : 'rack' })),
  );
  expect([onRack() - had, getOrder(store, gate.id).surplus]).toEqual([7, []]);
  expect(store.number('SELECT total(parts) FROM totals')).toBe(3 * 1450 + 3 * 600);
  expectBalanced(store);

  undoOperation(store, cleared.operation);
  undoOperation(store, revision);
  expect([onRack(), getOrder(store, gate.id)]).toEqual([had, before]);
  expectBalanced(store);
});

test('a released plan says what changed under it, and what it still cuts is listed', async () => {
  const { store, gate } = shopWith(GATE);
  const plan = await draft(store, [gate]);
  releasePlan(store, plan);
  applyRevision(store, gate.id, REVISED);
  expect(getPlan(store, plan).changes).toHaveLength(3);
  postPlan(store, plan);
  expect(getOrder(store, gate.id).surplus.map(({ quantity }) => quantity)).toEqual([1, 6, 2]);
});

test('a released plan says once that its order was numbered anew', async () => {
  const numbered = (lines) => lines.map((cells, at) => ({ ...cells, mark: `${at + 1}` }));
  const { store, gate } = shopWith(numbered(GATE));
  const plan = await draft(store, [gate]);
  releasePlan(store, plan);
  applyRevision(store, gate.id, numbered([...GATE, line('Latch', 200, 1)]));
  expect(getPlan(store, plan).changes).toEqual([]);
  applyRevision(store, gate.id, numbered([line('Latch', 200, 1), ...GATE]));
  expect(getPlan(store, plan).changes.map(({ en }) => en)).toEqual([
    expect.stringMatching(/^Marks of order/),
  ]);
});

test('a wrong cell does not cost a line its cut parts, and a revision is not undone over later work', async () => {
  const { store, gate } = shopWith(GATE);
  postPlan(store, await draft(store, [gate]));
  expect(() => store.write(() => applyRevision(store, gate.id, [line('Post', '14x0', 4)]))).toThrow(
    /Line 1.*14x0/,
  );
  const revision = applyRevision(store, gate.id, REVISED);
  const undo = () => store.write(() => undoOperation(store, revision));
  const booking = postPlan(store, await draft(store, [gate]));
  expect(undo).toThrow(/since been released or cut/);
  undoOperation(store, booking);
  saveLines(store, gate.id, { lines: [{ cells: line('Hinge', 80, 2) }] });
  expect(undo).toThrow(/edited since/);
});

test('lines match by mark, or by name and assembly, and keep the cells that the list lacks', () => {
  const { store, gate } = shopWith([
    line('Side', 700, 2, { assembly: 'A', note: 'Sand it' }),
    line('Side', 800, 2, { assembly: 'B' }),
    line('Beam', 900, 1, { mark: 'B1' }),
    line('Beam', 950, 1, { mark: 'B2' }),
  ]);
  const list = [
    line('Side', 700, 2, { assembly: 'B' }),
    line('Side', 710, 2, { assembly: 'A' }),
    line('Lintel', 905, 1, { mark: 'b1' }),
    line('Beam', 990, 1, { mark: 'B3' }),
  ];
  const fates = (options?) =>
    compareRevision(store, gate.id, list, options).changes.map(
      ({ type, number }) => `${type} ${number ?? ''}`,
    );
  expect(fates()).toEqual(['changed 2', 'changed 1', 'changed 3', 'new ', 'gone 4']);
  expect(fates({ keepOthers: true })).toEqual(['changed 1', 'changed 2', 'changed 3', 'new ']);
  applyRevision(store, gate.id, list);
  expect(getOrder(store, gate.id).lines[1].cells).toMatchObject({ length: '710', note: 'Sand it' });
});

test('a list is taken for a revision of the order that it resembles, not of one with the same names', () => {
  const { store, gate } = shopWith(GATE);
  const other = GATE.map((cells) => ({ ...cells, length: `1${cells.length}` }));
  expect([likelyRevised(store, REVISED), likelyRevised(store, other)]).toEqual([gate.id, undefined]);
});

test('any revision leaves just the list, changes nothing a second time, and can be undone', () => {
  const { store } = shopWith([]);
  const list = fc.array(
    fc.tuple(fc.constantFrom('A', 'B', 'C'), fc.constantFrom(100, 200, 300), fc.integer({ min: 1, max: 2 })),
    { minLength: 1, maxLength: 6 },
  );
  fc.assert(
    fc.property(list, list, (first, second) => {
      const [old, revised] = [first, second].map((rows) => rows.map((row) => line(...row)));
      const made = order(store, old);
      const before = getOrder(store, made.id);
      const revision = applyRevision(store, made.id, revised);
      expect(wanted(store, made)).toEqual(second);
      expect(compareRevision(store, made.id, revised).changes).toEqual([]);
      undoOperation(store, revision);
      expect(getOrder(store, made.id)).toEqual(before);
    }),
    { seed: 1, numRuns: 60 },
  );
});

test('whatever is revised, cut, put away or undone, the lines hold just the parts that the books count', async () => {
  const list = fc.array(
    fc.tuple(fc.constantFrom('A', 'B'), fc.constantFrom(900, 1400), fc.integer({ min: 1, max: 3 })),
    { minLength: 1, maxLength: 3 },
  );
  const step = fc.tuple(
    fc.constantFrom('revise', 'release', 'book', 'withdraw', 'rack', 'scrap', 'undo'),
    list,
    fc.nat(3),
  );
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 16 }), async (steps) => {
      const { store, gate } = shopWith([line('A', 900, 2)]);
      const last = (sql, back = 0) => store.column(`${sql} ORDER BY id DESC`).at(back) ?? 0;
      for (const [action, rows, back] of steps) {
        const isCutting = action === 'release' || action === 'book';
        if (isCutting && wanted(store, gate).length > 0) await draft(store, [gate]);
        const plan = last("SELECT id FROM plans WHERE state <> 'done'");
        const clear = () =>
          clearSurplus(
            store,
            getOrder(store, gate.id).surplus.map(({ line }) => ({ line, to: action })),
          );
        try {
          store.write(() =>
            ({
              revise: () =>
                applyRevision(
                  store,
                  gate.id,
                  rows.map((row) => line(...row)),
                ),
              release: () => releasePlan(store, plan),
              book: () => postPlan(store, plan),
              withdraw: () => withdrawPlan(store, plan),
              undo: () =>
                undoOperation(
                  store,
                  last("SELECT id FROM operations WHERE kind NOT IN ('undo', 'stock')", back),
                ),
              rack: clear,
              scrap: clear,
            })[action](),
          );
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
        const { lines, surplus } = getOrder(store, gate.id);
        const held = [
          ...lines.map(({ part, done }) => [part, done]),
          ...surplus.map(({ part, quantity }) => [part, quantity]),
        ];
        expect(sum(held, ([part, count]) => part.length * count)).toBe(
          store.number('SELECT total(parts) FROM totals'),
        );
      }
      expectBalanced(store);
    }),
    { seed: 1, numRuns: 12 },
  );
});
