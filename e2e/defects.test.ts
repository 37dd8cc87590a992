import { expect, onTestFinished, test } from 'vitest';
import { addMaterial, addOrder, draftOf } from './testing/cutting-shop.ts';
import { offcut, startApp } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

test('a defect is drawn on a new sheet, planned around, and found at the saw', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { page } = app;
  const { button, call, choose, faults, see, visit } = screenOf(() => app);
  const dialog = page.getByRole('dialog');
  const rack = async () => (await call('rack.list', {})).rows;
  await addMaterial(call, 'MDF', 'panel');
  const [{ id: stock }] = await call('stock.list', {});

  await visit('rack/stock');
  await choose('Mark a defect on one…');
  const box = await dialog.locator('.sketch').boundingBox();
  await page.mouse.move(box.x + box.width * 0.1, box.y + box.height * 0.2);
  await page.mouse.down();
  await page.mouse.move(box.x - 20, box.y - 20);
  await page.mouse.up();
  await button('Add a defect').click();
  const second = dialog.getByRole('group', { name: 'Defect 2' }).getByRole('textbox');
  for (const [at, size] of ['2700', '900', '60', '40'].entries()) await second.nth(at).fill(size);
  await button('Save').click();
  await see('Defect 2 reaches outside the piece.');
  await second.first().fill('2690');
  expect(await faults()).toEqual([]);
  await button('Save').click();
  await see('2690–2750 × 900–940');
  const [sheet] = await rack();
  expect(sheet).toMatchObject({
    id: 'L-0001',
    master: true,
    worth: 80,
    defects: [{ x: 0, y: 0 }, { x: 2690 }],
  });
  expect(Math.abs(sheet.defects[0].length - 275)).toBeLessThan(15);
  expect((await offcut(['rack', '--db', app.dbFile])).stdout).toMatch(/L-0001 \(new\).*900–940/);

  // With no sound sheet left, Buying asks for one only, and the plan takes the damaged one.
  await call('stock.count', { counts: [{ stock, onHand: 0 }] });
  const order = await addOrder(call, 'MDF', [['Top', '2000x1500', 2]]);
  const buying = await call('buying.get', { wait: true });
  expect(buying.stock).toMatchObject([{ stock, quantity: 1 }]);
  const plan = await draftOf(call, [order]);
  await call('plans.release', { id: plan.id });
  const { patterns } = plan.jobs[0].plan;
  expect(patterns.map((pattern) => pattern.stock).sort()).toEqual(['L-0001', `S${stock}`]);

  async function reportDamage(choice: string) {
    await visit(`plans/${plan.id}/saw`);
    await see('Pattern 1 of 2');
    if (patterns[0].stock !== 'L-0001') await button('Next pattern').click();
    await choose('This piece is damaged', 'Something went wrong');
    await dialog.getByRole('group', { name: 'Defect 3' }).waitFor();
    await dialog.getByRole('radio', { name: choice }).check();
  }
  await reportDamage('Keep the good part');
  const third = dialog.getByRole('group', { name: 'Defect 3' }).getByRole('textbox');
  for (const [at, size] of ['1300', '800', '100', '100'].entries()) await third.nth(at).fill(size);
  await dialog.getByLabel('Reason').fill('Dent');
  await dialog.getByRole('checkbox', { name: 'Keep 2730 × 876 mm' }).waitFor();
  expect(await faults()).toEqual([]);
  await button('Put on the rack').click();
  await see(/Now on the rack: .* The uncut parts are planned again\./);
  expect(await rack()).toContainEqual(expect.objectContaining({ length: 2730, width: 876 }));
  await button('Undo').last().click();
  await eventually(rack).toEqual([{ ...sheet, reservedBy: plan.id }]);

  await reportDamage('Scrap it');
  await dialog.getByLabel('Reason').fill('Water damage');
  await dialog.getByRole('button', { name: 'Scrap' }).click();
  await see('The piece is scrapped.');
  await visit('rack/history');
  await see('Water damage');

  // One bar is cut when the next one turns out to have a knot.
  await addMaterial(call, 'Oak', 'bar');
  const bars = await draftOf(call, [await addOrder(call, 'Oak', [['Rail', 2900, 6]])]);
  await call('plans.cut', { job: bars.jobs[0].id, pattern: 0, count: 1 });
  await visit(`plans/${bars.id}/saw`);
  await see('Pattern 1 of 1');
  await choose('This piece is damaged', 'Something went wrong');
  await dialog.getByLabel('From the marked end').fill('2950');
  await dialog.getByLabel('Length').fill('80');
  await dialog.getByRole('button', { name: 'Plan again' }).click();
  await see('The damaged piece is on the rack as');
  const [rest] = (await call('plans.wait', { id: Number(/plans\/(\d+)/.exec(page.url())[1]) })).jobs;
  expect(rest.job.parts).toMatchObject([{ quantity: 4 }]);
  expect(rest.job.stock[0]).toMatchObject({ quantity: 1, cost: 60, defects: [{ x: 2950, length: 80 }] });
  expect(app.errors).toEqual([]);
});
