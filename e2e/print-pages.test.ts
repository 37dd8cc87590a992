// The printed pages, through Chromium to PDF and back to words and barcodes.
import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { htmlDocument } from '../renderer/print/html-document.ts';
import { planLabels } from '../renderer/print/labels/content.ts';
import { labelPages } from '../renderer/print/labels/label-pages.ts';
import { cornerOf, LABEL_STOCKS } from '../renderer/print/labels/stocks.ts';
import { PAPERS, type Printout } from '../renderer/print/layout/page.ts';
import { renderSheet } from '../renderer/print/sheet-entry.ts';
import { cutSheet } from '../renderer/print/sheet/cut-sheet.ts';
import type { PrintSource } from '../renderer/print/source.ts';
import { barcodesOn, hasPoppler, pagesOf } from '../renderer/print/testing/pdf.ts';
import { barPlan, coilPlan, LONG_NAME, panelPlan, smallParts } from '../renderer/print/testing/plans.ts';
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
    expect(panel).toMatch(/Door 716 × 397 L1 L2 W1 W2.*rip at 580.*cross-cut at 716/);
    expect(coil).toMatch(/First slitter Knives from the edge: 5 · 357 · 729 · 979 · 1195/);
    expect(coil).toMatch(/Intermediate coil 1\.2 × 2 Class hard · 372 mm · 3,720 kg.*6 · 126 · 246 · 366/);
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
              Math.min(left - x, top - y, x + stock.label.width - right, y + stock.label.height - bottom) > 1,
          );
        expect([words.filter((word) => !onALabel(word)), overlaps(words)]).toEqual([[], []]);
        expect(text).toContain(LONG_NAME);
        const codes = stock.paper ? ['L-0107', 'side'] : ['side'];
        expect(await barcodesOn(pdf, at + 1)).toEqual(codes.map((code) => `${format} ${code}`));
      }
    },
  );
});
