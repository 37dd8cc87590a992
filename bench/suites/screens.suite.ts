// What a planner waits for, measured inside Chromium on the real application.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startApp, type App } from '../../e2e/testing/app.ts';
import { median, type Suite } from '../suite.ts';
import { fillLargeShop } from './ledger-shop.ts';

const REPEATS = 5;
const CELL = '[data-row="0"] input';
const ROW = '[role=grid] [role=gridcell]';

/** Each screen's address, and something that is there only once its data is drawn. */
const SCREENS: Record<string, [place: string, drawn: string]> = {
  orders: ['orders/2', CELL],
  'order of 5,000 lines': ['orders/1', CELL],
  leftovers: ['rack', ROW],
  'a leftover and its family': ['rack?id=31415', 'aside ol'],
  'leftovers at a past period': ['rack?period=99', ROW],
  'new stock': ['rack/stock', 'tbody tr'],
  deliveries: ['rack/deliveries', ROW],
  history: ['rack/history', ROW],
  periods: ['periods', 'figure'],
  'periods of a material': ['periods/1', 'figure'],
  material: ['settings/materials', 'tbody tr'],
};

// These run in the page.
const FRAME = 'await new Promise(requestAnimationFrame)';
const until = (selector: string): string =>
  `while (!document.querySelector('${selector}')) ${FRAME}; ${FRAME};`;
const inPage = <Result>({ page }: App, body: string): Promise<Result> =>
  page.evaluate(`(async () => { ${body} })()`);

async function open(app: App, [place, drawn]: [string, string]): Promise<number> {
  await inPage(app, `location.hash = '#/stacks'; ${until('nav [aria-current][href$=stacks]')}`);
  await app.page.waitForTimeout(100);
  return inPage(
    app,
    `const began = performance.now(); location.hash = '#/${place}'; ${until(drawn)} return performance.now() - began;`,
  );
}

/** The time of each frame while the last list on the page scrolls by three rows a frame. */
const scroll = (app: App): Promise<number[]> =>
  inPage(
    app,
    `const list = [...document.querySelectorAll('[role=grid]')].at(-1), frames = [];
    for (let before = ${FRAME}; frames.length < 180; ) {
      list.scrollTop += 90;
      const now = ${FRAME};
      frames.push(now - before);
      before = now;
    }
    return frames;`,
  );

async function repeated(measure: () => Promise<number>): Promise<number[]> {
  const times: number[] = [];
  while (times.length < REPEATS) times.push(await measure());
  return times;
}

const spread = (times: number[]): Record<string, number> => ({
  'median ms': Math.round(median(times)),
  'slowest ms': Math.round(Math.max(...times)),
});

/** From stopping one service, through the start of the next, to a cell that takes keys. The browser runs already. */
async function start(app: App): Promise<number> {
  const began = performance.now();
  await app.restart();
  await inPage(app, until(CELL));
  return performance.now() - began;
}

async function saveCell(app: App): Promise<number> {
  await app.page.keyboard.type('Post');
  const began = performance.now();
  await app.page.keyboard.press('Enter');
  await app.page.getByText('Saved', { exact: true }).waitFor();
  return performance.now() - began;
}

async function using(dbFile: string | undefined, work: (app: App) => Promise<void>): Promise<void> {
  const app = await startApp({ dbFile });
  await work(app).finally(() => app.close());
}

const suite: Suite = {
  name: 'screens',
  description:
    'Start, screen changes and scrolling in Chromium, with 50,000 leftovers and an order of 5,000 lines',
  async run(bench) {
    const starts: Record<string, Record<string, number>> = {};
    await using(undefined, async (app) => {
      await app.call('shop.loadExample', { language: 'en' });
      starts['example shop'] = spread(await repeated(() => start(app)));
    });

    const folder = mkdtempSync(join(tmpdir(), 'offcut-screens-'));
    const file = join(folder, 'shop.offcut');
    fillLargeShop(file);
    await using(file, async (app) => {
      starts['large shop'] = spread(await repeated(() => start(app)));
      bench.table('Ready for input', starts);

      const screens: Record<string, Record<string, number>> = {};
      for (const [name, screen] of Object.entries(SCREENS))
        screens[name] = spread(await repeated(() => open(app, screen)));
      await open(app, SCREENS['order of 5,000 lines']);
      await app.page.locator('[data-row="0"][data-column="1"]').click();
      screens['a cell saved among 5,000 lines'] = spread(await repeated(() => saveCell(app)));
      bench.table('Screens of the large shop, until drawn', screens);

      const frames: Record<string, Record<string, number>> = {};
      for (const name of ['order of 5,000 lines', 'leftovers']) {
        await open(app, SCREENS[name]);
        const times = await scroll(app);
        frames[name] = { ...spread(times), 'of 180, over 25 ms': times.filter((time) => time > 25).length };
      }
      bench.table('Frames while scrolling', frames);
    }).finally(() => rmSync(folder, { recursive: true }));
  },
};

export default suite;
