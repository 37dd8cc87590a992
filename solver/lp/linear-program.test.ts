import fc from 'fast-check';
import { beforeAll, expect, test } from 'vitest';
import { highs, loadHighs } from './highs.ts';
import { DenseSimplex } from './dense-simplex.ts';
import { HighsProgram, runModel } from './highs-program.ts';

beforeAll(loadHighs);

const ROWS = 6;
const never = { expired: false };
const small = (max) => fc.integer({ min: 0, max });
const column = fc
  .record({ cost: small(9), entries: fc.array(small(3), { minLength: ROWS, maxLength: ROWS }) })
  .map(({ cost, entries }) => {
    const rows = [...entries.keys()].filter((row) => entries[row] > 0);
    return { cost, rows, entries: rows.map((row) => entries[row]) };
  });
const change = fc.oneof(
  fc.record({ add: fc.array(column, { minLength: 1, maxLength: 4 }) }),
  fc.record({ row: small(ROWS - 1), least: fc.oneof(small(20), fc.constant(-Infinity)), width: small(5) }),
  fc.record({ bar: fc.nat(), barred: fc.boolean() }),
  fc.record({ prune: fc.constant(true) }),
);

test('the dense simplex and HiGHS agree through any series of changes', () => {
  fc.assert(
    fc.property(fc.array(change, { minLength: 10, maxLength: 40 }), (changes) => {
      const programs = [new DenseSimplex(ROWS), new HighsProgram(ROWS)];
      const slacks = [...Array(ROWS).keys()].flatMap((row) =>
        [1, -1].map((entry) => ({ cost: 50, rows: [row], entries: [entry] })),
      );
      let columns = [];
      let solutions = [];
      const reducedCost = ({ cost, rows, entries }, { duals }) =>
        rows.reduce((rest, row, k) => rest - entries[k] * duals[row], cost);
      for (const program of programs) {
        program.addColumns(slacks);
        for (let row = 0; row < ROWS; row++) program.setRowBounds(row, row, row);
      }
      for (const { add, row, least, width, bar, barred, prune } of changes) {
        const doomed = [...columns.keys()].filter(
          (at) => prune && solutions.every((s) => reducedCost(columns[at], s) > 1e-5),
        );
        for (const program of programs) {
          if (add) program.addColumns(add);
          if (row !== undefined) program.setRowBounds(row, least, Math.max(0, least) + width);
          if (bar !== undefined && columns.length > 0)
            program.setBarred(slacks.length + (bar % columns.length), barred);
          program.removeColumns(doomed.map((at) => slacks.length + at));
        }
        columns = [...columns.filter((_, at) => !doomed.includes(at)), ...(add ?? [])];
        solutions = programs.map((program) => program.solve(never));
        expect(solutions[0].objective).toBeCloseTo(solutions[1].objective, 5);
        const paid = [...slacks, ...columns].reduce(
          (total, { cost }, at) => total + cost * solutions[0].values[at],
          0,
        );
        expect(paid).toBeCloseTo(solutions[1].objective, 5);
      }
      for (const program of programs) program.dispose();
    }),
    { seed: 1, numRuns: 40 },
  );
});

test('a run that HiGHS gives up is no answer, and any other error is passed on', () => {
  const failing = (error) => ({
    run() {
      throw error;
    },
  });
  expect(runModel(failing(new (highs().errors.HighsError)('run failed', 'run')), {})).toBeUndefined();
  expect(() => runModel(failing(new RangeError('a callback failed')), {})).toThrow('a callback failed');
});
