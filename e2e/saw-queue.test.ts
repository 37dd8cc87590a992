import { expect, onTestFinished, test } from 'vitest';
import { addMaterial, addOrder, draftOf } from './testing/cutting-shop.ts';
import { startApp } from './testing/index.ts';
import { eventually, screenOf } from './testing/screen.ts';

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString().slice(0, 10);

test('an operator works through a queue, past work that waits, with the same heat in hand', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { page } = app;
  const { button, call, faults, see, visit } = screenOf(() => app);
  const { id: machine } = await call('machines.save', { name: 'Band saw', kind: 'bar', rules: { kerf: 2 } });
  async function addBars(name: string, size: object): Promise<number> {
    const { id: material } = await call('materials.save', { name, kind: 'bar', unit: 'mm', machine });
    return (await call('stock.save', { material, length: 6000, cost: 60, buyable: true, ...size })).id;
  }
  const stock = await addBars('Tube', { onHand: 3, lot: 'H1' });
  await call('deliveries.receive', { stock, quantity: 3, lot: 'H2' });
  await addBars('Flat', { leadDays: 10 });
  await addBars('Angle', { onHand: 3 });
  const orderOf = (name: string, days: number) =>
    addOrder(call, name, [['Post', 5000, 1]], { due: inDays(days) });
  const first = await draftOf(call, [await orderOf('Tube', 3), await orderOf('Angle', 3)]);
  const jobOf = (name: string) =>
    first.jobs.find((job: { material: { name: string } }) => job.material.name === name).id;
  await call('plans.release', { id: first.id, jobs: [jobOf('Tube')] });
  for (const [name, days] of [
    ['Flat', 4],
    ['Tube', 5],
  ] as const)
    await call('plans.release', { id: (await draftOf(call, [await orderOf(name, days)])).id });

  await visit(`plans/${first.id}/saw?job=${jobOf('Angle')}`);
  await see('Not released yet');
  expect(await button('Bar is cut').count()).toBe(0);

  await visit('today');
  await button('At the saw').click();
  await see('1 of 3 in the queue');
  await button('H2').click();
  await button('Bar is cut').click();
  await see('This material is done');
  expect(await faults()).toEqual([]);
  await button('Next: Tube').click();
  await see('Plan 3 at the saw');
  await eventually(() => page.getByLabel('Lot or heat').inputValue()).toBe('H2');
  await button('Bar is cut').click();
  await see('1 more in the queue');
  expect((await call('plans.get', { id: 3 })).jobs[0].draws).toMatchObject([
    { lot: 'H2', lotAssumed: false },
  ]);
  expect(await button(/^Next: /).count()).toBe(0);

  await page.getByLabel('Work in the queue').selectOption({ index: 1 });
  await see('Waits until');
  await button('The stock is here').click();
  await button('Bar is cut').click();
  await see('The queue is empty');
  expect((await call('stock.lots')).owed).toMatchObject([{ quantity: 1 }]);
  expect(app.errors).toEqual([]);
});

test('a finished plan names the coil that was slit for a size, with its weight', async () => {
  const app = await startApp();
  onTestFinished(() => app.close());
  const { button, call, see, visit } = screenOf(() => app);
  await addMaterial(call, 'DX51', 'coil');
  const { id } = await draftOf(call, [await addOrder(call, 'DX51', [['Strip', 300, 3]])]);
  await visit(`plans/${id}/saw`);
  await app.page.getByLabel('Number of the coil').fill('K-77');
  await button('Scale weights…').click();
  await app.page.keyboard.type('11800');
  await button('Book as slit').click();
  await see('The plan is done');
  await button('Back to the plan').click();
  expect(await app.page.getByRole('article', { name: 'Pattern 1' }).innerText()).toMatch(
    /Coil K-77.*11,800 kg/s,
  );
  await button('Print').click();
  await app.page.getByRole('dialog').getByText('Coil K-77 · 1200 mm · 11,800 kg').waitFor();
  expect(app.errors).toEqual([]);
});
