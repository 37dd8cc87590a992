// The printed pages, through Chromium to PDF and back to words and barcodes.
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createFormat } from '../renderer/app/format.ts';
import { bandList } from '../renderer/print/band-list.ts';
import { htmlDocument } from '../renderer/print/html-document.ts';
import { planLabels } from '../renderer/print/labels/content.ts';
import { labelPages } from '../renderer/print/labels/label-pages.ts';
import { cornerOf, LABEL_STOCKS } from '../renderer/print/labels/stocks.ts';
import { PAPERS, type Printout } from '../renderer/print/layout/page.ts';
import { renderSheet } from '../renderer/print/sheet-entry.ts';
import { cutSheet } from '../renderer/print/sheet/cut-sheet.ts';
import type { PrintSource } from '../renderer/print/source.ts';
import { tableDocument } from '../renderer/print/table-document.ts';
import { barcodesOn, hasPoppler, pagesOf } from '../renderer/print/testing/pdf.ts';
import {
  barPlan,
  coilPlan,
  LONG_NAME,
  panelPlan,
  printJob,
  smallParts,
} from '../renderer/print/testing/plans.ts';
import { mitredBar } from '../solver/describe/testing/samples.ts';
import { launchBrowser } from './testing/index.ts';

type Word = ReturnType<typeof pagesOf>[number]['words'][number];

const source: PrintSource = {
  ...{ language: 'en', shop: 'Example Metalworks', title: 'Plan 12' },
  jobs: [barPlan(), panelPlan(), coilPlan()],
};

/** Pairs of words that cover each other. A word's box is taller than its letters, so its edges do not count. */
function overlaps(words: Word[]): string[] {
  const shared = (a: Word, b: Word) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.6 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) >
      0.45 * Math.min(a.bottom - a.top, b.bottom - b.top);
  return words.flatMap((a, at) =>
    words.slice(at + 1).flatMap((b) => (shared(a, b) ? `${a.text} / ${b.text}` : [])),
  );
}

