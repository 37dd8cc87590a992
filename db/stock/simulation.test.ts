// The seeded simulation. For a longer search: SIMULATION_RUNS=500 SIMULATION_SEED=1 npx vitest run db/stock/simulation
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { closePeriod, openPeriod } from '../periods/periods.ts';
import { expectSound, Model, periodAsItStands, shopAsItStands } from '../testing/simulation/model.ts';
import { anySteps, simulatedShop, STEP_NAMES } from '../testing/simulation/run.ts';
import { COIL, TUBE } from '../testing/simulation/steps.ts';
import { undoOperation } from '../undo/undo.ts';

const { SIMULATION_SEED: seed = 7, SIMULATION_RUNS: runs = 10 } = process.env;

/** Edits to the catalogue and corrections are made again, not undone. `replan` also makes a draft. */
const NOT_UNDONE = /^(undo|replan|useUp|resize|reweigh|correct|retire|move|weigh$)/;

/** Tries something out, and leaves the shop as it was. */
function tryOut(store, work) {
  store.run('SAVEPOINT trial');
  try {
    return work();
  } finally {
    store.database.exec('ROLLBACK TO trial; RELEASE trial');
  }
}

async function simulate(only, steps, succeeded) {
  const { store, take } = simulatedShop(only);
  const model = new Model();
  const closed = new Map();
  const lastOperation = () => store.number("SELECT max(id) FROM operations WHERE kind <> 'correction'");
  for (const step of steps) {
    const [name] = step;
    const [before, previous, { id: period }] = [shopAsItStands(store), lastOperation(), openPeriod(store)];
    const effect = await take(step);
    if (!effect) continue;
    succeeded.add(name);
    const operation = lastOperation();
    if (operation > previous) model.follow(operation, effect);
    model.expectToMatch(store);
    expectSound(store);
    if (name === 'close') closed.set(period, periodAsItStands(store, period));
    if (operation === previous || NOT_UNDONE.test(name)) continue;
    tryOut(store, () => {
      if (step[2] % 2) closePeriod(store, period);
      undoOperation(store, operation);
      // A discarded plan comes back as a draft, which reserves nothing.
      if (name !== 'discard') expect(shopAsItStands(store)).toEqual(before);
    });
  }
  for (const [period, then] of closed) expect(periodAsItStands(store, period)).toEqual(then);
  expect(store.all('PRAGMA foreign_key_check')).toEqual([]);
  store.close();
}

test('whatever a planner does, pieces, kilograms, money and lots add up, undo restores, and closed periods stand', async () => {
  const succeeded = new Set();
  for (const only of [undefined, TUBE, COIL])
    await fc.assert(
      fc.asyncProperty(anySteps, (steps) => simulate(only, steps, succeeded)),
      { seed: Number(seed) + (only ?? 0), numRuns: Number(runs) },
    );
  expect([...succeeded].sort()).toEqual(STEP_NAMES.toSorted());
}, 600_000);
