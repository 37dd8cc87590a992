import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Job } from '../model/job.ts';
import { toExact } from '../model/size.ts';
import { cutInWords, cutLength, layOut, panelCuts, type Box } from './index.ts';
import { sheets } from './testing/samples.ts';

const spans = ({ x, y, dx, dy }: Box) => [
  [toExact(x), toExact(x) + toExact(dx)],
  [toExact(y), toExact(y) + toExact(dy)],
];

test('following the list frees every part, whole, and names each once', () => {
  let rippedOnce = 0;
  fc.assert(
    fc.property(sheets, ({ job, pattern }) => {
      const [layout] = layOut(job, [pattern]);
      const cuts = panelCuts(layout);
      const onTheTable = new Set([String(spans(layout.whole))]);
      for (const cut of cuts) {
        const board = spans(cut.board);
        const axis = cut.along === 'length' ? 1 : 0;
        expect(onTheTable.delete(String(board))).toBe(true);
        expect(toExact(cut.length)).toBe(board[1 - axis][1] - board[1 - axis][0]);
        if (cut.type === 'cut') expect(toExact(cut.at) - board[axis][0]).toBe(toExact(cut.size));
        onTheTable.add(String(board.with(axis, [board[axis][0], toExact(cut.at)])));
        onTheTable.add(String(board.with(axis, [toExact(cut.at) + toExact(layout.kerf), board[axis][1]])));
      }
      rippedOnce += Number(cuts.some(({ path, takes }) => takes?.type === 'board' && takes.path === path));
      expect(layout.pieces.filter((piece) => !onTheTable.has(String(spans(piece))))).toEqual([]);
      const named = cuts
        .flatMap(({ takes, leaves }) => [takes, leaves])
        .filter((freed) => freed?.type === 'part');
      expect(named.map(({ index }) => index).sort((a, b) => a - b)).toEqual([...pattern.pieces.keys()]);
    }),
    { seed: 1, numRuns: 150 },
  );
  expect(rippedOnce).toBeGreaterThan(10);
});

test('a sheet is trimmed, ripped and then cut strip by strip', () => {
  const job: Job = {
    format: 'offcut-job/1',
    kind: 'panel',
    stock: [{ id: 'sheet', length: 1000, width: 600 }],
    parts: [{ id: 'door', name: 'Door', length: 400, width: 300, quantity: 2 }],
    machine: { kerf: 4, trim: 10 },
  };
  const pieces = [10, 414].map((x) => ({ part: 'door', x, y: 10 }));
  const leftovers = [{ id: 'N1', x: 10, y: 314, length: 980, width: 276 }];
  const cuts = panelCuts(
    layOut(job, [{ stock: 'sheet', count: 1, firstCut: 'length', pieces, leftovers }])[0],
  );
  expect(cuts.map((cut) => cutInWords(cut, String(cut.size), 'en'))).toEqual([
    'Sheet: trim 10 lengthwise',
    'Sheet: trim 10 lengthwise',
    'Sheet: trim 10 crosswise',
    'Sheet: trim 10 crosswise',
    'Sheet: rip at 300 → strip 1; the rest is leftover',
    'Strip 1: cross-cut at 400 → Door (A)',
    'Strip 1: cross-cut at 400 → Door (A)',
  ]);
  expect(cutLength(cuts)).toBe(2 * 1000 + 2 * 580 + 980 + 2 * 300);
});
