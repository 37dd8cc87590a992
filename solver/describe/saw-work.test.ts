import fc from 'fast-check';
import { doubleMitreCuts } from './double-mitre.ts';
import { svgText } from './printable.ts';
import { expect, test } from 'vitest';
import type { Angles, Job, Turn } from '../model/job.ts';
import { barCuts, booksInWords, layOut, panelCuts, partStrip, sawSeconds, sawWork } from './index.ts';
import { barOf, mitredBar } from './testing/samples.ts';

function sheetWith(...boxes: [x: number, y: number, length: number, width: number][]) {
  const parts = boxes.map(([, , length, width], at) => ({ id: `p${at}`, length, width, quantity: 1 }));
  const stock = [{ id: 'sheet', length: 2000, width: 1000 }];
  const job: Job = { format: 'offcut-job/1', kind: 'panel', stock, parts, machine: { kerf: 4 } };
  const pieces = boxes.map(([x, y], at) => ({ part: `p${at}`, x, y }));
  const pattern = { stock: 'sheet', count: 1, firstCut: 'length' as const, pieces };
  const cuts = panelCuts(layOut(job, [pattern])[0]);
  return { job, pattern, told: cuts.map(({ path, along, size }) => `${path.join('.')} ${along} ${size}`) };
}

test('equal parts in a deeper strip are ripped once and then cross-cut', () => {
  const { told } = sheetWith([0, 0, 500, 600], [504, 0, 300, 400], [808, 0, 300, 400], [1112, 0, 300, 400]);
  expect(told).toEqual([
    ' length 600',
    '1 width 500',
    '1.1 length 400',
    '1.1 width 300',
    '1.1 width 300',
    '1.1 width 300',
  ]);
});

test('the cuts at one fence setting come together, whichever strips they are in', () => {
  const { job, pattern, told } = sheetWith(
    [0, 0, 720, 300],
    [724, 0, 500, 300],
    [0, 304, 900, 300],
    [904, 304, 720, 300],
  );
  expect(told.slice(2)).toEqual(['2 width 900', '1 width 720', '2 width 720', '1 width 500']);
  const work = sawWork({ ...job, machine: { kerf: 4, book: 5 } }, [{ ...pattern, count: 7 }]);
  expect(work).toEqual({ cycles: 2, cuts: 12, metres: 10.4, fenceChanges: 8, swings: 0, turns: 4 });
  const rates = { secondsPerCut: 5, secondsPerFence: 10, secondsPerTurn: 3, secondsPerLoad: 60 };
  expect(sawSeconds(work, { ...rates, metresPerMinute: 10.4 })).toBeCloseTo(60 + 60 + 80 + 12 + 120);
  expect(sawSeconds(work)).toBeUndefined();
});

test('a stop stays set from one bar to the next', () => {
  const { job, pattern } = barOf([1450, 1450]);
  expect(sawWork(job, [{ ...pattern, count: 9 }, pattern])).toMatchObject({ cuts: 30, fenceChanges: 1 });
});

test('repeats are told in books', () => {
  const told = [booksInWords('panel', 17, 5), booksInWords('bar', 3, 5), booksInWords('panel', 17)];
  expect(told.map((words) => words?.en)).toEqual(['3 books of 5, 1 of 2', '1 bundle of 3', undefined]);
});

test('the last parts beyond the quantity are the overs', () => {
  const { job, pattern } = barOf([1450, 1450]);
  Object.assign(job.parts[0], { quantity: 3, maxQuantity: 6 });
  expect(layOut(job, [pattern, pattern, pattern]).map(({ parts }) => parts[0].overs)).toEqual([0, 1, 2]);
});

const cutsOf = (turns: Turn[], ...ends: Angles[]) => {
  const { job, pattern } = mitredBar(turns, ends);
  return barCuts(layOut(job, [pattern])[0]);
};

test('a tube is turned over between mitres, and an angle makes the saw swing', () => {
  const told = (...given: Parameters<typeof cutsOf>) =>
    cutsOf(...given).map(({ swing, stop, turn, shared }) => [swing, stop, turn, shared]);
  expect(told(['roll'], [45, -45], [-45, 45])).toEqual([
    [-45, undefined, false, false],
    [-45, 1000, true, true],
    [-45, 1000, true, false],
  ]);
  expect(told([], [45, -45], [45, 45], [0, 0])).toEqual([
    [45, undefined, false, false],
    [-45, 1000, false, false],
    [45, undefined, false, false],
    [45, 900, false, false],
    [0, undefined, false, false],
    [0, 1000, false, false],
  ]);
});

test('an operator who follows angle, stop and turns gets each part as it is drawn', () => {
  const angle = fc.constantFrom(0, 45, -45, 22.5, -30);
  const ends = fc.array(fc.tuple(angle, angle), { minLength: 1, maxLength: 5 });
  const lean = (degrees: number) => 100 * Math.tan((degrees * Math.PI) / 180);
  fc.assert(
    fc.property(ends, fc.subarray<Turn>(['roll']), (drawn, turns) => {
      const cuts = cutsOf(turns, ...drawn);
      // A part that may roll is the same part with both signs changed.
      const asSeen = ([start, end]: number[]) => {
        const side = turns.length > 0 ? Math.sign(start || end) : 1;
        return [side * start + 0, side * end + 0];
      };
      let open = 0;
      const made = [];
      for (const { swing, stop, turn } of cuts) {
        if (stop)
          made.push([Math.round(stop + Math.max(0, lean(swing))), ...asSeen([turn ? -open : open, swing])]);
        open = swing;
      }
      expect(made).toEqual(drawn.map((angles) => [1000, ...asSeen(angles)]));
    }),
    { seed: 1 },
  );
});

test('a strip is parted into equal coils, each with its length and diameter', () => {
  const steel = { thickness: 2, bore: 508 };
  const { count, weight, metres, diameter } = partStrip({ width: 200, weight: 4200, heaviest: 1500 }, steel);
  expect([count, weight, Math.round(metres!), Math.round(diameter!)]).toEqual([3, 1400, 446, 1180]);
  const rolled = partStrip({ width: 200, weight: 1400, heaviest: 1400, thickness: 1 }, steel);
  expect([rolled.count, Math.round(rolled.metres!), Math.round(rolled.diameter!)]).toEqual([1, 892, 1180]);
  expect(partStrip({ width: 200, weight: 1400 }, {})).toEqual({ count: 1, weight: 1400 });
});

test('a double-mitre saw keeps the long side at the fence if the bar may be turned over', () => {
  const heads = (turns) => {
    const { job, pattern } = mitredBar(turns, [
      [45, -45],
      [-45, 45],
    ]);
    const cuts = doubleMitreCuts(layOut(job, [pattern], { doubleMitre: true })[0]);
    return cuts.map(({ left, right, turn }) => [left, right, turn]);
  };
  expect(heads(['roll'])).toEqual([
    [45, 45, false],
    [45, 45, true],
  ]);
  expect(heads(['reverse'])).toEqual([
    [45, 45, false],
    [-45, -45, false],
  ]);
});

test('a name cannot break the line that it is written in', () => {
  expect(svgText('a\u0000\nb\u202e\ud800 · מדף עליון · 720 × 560')).toBe('a b · מדף עליון\u200e · 720 × 560');
});
