// Layouts by hand on a large plan, measured inside Chromium on the real application.
import { startApp, type App } from '../../e2e/testing/app.ts';
import { addMaterial, addOrder, draftOf } from '../../e2e/testing/cutting-shop.ts';
import { Random } from '../../solver/engine/search/random.ts';
import { mean, median, type Suite } from '../suite.ts';
import { drawCabinets } from './panels-jobs.ts';

/** This many kinds of part fill a little over 100 sheets or bars. */
const KINDS = { panel: 580, bar: 480 };
const DRAGS = 3;

// This runs in the page. It presses the smallest part in view, and moves the pointer once a frame.
const DRAG = `(async () => {
  const frame = () => new Promise(requestAnimationFrame);
  const list = document.querySelector('dialog [role=application]');
  list.scrollTop = 0;
  await frame(); await frame();
  const view = list.getBoundingClientRect();
  const send = (type, clientX, clientY) =>
    document.elementFromPoint(clientX, clientY).dispatchEvent(new PointerEvent(type, { clientX, clientY, bubbles: true }));
  const [box] = [...list.querySelectorAll('[data-piece]')]
    .map((piece) => piece.getBoundingClientRect())
    .filter(({ bottom }) => bottom < view.bottom)
    .sort((a, b) => a.width * a.height - b.width * b.height);
  const began = performance.now();
  send('pointerdown', box.x + box.width / 2, box.y + box.height / 2);
  send('pointermove', view.x + view.width / 2, view.y + view.height / 2);
  while (!document.querySelector('[data-target^=stock]')) await frame();
  const lit = performance.now() - began;

  const frames = async (yAt) => {
    const times = [];
    for (let before = await frame(); times.length < 180; ) {
      send('pointermove', view.x + view.width * (0.5 + 0.45 * Math.sin(times.length / 17)), yAt(times.length));
      const now = await frame();
      times.push(now - before);
      before = now;
    }
    return times;
  };
  const moving = await frames((at) => view.y + view.height * (0.5 + 0.3 * Math.cos(at / 11)));
  const scrolling = await frames(() => view.bottom - 2);

  const onTray = () => document.querySelector('[data-target=tray]').textContent;
  const [tray, before, dropped] = [document.querySelector('[data-target=tray]').getBoundingClientRect(), onTray(), performance.now()];
  send('pointerup', tray.x + 5, tray.y + 5);
  while (onTray() === before) await frame();
  await frame();
  return { lit, moving, scrolling, stored: performance.now() - dropped };
})()`;

interface Drag {
  lit: number;
  moving: number[];
  scrolling: number[];
  stored: number;
}

async function dragOnLargePlan(
  { call, page, url }: App,
  kind: 'bar' | 'panel',
): Promise<Record<string, number>> {
  const { parts } = drawCabinets(new Random(1), KINDS[kind], 5);
  await addMaterial(call, kind, kind);
  const lines = parts.map(({ id, length, width, quantity }): [string, string, number] => [
    id,
    kind === 'bar' ? `${length}` : `${length}x${width}`,
    quantity,
  ]);
  const { id, jobs } = await draftOf(call, [await addOrder(call, kind, lines)], { seconds: 1 });
  await page.goto(`${url}#/plans/${id}`);
  await page.getByRole('heading', { name: `Plan ${id}` }).waitFor();
  await page.locator('article [data-piece="0"]').first().click();
  await page.locator('[role=application]:focus').waitFor();
  const drags: Drag[] = [];
  while (drags.length < DRAGS) drags.push(await page.evaluate<Drag>(DRAG));
  await page.keyboard.press('Escape');
  const [moving, scrolling] = [drags.flatMap((drag) => drag.moving), drags.flatMap((drag) => drag.scrolling)];
  return {
    patterns: jobs[0].plan.patterns.length,
    'until lit, ms': median(drags.map(({ lit }) => lit)),
    'frames/s': 1000 / mean(moving),
    'while scrolling': 1000 / mean(scrolling),
    'longest frame, ms': Math.max(...moving, ...scrolling),
    'drop until drawn, ms': median(drags.map(({ stored }) => stored)),
  };
}

export default {
  name: 'layout',
  description: 'Dragging a part in Chromium, on plans of about 100 different sheets and bars',
  async run(bench) {
    const app = await startApp();
    try {
      bench.table('A part dragged by hand', {
        sheets: await dragOnLargePlan(app, 'panel'),
        bars: await dragOnLargePlan(app, 'bar'),
      });
    } finally {
      await app.close();
    }
  },
} satisfies Suite;
