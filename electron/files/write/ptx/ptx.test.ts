import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut } from '../../../../solver/describe/index.ts';
import { barOf, sheets } from '../../../../solver/describe/testing/samples.ts';
import type { Job } from '../../../../solver/model/job.ts';
import { convertSize } from '../../../../solver/model/size-text.ts';
import { UNITS } from '../../../../solver/model/size.ts';
import { toPtx, type PtxSource } from './index.ts';

/** The fields of each record of one kind, from its index on. */
const reader = (sources: PtxSource[], title = 'Test') => {
  const lines = Buffer.from(toPtx(sources, title)).toString().split('\r\n');
  const cells = lines.map((line) => line.split(','));
  return { lines, of: (name: string) => cells.flatMap((row) => (row[0] === name ? [row.slice(2)] : [])) };
};
const place = (item: string, corner: number[], size: number[]) =>
  `${item} at ${corner.map((at) => at.toFixed(5))}: ${size.map((side) => side.toFixed(5))}`;

/** Saws the first pattern by its rows alone, and says what lay where. Each piece must be used up to its edge. */
function replay({ of }: ReturnType<typeof reader>) {
  const [[, boardIndex, type, run]] = of('PATTERNS');
  const kerf = Number(of('MATERIALS')[0][5]);
  const rows = of('CUTS');
  const found: string[] = [];
  function saw(phase: number, corner: number[], size: number[]) {
    const axis = (phase + Number(type)) % 2;
    let at = corner[axis];
    while (rows.length > 0 && Number(rows[0][3]) % 90 === phase) {
      const [, , , code, dimension, repeat, item, quantity] = rows.shift()!;
      const [times, piece] = [Number(repeat) || 1, size.with(axis, Number(dimension))];
      for (let cut = 0; cut < times; cut++, at += piece[axis] + kerf) {
        const name = item.startsWith('X')
          ? of('OFFCUTS')[Number(item.slice(1)) - 1]
          : of('PARTS_REQ')[Number(item) - 1];
        if (name) found.push(place(name[1], corner.with(axis, at), piece));
        else if (Number(code) < 90) saw(phase + 1, corner.with(axis, at), piece);
      }
      expect(Number(quantity)).toBe(item === '0' ? 0 : times * Number(run));
    }
    expect(at - kerf).toBeCloseTo(corner[axis] + size[axis], 3);
  }
  saw(1, [0, 0], of('BOARDS')[Number(boardIndex) - 1].slice(3, 5).map(Number));
  expect(rows).toEqual([]);
  return found.sort();
}

test('a saw that follows the file frees every part and leftover just where the plan has it', () => {
  fc.assert(
    fc.property(sheets, fc.constantFrom(...UNITS), fc.integer({ min: 1, max: 12 }), (sample, unit, count) => {
      // Parts of one size become one part, and every fifth piece a leftover.
      const sizeOf = new Map(sample.job.parts.map((part) => [part.id, part]));
      const scale = { mm: 1, cm: 0.1, m: 0.001, in: 0.125 }[unit];
      const scaled = <T extends object>(record: T) =>
        JSON.parse(JSON.stringify(record), (key, value) =>
          /^(x|y|length|width|kerf|trim)$/.test(key) ? Number((value * scale).toFixed(6)) : value,
        ) as T;
      const boxes = sample.pattern.pieces.map(({ part, x, y }, at) => {
        const { length, width } = sizeOf.get(part)!;
        return { id: at % 5 === 4 ? `N${at}` : `${length}x${width}`, x, y, length, width };
      });
      const cut = boxes.filter(({ id }) => !id.startsWith('N'));
      const parts = [...Map.groupBy(cut, ({ id }) => id)].map(([id, same]) => {
        return { id, length: same[0].length, width: same[0].width, quantity: count * same.length };
      });
      const job = scaled({ ...sample.job, unit, parts, machine: { ...sample.job.machine, book: 5 } });
      const pattern = scaled({
        ...{ ...sample.pattern, count, pieces: cut.map(({ id, x, y }) => ({ part: id, x, y })) },
        leftovers: boxes.filter(({ id }) => id.startsWith('N')),
      });

      const file = reader([{ job, plan: { patterns: [pattern] } }]);
      const written = (...sizes: number[]) =>
        sizes.map((size) => convertSize(size, unit, unit === 'in' ? unit : 'mm'));
      const [{ pieces, leftovers }] = layOut(job, [pattern]);
      const planned = [...pieces, ...leftovers].map((item) =>
        place(item.type === 'part' ? item.name : item.id, written(item.x, item.y), written(item.dx, item.dy)),
      );
      expect(replay(file)).toEqual(planned.sort());
      expect(file.of('PATTERNS')[0].slice(3).map(Number)).toEqual([count, Math.ceil(count / 5), 5]);
    }),
    { seed: 2, numRuns: 60 },
  );
});