describe.skipIf(!hasPoppler)('printed pages', () => {
  let browser: Browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser.close());

  async function printHtml(html: string) {
    const page = await browser.newPage();
    await page.setContent(html);
    return page.pdf({ preferCSSPageSize: true }).finally(() => page.close());
  }
  const print = (printout: Printout) => printHtml(htmlDocument(printout, 'Test', 'en'));

  test.each([
    ['A4', 'en', 'Page 2 of 6', 'Pattern'],
    ['Letter', 'pt', 'Página 2 de 6', 'Padrão'],
  ] as const)(
    'a cut sheet on %s in %s has every part, and nothing clipped',
    async (paper, language, second, pattern) => {
      const pages = pagesOf(await print(cutSheet({ ...source, language }, paper)));
      const long = Math.round(PAPERS[paper].height);
      expect(pages.map(({ width }) => Math.round(width) === long)).toEqual([
        false,
        false,
        false,
        true,
        true,
        false,
      ]);
      expect(pages[1].text).toContain(second);
      for (const { text, words, width, height } of pages) {
        expect(text).toContain('Example Metalworks · Plan 12');
        const outside = words.filter(
          (word) => Math.min(word.left, word.top, width - word.right, height - word.bottom) < 9,
        );
        expect([outside, overlaps(words)]).toEqual([[], []]);
      }
      // The 60 small parts of a bar, and of a sheet, are on the page of their pattern.
      for (const [{ job }, page] of [
        [source.jobs[0], pages[1]],
        [source.jobs[1], pages[3]],
      ] as const) {
        expect(page.text).toContain(`${pattern} 1 `);
        for (const { name } of job.parts.slice(0, 60)) expect(page.text).toContain(name);
      }
      expect(pages[2].text).toContain(LONG_NAME);
    },
  );

  test('it tells the floor what to fetch, where to cut and which stacks to move', async () => {
    const [summary, bar, lastBar, , panel, coil] = pagesOf(await print(cutSheet(source, 'A4'))).map(
      ({ text }) => text,
    );
    expect(summary).toMatch(
      /NOT PLANNED.*Ridge beam.*longer than the longest bar.*Pick list.*L-0042 H-7731 Rack B3/,
    );
    expect(summary).toContain('kerf 3; trim 10; leftovers from 500');
    expect(bar + lastBar).toMatch(
      /8 bars of 6000 mm.*Open: Order 17 \(pallet 1\).*Gate post 1450 2913.*take away: Order 17/,
    );
    expect(panel).toMatch(
      /b = Oak edge 2mm.*Door · Base 800 · Hinges left 716 × 397 L1b L2b W1b W2b.*rip at 580.*cross-cut at 716/,
    );
    expect(coil).toMatch(/First slitter Knives from the edge: 5 · 357 · 729 · 979 · 1195/);
    expect(coil).toMatch(/Intermediate coil 1\.2 × 2 Class hard · 372 mm · 3,720 kg.*6 · 126 · 246 · 366/);
  });

  test('it tells books, mitres, part runs and rounded sizes, and the band list has each edge', async () => {
    const { job, pattern } = mitredBar(
      ['roll'],
      [
        [45, -45],
        [-45, 45],
      ],
    );
    const mitres = {
      ...printJob({ ...job, machine: { kerf: 3, book: 5 } }, [{ ...pattern, count: 17 }]),
      format: createFormat({
        language: 'en',
        unit: 'in',
        given: 'mm',
        steps: { mm: 1, in: 1 / 32 },
        square: 90,
      }),
    };
    const parts = [{ id: 'skelp', width: 500, quantity: 0, weight: [5800, 6200] as [number, number] }];
    const run = { stock: 'C-7', count: 1, run: 6000, pieces: [0, 500].map((x) => ({ part: 'skelp', x })) };
    const slit = {
      ...printJob({ kind: 'coil', stock: [{ id: 'C-7', width: 1000, weight: 10_000 }], parts }, [run]),
      material: { thickness: 2, bore: 508 },
      parts: { skelp: { heaviestCoil: 1200 } },
      stock: { 'C-7': { coil: 'C-7', lot: 'H9' } },
    };
    const printouts = [
      cutSheet({ ...source, jobs: [mitres, slit] }, 'A4'),
      tableDocument(bandList(source), 'A4', '', 'en'),
    ];
    const all = printouts.flatMap(({ count, page }) => Array.from({ length: count }, (_, at) => page(at)));
    const pages = pagesOf(
      await print({ count: all.length, paper: (at) => all[at].paper, page: (at) => all[at] }),
    );
    expect(pages.flatMap(({ words }) => overlaps(words))).toEqual([]);
    const [summary, bar, coil, bands] = pages.map(({ text }) => text);
    expect(summary).toMatch(/5,800 – 6,200 kg 5,800 kg 6,000 kg \+200 kg.*Cycles 4 Cuts 12/);
    expect(bar).toMatch(/≈ marks a size rounded to 1\/32 in.*3 bundles of 5, 1 of 2.*Turn over 45° ≈39 3\/8/);
    expect(coil).toMatch(
      /Coil C-7.*Heat H9.*stop after 6,000 kg \(382.2 m\).*3,000 kg 3 × 1,000 kg 127.4 m 763 mm/,
    );
    expect(bands).toMatch(/21.83 m Oak edge 2mm 2 mm 36.*2100 × 580 2100 × 580.8 0.8 mm/);
  });

  test('it shows defects and where to measure from, exact knives, and an assumed heat', async () => {
    const machine = { kerf: 4, book: 3 };
    const knot = { x: 1010, y: 100, length: 80, width: 60 };
    const sheet = printJob(
      {
        kind: 'panel',
        machine,
        stock: [{ id: 'S', length: 2440, width: 1220, quantity: 2, defects: [knot] }],
        parts: [{ id: 'door', length: 1000, width: 600, quantity: 4 }],
      },
      [
        {
          stock: 'S',
          count: 2,
          firstCut: 'length',
          pieces: [0, 1100].map((x) => ({ part: 'door', x, y: 0 })),
        },
      ],
    );
    const board = printJob(
      {
        kind: 'bar',
        machine,
        stock: [{ id: 'B', length: 3000, quantity: 1, defects: [{ x: 1010, length: 80 }] }],
        parts: [{ id: 'leg', length: 1000, quantity: 2 }],
      },
      [{ stock: 'B', count: 1, pieces: [0, 1090].map((x) => ({ part: 'leg', x })) }],
    );
    const strips = [3.485, 3.515].map((width) => ({ id: `S${width}`, width, quantity: 1 }));
    const coil = {
      ...printJob({ kind: 'coil', unit: 'in', stock: [{ id: 'C', width: 8 }], parts: strips }, [
        { stock: 'C', count: 1, pieces: strips.map(({ id }, at) => ({ part: id, x: at * 3.485 })) },
      ]),
      format: createFormat({ language: 'en', unit: 'in', feet: true, steps: { mm: 1, in: 1 / 32 } }).forKind(
        'coil',
      ),
      stock: { C: { coil: 'C', lot: 'H9', lotAssumed: true } },
    };
    const pages = pagesOf(await print(cutSheet({ ...source, jobs: [sheet, board, coil] }, 'A4')));
    expect(pages.flatMap(({ words }) => overlaps(words))).toEqual([]);
    const [summary, panel, bar, slit] = pages.map(({ text }) => text);
    expect(panel).toMatch(
      /2 sheets of 2440 × 1220 mm S · Yield.*1010–1090 × 100–160.*Measure from this corner/,
    );
    expect(bar).toMatch(/marked end: 1010–1090.*Measure from this end/);
    expect(summary).toContain('H9 (assumed)');
    expect(slit).toMatch(/Heat H9 \(assumed\).*edge: 3.485 · 7 .*3.515/);
  });

  test('a bar of 400 parts runs on overleaf, and names stay text', async () => {
    const parts = smallParts(400, () => ({ length: 11 }));
    parts[0].name = '</text><script>x</script>';
    const { job, plan } = barPlan(parts);
    const pages = pagesOf(
      await printHtml(renderSheet(job, plan, { title: '<b>', labels: { N1: ['L-0007'] } })),
    );
    const text = pages.map((page) => page.text).join(' ');
    for (const { name } of parts) expect(text).toContain(name);
    expect(text).toContain('Pattern 1, continued');
    expect(text).toContain('Leftover L-0007');
    for (const { words, height } of pages)
      expect(words.filter((word) => word.bottom > height - 9)).toEqual([]);
  });

  test.each(['qr', 'code128'] as const)(
    'on every label stock the %s decodes and the words fit',
    async (symbology) => {
      const [parts, leftovers] = [planLabels(source, 'part'), planLabels(source, 'leftover')];
      const chosen = [parts.label(85), leftovers.label(7)];
      const stocks = Object.values(LABEL_STOCKS);
      const pages = stocks.map((stock) => {
        const labels = { count: 2, label: (at: number) => chosen[at] };
        return labelPages(labels, { stock, symbology, used: 1, head: () => '' }).page(0);
      });
      const pdf = await print({
        count: pages.length,
        paper: (at) => pages[at].paper,
        page: (at) => pages[at],
      });
      const format = symbology === 'qr' ? 'QRCode' : 'Code128';
      for (const [at, { words, text }] of pagesOf(pdf).entries()) {
        const stock = stocks[at];
        const corners = (stock.paper ? [1, 2] : [0]).map((place) => cornerOf(stock, place));
        const onALabel = ({ left, top, right, bottom }: Word) =>
          corners.some(
            ({ x, y }) =>
              Math.min(left - x, x + stock.label.width - right) > Math.max(1, stock.unprintable?.x ?? 0) &&
              Math.min(top - y, y + stock.label.height - bottom) > Math.max(1, stock.unprintable?.y ?? 0),
          );
        expect([words.filter((word) => !onALabel(word)), overlaps(words)]).toEqual([[], []]);
        expect(text).toContain(LONG_NAME);
        const codes = stock.paper ? ['L-0107', 'side'] : ['side'];
        expect(await barcodesOn(pdf, at + 1)).toEqual(codes.map((code) => `${format} ${code}`));
      }
    },
  );
});
