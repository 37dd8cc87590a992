import fc from 'fast-check';
import { render } from 'svelte/server';
import { expect, test } from 'vitest';
import { barCuts, layOut, panelCuts } from '../../solver/describe/index.ts';
import { barOf, coil, mitredBar, sheets, type Sample } from '../../solver/describe/testing/samples.ts';
import { spread } from './call-outs.ts';
import { BADGE_HEIGHT } from './cut-numbers.ts';
import { draw } from './draw.ts';
import { boundsOf, captionOf } from './lettering.ts';
import PatternDiagram from './PatternDiagram.svelte';

const optionsFor = ({ job, pattern }: Sample, width = 700) => ({
  layout: layOut(job, [pattern])[0],
  formatSize: String,
  language: 'en' as const,
  width,
  numbered: true,
});

function expectLegible(sample: Sample, width: number) {
  const options = optionsFor(sample, width);
  const drawing = draw(options);
  const unsized = drawing.shapes.filter(({ item, texts }) => {
    const { size, mark, name } = captionOf(item, options);
    const calledOut = drawing.notes.some(
      ({ text }) => text.startsWith(`${mark ?? name} · `) && text.includes(size),
    );
    const written = texts.map(({ text }) => text).join(' ');
    return !calledOut && !written.includes(size);
  });
  expect(unsized.map(({ title }) => title)).toEqual([]);

  const { layout } = options;
  const cuts = {
    panel: () => panelCuts(layout),
    bar: () => barCuts(layout).filter(({ sawn }) => sawn),
    coil: () => [],
  };
  const numbers = drawing.badges.map(({ number }) => number).sort((a, b) => a - b);
  expect(numbers).toEqual(cuts[layout.kind]().map(({ number }) => number));

  const bounds = [
    ...[...drawing.notes, ...drawing.shapes.flatMap(({ texts }) => texts)].map(boundsOf),
    ...drawing.badges.map(({ x, y, width }) => ({
      x: x - width / 2,
      y: y - BADGE_HEIGHT / 2,
      width,
      height: BADGE_HEIGHT,
    })),
  ].map(({ x, y, width, height }) => [x, x + width, y, y + height]);
  const clipped = bounds.filter(
    ([x0, x1, y0, y1]) => x0 < -1 || y0 < -1 || x1 > width + 1 || y1 > drawing.height + 1,
  );
  expect(clipped).toEqual([]);
  const overlapping = bounds.filter((a, at) =>
    bounds
      .slice(0, at)
      .some((b) => a[0] < b[1] - 0.5 && b[0] < a[1] - 0.5 && a[2] < b[3] - 0.5 && b[2] < a[3] - 0.5),
  );
  expect(overlapping).toEqual([]);
}

const widths = fc.constantFrom(360, 700, 1100);

test('every size and cut number on a bar can be read, with up to 60 small parts', () => {
  const lengths = fc.array(fc.integer({ min: 5, max: 95 }), { minLength: 1, maxLength: 60, size: 'max' });
  fc.assert(
    fc.property(lengths, widths, (sizes, width) => expectLegible(barOf(sizes), width)),
    { seed: 1, numRuns: 60 },
  );
});

test('every size and cut number on a sheet can be read', () => {
  fc.assert(fc.property(sheets, widths, expectLegible), { seed: 1, numRuns: 60 });
});

test.each([360, 700])('every size of 60 small parts on a sheet can be read at a width of %i', (width) => {
  const parts = Array.from({ length: 60 }, (_, at) => ({
    id: `p${at}`,
    length: 20 + ((at * 37) % 170),
    width: 15 + ((at * 53) % 110),
    quantity: 1,
  }));
  const pieces = parts.map(({ id }, at) => ({ part: id, x: 200 * (at % 12), y: 130 * Math.floor(at / 12) }));
  const stock = [{ id: 'sheet', length: 2750, width: 1830 }];
  expectLegible(
    {
      job: { format: 'offcut-job/1', kind: 'panel', stock, parts },
      pattern: { stock: 'sheet', count: 1, pieces },
    },
    width,
  );
});

test.each([360, 700])('every size on a coil can be read at a width of %i', (width) =>
  expectLegible(coil, width),
);

test('mitred parts are drawn slanted, and a cut that serves two is marked', () => {
  const { shapes, sharedCuts } = draw(
    optionsFor(
      mitredBar(
        [],
        [
          [45, -45],
          [-45, 45],
          [-45, 0],
        ],
      ),
    ),
  );
  // The corners go clockwise from the top left.
  const [trapezoid, upsideDown, last] = shapes.map(({ outline }) =>
    outline!.match(/[\d.]+(?= )/g)!.map(Number),
  );
  expect([trapezoid[0] - trapezoid[3], trapezoid[2] - trapezoid[1]].map(Math.round)).toEqual([16, 16]);
  expect(upsideDown[0] - trapezoid[1]).toBeCloseTo(upsideDown[3] - trapezoid[2], 1);
  expect([last[0] > upsideDown[1], last[1] === last[2], sharedCuts.length]).toEqual([true, true, 1]);
});

test('labels stay where they wish to be unless they crowd or leave the page', () => {
  expect(spread([0, 50, 50, 99], [10, 10, 10, 10], 100)).toEqual([5, 45, 55, 95]);
});

test('a band follows its edge when the part is turned', () => {
  const job = {
    ...barOf([1]).job,
    kind: 'panel' as const,
    stock: [{ id: 's', length: 1000, width: 500 }],
    parts: [{ id: 'door', length: 400, width: 200, quantity: 1, rotate: true }],
  };
  const bandOf = (rotated: boolean) => {
    const pattern = { stock: 's', count: 1, pieces: [{ part: 'door', x: 10, y: 10, rotated }] };
    const { bands } = draw({ ...optionsFor({ job, pattern }), bands: { door: [true, false, false, false] } });
    const [x0, y0, x1, y1] = bands
      .join('')
      .match(/[\d.]+/g)!
      .map(Number);
    return { level: y0 === y1, upright: x0 === x1 };
  };
  expect([bandOf(false), bandOf(true)]).toEqual([
    { level: true, upright: false },
    { level: false, upright: true },
  ]);
});

test('the drawing renders without a browser, and names stay text', () => {
  const sample = barOf([3000], 900);
  sample.job.parts[0].name = '<b>Post';
  const { body } = render(PatternDiagram, { props: optionsFor(sample) });
  expect(body).toContain('&lt;b>Post');
  expect(body).not.toContain('<b>');
  expect(body).toContain('Leftover');
});