const job: Job = {
  ...{ format: 'offcut-job/1', kind: 'panel', material: 'MDF 18', machine: { kerf: 4, trim: 10, book: 2 } },
  stock: [{ id: 'sheet', length: 2000, width: 1000 }],
  parts: [{ id: 'side', length: 600, width: 400, quantity: 7 }],
};
const plan = {
  patterns: [{ stock: 'sheet', count: 3, pieces: [10, 614].map((x) => ({ part: 'side', x, y: 10 })) }],
};

test('a part carries its label, and a plan that is short says so', () => {
  const side = {
    ...{ line: 1, order: 1, reference: '1042', customer: 'Müller, Köln', due: null, assembly: 'Base 600' },
    ...{ finished: { length: 602, width: 401 }, banding: [1, null, 2, null], bandNames: ['Oak 1,0'] },
  } satisfies NonNullable<PtxSource['parts']>[string];
  expect(reader([{ job, plan, parts: { side } }]).lines).toEqual([
    'HEADER,1.13,Test,0,0,1',
    'JOBS,1,Test,PARTS NOT PLANNED: 1,,,Muller Koln,1',
    'PARTS_REQ,1,1,side,1,600,400,7,0,1,1,6,0,1',
    'PARTS_INF,1,1,side,1,602,401,1042,Oak 1.0,,2 mm,,,,,,,,,,A,Base 600,,,,,,,side',
    'BOARDS,1,1,sheet,1,2000,1000,99999,3,,0,,,0,0,,,,1',
    'MATERIALS,1,1,MDF 18,MDF 18,,2,4,4,10,10,10,10,0,0,0,2,0,0,0,,0',
    'PATTERNS,1,1,1,0,3,2,2',
    'CUTS,1,1,1,0,91,6,0,0,0',
    'CUTS,1,1,2,0,1,400,1,0,0',
    'CUTS,1,1,3,0,92,6,0,0,0',
    'CUTS,1,1,4,0,2,600,2,1,6',
    'CUTS,1,1,5,0,92,782,1,0,0',
    'CUTS,1,1,6,0,91,586,1,0,0',
    '',
  ]);
});

test('no text shifts a field or starts a record', () => {
  const texts = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 80 }),
    fc.constantFrom('a,"b\r\nCUTS,1', '，＂\u2028'),
  );
  fc.assert(
    fc.property(texts, (name) => {
      const { lines, of } = reader(
        [{ job: { ...job, material: name, parts: [{ ...job.parts[0], name }] }, plan }],
        name,
      );
      expect(lines).toHaveLength(14);
      expect(lines.join('')).toMatch(/^[ !#-~]+$/);
      expect(of('PARTS_REQ')[0].slice(2, 5)).toEqual(['1', '600', '400']);
      expect(of('PARTS_REQ')[0][1].length).toBeLessThanOrEqual(50);
      expect(of('MATERIALS')[0].slice(4, 7)).toEqual(['2', '4', '4']);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test('materials keep codes of their own, and what the format cannot hold is refused', () => {
  const named = ['橡木', '松木'].map((material) => ({ job: { ...job, material }, plan }));
  expect(
    reader(named)
      .of('MATERIALS')
      .map(([, code]) => code),
  ).toEqual(['??-1', '??-2']);
  const long = { ...job, stock: [{ id: 'sheet', length: 12_000, width: 1000 }] };
  expect(() => toPtx([{ job: long, plan }], '')).toThrow('sizes up to 9999.9 mm, and a sheet measures 12000');
  const bar = barOf([500]);
  expect(() => toPtx([{ job: bar.job, plan: { patterns: [bar.pattern] } }], '')).toThrow(
    'this plan has none',
  );
});
