import type { Locator } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { addMaterial, addOrder, draftOf } from './testing/cutting-shop.ts';
import { startApp, type App } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

let app: App;
const { button, call, faults, press, see, visit } = screenOf(() => app);

beforeAll(async () => void (app = await startApp()));
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

const editor = () => app.page.getByRole('dialog');

/** Opens the editor on a new plan. The answer reads its patterns as they are stored, each as its parts in order. */
async function open(order: number) {
  const { id } = await draftOf(call, [order]);
  await visit(`plans/${id}`);
  await app.page.getByRole('heading', { name: `Plan ${id}` }).waitFor();
  await app.page.locator('article [data-piece="0"]').first().click();
  await editor().locator('[role=application]:focus').waitFor();
  const stored = async () => {
    const [{ job, plan }] = (await call('plans.get', { id })).jobs;
    const nameOf = ({ part, rotated }) =>
      job.parts.find((other) => other.id === part).name + (rotated ? ' turned' : '');
    return plan.patterns.map(({ count, pieces }) => `${count} × ${pieces.map(nameOf).join(', ')}`);
  };
  return { id, stored };
}

async function moveTo(target: Locator): Promise<void> {
  const { x, y, width, height } = (await target.boundingBox())!;
  await app.page.mouse.move(x + width / 2, y + height / 2, { steps: 3 });
}

/** Places light up only once the drag has begun. */
async function drag(from: Locator, to: Locator, meanwhile?: () => Promise<unknown>): Promise<void> {
  await editor().locator('[aria-busy=false]').waitFor();
  await moveTo(from);
  await app.page.mouse.down();
  await moveTo(editor().getByRole('heading', { name: /^Lay out .* by hand$/ }));
  await moveTo(to);
  await meanwhile?.();
  await app.page.mouse.up();
}

const part = (name: string) => editor().locator('[data-piece]', { hasText: name }).first();

test('on a sheet, parts are dragged, swapped, turned and put aside, and a matched set moves whole', async () => {
  await addMaterial(call, 'Oak', 'panel', { grain: true, leftovers: { min: 300, gather: true } });
  const fronts = { assembly: 'Chest', set: 'Fronts', setAlong: 'width' };
  const { id, stored } = await open(
    await addOrder(call, 'Oak', [
      ['Top', '2000x600', 1],
      ['Shelf', '700x590', 1, { rotate: 'yes' }],
      ['Upper', '900x150', 1, fronts],
      ['Lower', '900x250', 1, fronts],
    ]),
  );
  const [{ job }] = (await call('plans.get', { id })).jobs;
  const set = job.parts.find(({ name }) => name !== 'Top' && name !== 'Shelf').name;
  expect(await stored()).toEqual([`1 × Top, Shelf, ${set}`]);

  await drag(editor().locator('[data-strip="1"]'), editor().locator('[data-place=strip]'));
  await eventually(stored).toEqual([`1 × ${set}, Top, Shelf`]);
  await drag(part('Shelf'), editor().locator('[data-place=room]').first(), () => press('r'));
  await eventually(stored).toEqual([`1 × ${set}, Shelf turned, Top`]);
  await drag(part('Lower'), part('Shelf'), () => see('Swap with Shelf on pattern 1.'));
  await eventually(stored).toEqual([`1 × Shelf turned, ${set}, Top`]);

  await drag(part('Upper'), editor().locator('[data-target=tray]'));
  await eventually(stored).toEqual(['1 × Shelf turned, Top']);
  await expect(call('plans.release', { id })).rejects.toThrow(/tray/);
  expect(await faults()).toEqual([]);
  await drag(editor().locator('[data-part]'), editor().locator('[data-target^=stock]'));
  await eventually(stored).toEqual(['1 × Shelf turned, Top', `1 × ${set}`]);
  await see(/^2 sheets · /);

  await drag(part('Top'), editor().getByRole('heading', { name: /^Lay out .* by hand$/ }));
  await press('ControlOrMeta+z');
  await press('ControlOrMeta+z');
  await eventually(stored).toEqual([`1 × Shelf turned, ${set}, Top`]);
  await button('Done').click();
  await call('plans.release', { id });
});

test('bars are laid out by keys alone, and a refusal says why until the next step', async () => {
  await addMaterial(call, 'Tube', 'bar');
  const { stored } = await open(
    await addOrder(call, 'Tube', [
      ['Post', 3500, 3],
      ['Brace', 2000, 3],
    ]),
  );
  const keys = async (...all: string[]) => {
    for (const key of all) await press(key);
  };
  await keys('r');
  await see('Post cannot lie any other way.');
  await keys('ArrowRight', 'Enter', 'ArrowRight');
  await see('Put it on pattern 1, in place 1.');
  await keys('Enter');
  await eventually(stored).toEqual(['3 × Brace, Post']);

  await keys('Delete', 'Enter', 'ArrowRight');
  await see('Swap with Post on pattern 1.');
  await keys('Escape');
  await see(/^Brace, .* not on a pattern/);
  expect(await stored()).toEqual(['2 × Brace, Post', '1 × Post']);
  await keys('Enter', 'ArrowRight', 'PageDown', 'ArrowRight', 'Enter');
  await eventually(stored).toEqual(['3 × Brace, Post']);
  await keys('Escape');
  await see('No plan is cheaper');
});
