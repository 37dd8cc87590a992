import { expect, test } from 'vitest';
import { layOut } from '../../../solver/describe/index.ts';
import type { Mark } from '../layout/page.ts';
import type { PrintJob, PrintSource } from '../source.ts';
import { barPlan, coilPlan, panelPlan } from '../testing/plans.ts';
import { finishedCoilLabels, lastCutLabels, planLabels, type Labels } from './content.ts';
import { labelPages } from './label-pages.ts';
import { cornerOf, LABEL_STOCKS } from './stocks.ts';

const source = (job = barPlan()): PrintSource => ({ language: 'en', shop: '', title: 'Plan 1', jobs: [job] });
const codes = ({ count, label }: ReturnType<typeof planLabels>) =>
  Array.from({ length: count }, (_, at) => label(at).code);
const flat = (marks: Mark[]): Mark[] =>
  marks.flatMap((mark) => (mark.type === 'group' ? flat(mark.marks) : mark));

test('labels follow the cutting order, sheet by sheet', () => {
  const sheet = ['side', 'door', 'door', 'door'];
  expect(codes(planLabels(source(panelPlan()), 'part')).slice(60)).toEqual([...sheet, ...sheet, ...sheet]);
});

const all = ({ count, label }: Labels) =>
  Array.from({ length: count }, (_, at) => JSON.stringify(label(at)).replaceAll('\u00a0', ' ')).map((text) =>
    JSON.parse(text),
  );

function changed(job: PrintJob, change: (job: PrintJob['job']) => void, more: Partial<PrintJob> = {}) {
  change(job.job);
  return source({ ...job, layouts: layOut(job.job, job.plan.patterns), ...more });
}

test('the parts of a book come together, and the last beyond the order say that they are overs', () => {
  const books = changed(panelPlan(), ({ machine, parts }) => {
    machine!.book = 2;
    Object.assign(parts.at(-2)!, { mark: 'D1', quantity: 7, maxQuantity: 9 });
  });
  const names = all(planLabels(books, 'part'))
    .slice(60)
    .map(({ code, name }) => (code === 'side' ? code : name));
  const door = 'D1 · Door';
  expect(names).toEqual([
    'side',
    'side',
    ...Array(6).fill(door),
    'side',
    door,
    `OVER · ${door}`,
    `OVER · ${door}`,
  ]);
});

test('a label says which edge gets which band, and which of the equal sets its part is of', () => {
  const door = {
    banding: [2, null, 0.8, 2],
    bandNames: ['Oak', null, null, 'Oak'],
    set: { name: 'Pair', place: 1, of: 2 },
  };
  const label = all(planLabels(source({ ...panelPlan(), parts: { door } } as PrintJob), 'part')).at(-1);
  expect(label.bands).toEqual({ edges: [true, false, true, true], lines: ['L1 W2 Oak', 'W1 0.8 mm'] });
  expect(label.details).toContain('Pair no. 9 (1/2)');

  const trio = { set: { name: 'Trio', place: 1, of: 3 } };
  const sets = { G1: Array(3).fill({ part: { id: 'door' } }) };
  const last = all(planLabels(source({ ...panelPlan(), sets, parts: { door: trio } }), 'part')).slice(-3);
  expect(last.map(({ details }) => details.split(' · ')[0])).toEqual(
    [1, 2, 3].map((at) => `Trio no. 3 (${at}/3)`),
  );
});

test('a part has the heat that its bar was booked with, marked if that is assumed', () => {
  const draws = [
    { id: 1, job: 5, pattern: 1, count: 2, lot: 'H1', lotAssumed: false },
    { id: 2, job: 5, pattern: 1, count: 1, lot: 'H2', lotAssumed: true },
  ];
  const booked = source({ ...barPlan(), id: 5, cut: [0, 3, 0], draws });
  const heats = (labels: Labels) => all(labels).map(({ details }) => /Heat (.*)/.exec(details)?.[1]);
  expect(heats(lastCutLabels(booked, 5, 1, 2))).toEqual([
    ...Array(3).fill('H1'),
    ...Array(3).fill('H2 (assumed)'),
  ]);
  expect(heats(planLabels(booked, 'part')).slice(-3)).toEqual([undefined, 'H-7731', 'H-7731']);
});

test('each finished coil has a label: as weighed once it is booked, and until then as planned', () => {
  const coil = {
    job: 1,
    pattern: 0,
    part: 'free',
    piece: 7,
    width: 250,
    lot: 'H9',
    lotAssumed: false,
    parent: 'C-7',
  };
  const slit = source({
    ...{ ...coilPlan(), cut: [1], parts: { free: { reference: '1003', heaviestCoil: 1000 } } },
    material: { thickness: 1.5 },
    finished: [{ ...coil, id: 'C-7/1', weight: 841, weighed: true }],
  });
  expect(all(finishedCoilLabels(slit, ['C-7/1']))).toMatchObject([
    {
      code: 'C-7/1',
      size: '250 mm wide · 841 kg',
      details: '1.5 mm thick · 1003 · SAE 1008 · Heat H9 · from coil C-7',
    },
  ]);
  const sizes = all(planLabels(slit, 'part')).map(({ size }) => size);
  expect([sizes.length, ...sizes.slice(-4)]).toEqual([
    11,
    '120 mm wide · 1,200 kg',
    ...Array(3).fill('250 mm wide · 833 kg'),
  ]);
});

test('each leftover of a repeated pattern has its own id', () => {
  expect(codes(planLabels(source(), 'leftover'))).toEqual([0, 1, 2, 3, 4, 5, 6, 7].map((at) => `L-010${at}`));
});

test('a part-used sheet starts further on, and the rest runs over', () => {
  const options = { stock: LABEL_STOCKS.L7160, symbology: 'qr', used: 19, head: () => '' } as const;
  const { count, page } = labelPages(planLabels(source(), 'leftover'), options);
  const labelsOn = (at: number) => flat(page(at).marks).filter(({ type }) => type === 'barcode').length;
  expect([count, labelsOn(0), labelsOn(1)]).toEqual([2, 2, 6]);
});

test('an id that Code 128 cannot hold gets a QR code', () => {
  const label = () => ({ code: 'peça', name: '', size: '1', details: '', origin: '' });
  const options = { stock: LABEL_STOCKS.roll57x32, symbology: 'code128', used: 0, head: () => '' } as const;
  const barcode = flat(labelPages({ count: 1, label }, options).page(0).marks).find(
    (mark) => mark.type === 'barcode',
  )!;
  expect(barcode.width).toBe(barcode.height);
});

test('labels are centred on their sheet', () => {
  expect(cornerOf(LABEL_STOCKS.A5160, 0).x).toBeCloseTo((3 / 16) * 25.4);
  expect(cornerOf(LABEL_STOCKS.A5160, 0).y).toBeCloseTo(12.7);
  expect(cornerOf(LABEL_STOCKS.L7163, 3)).toEqual({ x: expect.closeTo(106.25), y: expect.closeTo(53.25) });
});
