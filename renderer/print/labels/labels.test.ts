import { expect, test } from 'vitest';
import type { Mark } from '../layout/page.ts';
import type { PrintSource } from '../source.ts';
import { barPlan, panelPlan } from '../testing/plans.ts';
import { planLabels } from './content.ts';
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
