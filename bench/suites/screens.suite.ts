// The waiting times of a planner, measured inside Chromium on the real application.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startApp, type App } from '../../e2e/testing/app.ts';
import { addMaterial, addOrder, draftOf } from '../../e2e/testing/cutting-shop.ts';
import { median, type Suite } from '../suite.ts';
import { fillBusyShop } from './busy-shop.ts';
import { fillLargeShop } from './ledger-shop.ts';

const REPEATS = 5;
const CELL = '[data-row="0"] input';
const ROW = '[role=grid] [role=gridcell]';

const TODAY: [string, string] = ['today', 'section tbody tr'];
const BUYING: [string, string] = ['buying', 'section tbody input'];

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
const WATCH_FRAMES = `window.longestFrame = 0; let before = ${FRAME};
  requestAnimationFrame(function watch(now) {
    window.longestFrame = Math.max(window.longestFrame, now - before);
    before = now;
    requestAnimationFrame(watch);
  });`;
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
const scroll = (app: App, list = '[role=grid]'): Promise<number[]> =>
  inPage(
    app,
    `const list = [...document.querySelectorAll('${list}')].at(-1), frames = [];
    for (let before = ${FRAME}; frames.length < 180; ) {
      list.scrollTop += 90;
      const now = ${FRAME};
      frames.push(now - before);
      before = now;
    }
    if (list.scrollTop < 180 * 80) throw new Error('the list did not scroll');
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

const framesOf = (times: number[]): Record<string, number> => ({
  ...spread(times),
  'of 180, over 25 ms': times.filter((time) => time > 25).length,
});

/** No two of the large parts share a bar or a sheet, so each has a pattern of its own. */
async function scrollLongPlan(app: App, kind: 'bar' | 'panel'): Promise<number[]> {
  const { large, small } = {
    bar: { large: (at: number) => 3001 + at, small: (at: number) => 300 + at / 4 },
    panel: { large: (at: number) => `${1400 + at}x1400`, small: (at: number) => `${300 + (at % 300)}x190` },
  }[kind];
  const lines = Array.from({ length: 2000 }, (_, at): [string, string | number, number] =>
    at < 1000 ? [`Large ${at}`, large(at), 1] : [`Small ${at}`, small(at), 3],
  );
  await addMaterial(app.call, kind, kind);
  const { id } = await draftOf(app.call, [await addOrder(app.call, kind, lines)], { seconds: 1 });
  await open(app, [`plans/${id}`, 'article']);
  return scroll(app, '[role=region][tabindex]');
}

/** From choosing a file to its preview, and from pressing Import to the message that it is in. */
async function importLongList(app: App): Promise<Record<string, Record<string, number>>> {
  const { page } = app;
  const rows = Array.from(
    { length: 100_000 },
    (_, at) => `Part ${at},${200 + (at % 2000)},2,Tube,${at >> 9}`,
  );
  const buffer = Buffer.from(['Name,Length,Quantity,Material,Order', ...rows].join('\n'));
  await open(app, ['orders', 'h1']);
  await page.keyboard.press('ControlOrMeta+i');
  const measure = async (act: () => Promise<unknown>, done: RegExp): Promise<Record<string, number>> => {
    await inPage(app, WATCH_FRAMES);
    const began = performance.now();
    await act();
    await page.getByText(done).first().waitFor();
    const ms = Math.round(performance.now() - began);
    return { ms, 'longest frame, ms': await inPage(app, 'return Math.round(window.longestFrame)') };
  };
  // As a path, since Playwright would otherwise build the file inside the page.
  const file = join(app.folder, 'list.csv');
  writeFileSync(file, buffer);
  return {
    'read and shown': await measure(
      () => page.locator('input[type=file]').setInputFiles(file),
      /Import 100,000/,
    ),
    stored: await measure(() => page.getByText(/Import 100,000/).click(), /Imported 100,000/),
  };
}

/** From stopping one service, through the start of the next, to the first screen with its data. The browser runs already. */
async function start(app: App): Promise<number> {
  const began = performance.now();
  await app.restart();
  await inPage(app, until(TODAY[1]));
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

/** The estimates are made first, as they would have been on an earlier day. Each opening follows a change to the shop. */
async function openTodayAndBuying(app: App): Promise<Record<string, Record<string, number>>> {
  const rows: Record<string, Record<string, number>> = {};
  const began = performance.now();
  await app.call('schedule.get', { wait: true });
  rows['all quick plans, in the background'] = spread([performance.now() - began]);
  rows['start, until Today is drawn'] = spread(await repeated(() => start(app)));
  let changes = 0;
  for (const [name, screen] of Object.entries({ Today: TODAY, Buying: BUYING }))
    rows[name] = spread(
      await repeated(async () => {
        await app.call('settings.update', { shopName: `Shop ${changes++}` });
        return open(app, screen);
      }),
    );
  return rows;
}

const suite: Suite = {
  name: 'screens',
  description:
    'Start, screen changes and scrolling in Chromium, with 50,000 leftovers and an order of 5,000 lines',
  async run(bench) {
    const starts: Record<string, Record<string, number>> = {};
    const frames: Record<string, Record<string, number>> = {};
    await using(undefined, async (app) => {
      await app.call('shop.loadExample', { language: 'en' });
      starts['example shop'] = spread(await repeated(() => start(app)));
      for (const kind of ['bar', 'panel'] as const)
        frames[`plan of 1,000 ${kind} patterns`] = framesOf(await scrollLongPlan(app, kind));
      bench.table('Importing 100,000 rows of CSV', await importLongList(app));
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

      for (const name of ['order of 5,000 lines', 'leftovers']) {
        await open(app, SCREENS[name]);
        frames[name] = framesOf(await scroll(app));
      }
      bench.table('Frames while scrolling', frames);
    });

    const busy = join(folder, 'busy.offcut');
    await fillBusyShop(busy);
    await using(busy, async (app) =>
      bench.table('500 open orders, 10 machines, five years of history', await openTodayAndBuying(app)),
    ).finally(() => rmSync(folder, { recursive: true }));
  },
};

export default suite;
