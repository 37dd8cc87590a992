// From an empty shop and a list of one's own to a printed plan, with every click counted.
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { dstvText } from '../electron/files/testing/steel.ts';
import { startApp, type App } from './testing/index.ts';

const MOST_CLICKS = 10;
let app: App;

beforeAll(async () => void (app = await startApp()));
afterEach(() => expect(app.errors).toEqual([]));
afterAll(() => app.close());

const PROFILES = ['IPE160', 'IPE200', 'HEA140', 'UPN100', 'L50*5', 'SHS 60x60x4'];
const STEEL = [
  'Part Mark,Profile,Grade,Qty,Length [mm],Unit Weight (kg)',
  ...['S235JR', 'S355J2'].flatMap((grade, half) =>
    PROFILES.map((profile, at) => `m${half}${at},${profile},${grade},${1 + at},${900 + 1300 * at},50`),
  ),
].join('\n');
const CABINET =
  'Módulo;Peça;Qtd;Comprimento;Largura;Material;Fita C1;Fita C2;Fita L1;Fita L2\n' +
  'A;Porta;2;700;400;MDF Nogal 18;Fita Nogal;Fita Nogal;Fita Nogal;Fita Nogal\nA;Base;1;764;550;MDF Branco 15;Fita Branca;;;';
const STRIPS = 'Kunde;Güte;Dicke;Breite;Gewicht (t)\nBerg;DC01;1,5;125;3\nBerg;DC01;1,5;250;4';
const FRAME = Object.fromEntries(
  [1800, 1200].map((length, at) => [
    `f${at}.nc1`,
    dstvText({ mark: `f${at}`, length, cuts: [-45, 45, 0, 0] }),
  ]),
);

test.each<[string, Record<string, string>, string[], string[]]>([
  ['a dozen sections', { 'hall.csv': STEEL }, [], ['7400', 'SHS 60x60x4 S355J2']],
  [
    'a cabinet with bands that give no thickness',
    { 'sala.csv': CABINET },
    ['2 mm'],
    ['696 × 396', '764 × 548'],
  ],
  ['strips by weight', { 'woche.csv': STRIPS }, [], ['DC01', '125']],
  ['a frame as DSTV files', FRAME, [], ['f1', '45°']],
])('%s', async (title, files, answers, printed) => {
  const { page } = app;
  await app.call('shop.open', { file: `${app.folder}/${title}.offcut`, create: true });
  await page.goto(app.url);
  await page.reload();
  let clicks = 0;
  async function click(name: string | RegExp) {
    clicks++;
    await page.getByRole('button', { name, exact: true }).filter({ visible: true }).last().click();
  }

  await click('Import a parts list…');
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), click('Choose a file…')]);
  // Picking it in the system's dialog counts too.
  clicks++;
  await chooser.setFiles(
    Object.entries(files).map(([name, text]) => ({
      name,
      mimeType: 'text/plain',
      buffer: Buffer.from(text),
    })),
  );
  for (const answer of answers) await click(answer);
  await click(/^Import \d+ rows$/);
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await click(/^Plan this order/);
  await page.waitForURL(/plans\/\d+/);
  const plan = await app.call('plans.wait', { id: Number(/plans\/(\d+)/.exec(page.url())![1]) });
  expect(plan.summaries.map(({ status }) => status)).not.toContain('partial');
  await click(/^Print/);
  await page
    .getByRole('dialog')
    .getByText(/^\d+ pages?$/)
    .waitFor();
  await page.evaluate(() => {
    window.print = () =>
      void (document.body.dataset.printed = document.querySelector('#print-area')!.textContent!);
  });
  await click('Print');
  const paper = (await page.locator('body[data-printed]').getAttribute('data-printed'))!.replace(/\s+/g, ' ');
  for (const text of printed) expect(paper).toContain(text);
  expect(clicks).toBeLessThanOrEqual(MOST_CLICKS);
});
