// What an operator and a customer get on paper when the shop has changed under a plan.
import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { hasPoppler, pagesOf } from '../renderer/print/testing/pdf.ts';
import { startApp, type App } from './testing/app.ts';
import { screenOf } from './testing/screen.ts';

describe.skipIf(!hasPoppler)('pages of a shop that changes', () => {
  let app: App;
  const { button, call, choose, see, visit } = screenOf(() => app);
  const dialog = () => app.page.getByRole('dialog');
  const select = (label: string, option: string) =>
    dialog().getByLabel(label, { exact: true }).selectOption({ label: option });
  async function printed(): Promise<string[]> {
    await dialog().locator('svg text').first().waitFor();
    return pagesOf(await app.page.pdf({ preferCSSPageSize: true })).map(({ text }) => text);
  }

  let saw, first, plan;
  beforeAll(async () => {
    app = await startApp();
    await call('settings.update', { shopName: 'Sash works', shopAddress: '1 Mill Lane, Leeds' });
    saw = await call('machines.save', { name: 'Twin', kind: 'bar', rules: { kerf: 4 }, doubleMitre: true });
    const section = { shape: 'other', height: 60 };
    const sash = await call('materials.save', {
      name: 'Sash',
      kind: 'bar',
      unit: 'mm',
      machine: saw.id,
      section,
      turns: [],
      leftovers: { min: 500 },
      horizon: { early: 0 },
    });
    await call('stock.save', { material: sash.id, length: 6500, cost: 40, onHand: 20, buyable: false });
    const mitred = { material: 'Sash', quantity: '3', angle1: '45', angle2: '-45' };
    first = await call('orders.create', {
      reference: 'W1',
      lines: [
        { ...mitred, mark: 'S1', name: 'Stile\u0007 \u202eleft', length: '1200', oversize: '2' },
        { ...mitred, name: 'Glazing bar', length: '400', hold: 'yes' },
        { ...mitred, name: 'Mullion', length: 'long' },
        { ...mitred, name: 'Ridge', length: '9000' },
      ],
    });
    const second = await call('orders.create', {
      reference: 'W2',
      lines: [
        { ...mitred, mark: 'S1', name: 'Rail', length: '600' },
        {
          ...mitred,
          name: 'Sill',
          length: '3000',
          due: new Date(Date.now() + 20 * 864e5).toISOString().slice(0, 10),
        },
      ],
    });
    plan = await call('plans.start', { orders: [first.id, second.id], lookAhead: true, seconds: 1 });
    await call('plans.wait', { id: plan.id });
  });
  afterAll(() => app.close());

  test('a quote marks what it does not price, and refuses a wrong mark-up', async () => {
    await visit(`orders/${first.id}`);
    await choose('Quote');
    await see('Total');
    await dialog().getByLabel('Mark-up', { exact: true }).fill('lots');
    await button('Keep this quote').click();
    expect((await call('quotes.get', { order: first.id })).kept).toBeUndefined();
    await dialog().getByLabel('Mark-up', { exact: true }).fill('20');
    await dialog().getByRole('button', { name: 'Print' }).click();
    const [page] = await printed();
    expect(page).toMatch(
      /Sash works · 1 Mill Lane, Leeds.*does not include what is marked NOT PRICED.*Total of what is priced/,
    );
    expect(page).toMatch(
      /Stile left Sash 1200 mm ends \/ 45° 45° \\ 3 Glazing.*NOT PRICED \(on hold\) Mullion Sash NOT PRICED Ridge.*3 NOT PRICED/,
    );
    expect((await call('quotes.get', { order: first.id })).kept.markUp).toBe(0.2);
  });

  test('sheets, labels and drawings hold the released work and its warnings', async () => {
    await call('plans.release', { id: plan.id });
    await call('machines.save', { ...saw, rules: { kerf: 5 } });
    await visit(`plans/${plan.id}`);
    await app.page.reload();
    const download = app.page.waitForEvent('download');
    await choose('Drawings (SVG)', 'Export');
    const svg = readFileSync(await (await download).path(), 'utf8');
    const read = (text: string) =>
      new DOMParser().parseFromString(text, 'image/svg+xml').documentElement.textContent;
    expect(await app.page.evaluate(read, svg)).toMatch(/^(?!.*error on line).*Stile +left.*MACHINE CHANGED/s);

    await button('Print').click();
    const sheet = (await printed()).join(' ');
    expect(sheet).toMatch(
      /Later periods are not included.*kerf of 4 mm.*now has 5 mm.*Glazing bar.*Mullion.*Ridge.*Cuts 6/,
    );
    expect(sheet.match(/(1202|600) \/ 45° 45° \\ S1 #W[12]/g)).toHaveLength(6);
    expect(sheet).not.toMatch(/Sill|Waste \//);

    await select('What to print', 'Compact cut sheet');
    await dialog().getByLabel('Forecast').check();
    const forecast = await printed();
    for (const page of forecast) expect(page).toMatch(/FORECAST · MACHINE CHANGED Page/);
    expect(forecast.join(' ')).toMatch(/1 × 6500 mm Period 1.*S1 #W1: 1202.*Sill/);

    await select('What to print', 'Part labels');
    const [labels] = await printed();
    expect(labels.match(/MACHINE CHANGED S1 #W\d/g)).toHaveLength(6);
    expect(labels).toContain('cut 1202 mm finished 1200 mm');
    await dialog().getByLabel('Test page').check();
    await dialog().getByLabel('Move down').fill('-1.5');
    await app.page.keyboard.press('Tab');
    expect((await printed())[0].match(/Moved 0 mm right, -1.5 mm down/g)).toHaveLength(21);
    expect(app.errors).toEqual([]);
  });
});
