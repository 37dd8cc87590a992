import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../model/input-error.ts';
import { KINDS } from '../model/job.ts';
import { smallJobs } from '../testing/jobs.ts';
import { LIMITS, parseJob, parsePlan, parseSequenceJob } from './index.ts';

const bar = { id: '6m', length: 6000 };
const post = { id: 'post', length: 1450, quantity: 2 };
const job = { format: 'offcut-job/1', kind: 'bar', stock: [bar], parts: [post] };
const withPost = (changes) => ({ parts: [{ ...post, ...changes }] });

function faultOf(parse, value) {
  try {
    parse(value);
  } catch (error) {
    expect(error).toBeInstanceOf(InputError);
    return error.phrase;
  }
}

test.each([
  [{ format: 'offcut-job/2' }, 'format: must be "offcut-job/1", not "offcut-job/2"'],
  [{ kind: 'tube' }, 'kind: must be "bar", "panel" or "coil", not "tube"'],
  [{ parts: undefined }, 'parts: is missing'],
  [{ stock: {} }, 'stock: must be a list, not an object'],
  [{ machine: { kref: 3 } }, 'machine.kref: unknown field; the fields here are kerf, trim'],
  [{ extra: 1 }, 'extra: unknown field'],
  [JSON.parse('{ "__proto__": 1 }'), '__proto__: unknown field'],
  [withPost({ length: undefined, lenght: 5 }), 'parts[0].lenght ("post"): unknown field'],
  [withPost({ rotate: true }), 'parts[0].rotate ("post"): a job of kind "bar" has no such field'],
  [{ classes: [] }, 'classes: a job of kind "bar" has no such field'],
  [withPost({ length: 0 }), 'parts[0].length ("post"): must be more than 0, not 0'],
  [withPost({ length: '12' }), 'must be a number, not "12"'],
  [withPost({ length: NaN }), 'must be a number, not NaN'],
  [withPost({ length: 0.1234567 }), 'has more than six decimals'],
  [withPost({ length: 1e-13 }), 'has more than six decimals'],
  [withPost({ length: 1e300 }), 'must be at most 10000000'],
  [withPost({ quantity: 1.5 }), 'must be a whole number, not 1.5'],
  [withPost({ period: 0 }), 'must be at least 1, not 0'],
  [withPost({ id: '' }), 'parts[0].id: must not be empty'],
  [withPost({ length: 0.001, quantity: 1e6 }), 'fit one piece of stock'],
  [{ parts: [post, post] }, 'parts[1].id: "post" is repeated; parts[0] has that id'],
  [{ parts: Array(LIMITS.partLines + 1).fill(null) }, 'parts: has more than 20000 entries'],
  [
    {
      stock: [
        { ...bar, cost: 5 },
        { id: '7m', length: 7000 },
      ],
    },
    'stock[1].cost ("7m"): is missing; give a cost for all',
  ],
  [{ stock: [{ ...bar, leftover: true }] }, 'stock[0].quantity ("6m"): a leftover needs a quantity'],
  [{ machine: { trim: [1, 2, 3, 4] } }, 'machine.trim: must be one size or [start, end]'],
  [{ leftovers: { min: 9, max: 5 } }, 'leftovers.min: is more than leftovers.max'],
  [
    { kind: 'coil', stock: [], parts: [{ id: 'a', width: 5, quantity: 1, class: 'thin' }] },
    '"thin" is not among the classes',
  ],
])('a job with %j is refused', (changes, message) => {
  const fault = faultOf(parseJob, { ...job, ...changes });
  expect(fault.en).toContain(message);
  expect(fault.pt).not.toBe(fault.en);
});

test('a field that is undefined is not there', () => {
  expect(faultOf(parseJob, { ...job, ...withPost({ width: undefined }) })).toBeUndefined();
});

test('the noise of arithmetic is no seventh decimal', () => {
  expect(faultOf(parseJob, { ...job, ...withPost({ length: 25.4 * 3 }) })).toBeUndefined();
});

test.each(KINDS)('every valid %s job comes through unchanged', (kind) => {
  const jobs = smallJobs({ kind, periods: 3, fine: true });
  fc.assert(
    fc.property(jobs, (valid) => void expect(parseJob(valid)).toEqual(valid)),
    { seed: 1 },
  );
});

test('whatever stands in a field, the answer is a job or an InputError', () => {
  const damage = fc.tuple(
    smallJobs({ kind: 'coil' }),
    fc.array(fc.nat(), { maxLength: 3 }),
    fc.jsonValue({ maxDepth: 2 }),
  );
  const put = (value, [step, ...steps], junk) => {
    const keys = typeof value === 'object' && step !== undefined ? Object.keys(value) : [];
    if (keys.length === 0) return junk;
    const key = keys[step % keys.length];
    return Object.assign(structuredClone(value), { [key]: put(value[key], steps, junk) });
  };
  fc.assert(
    fc.property(
      damage,
      ([valid, path, junk]) =>
        void expect(faultOf(parseJob, put(valid, path, junk))?.en ?? '').not.toMatch(/undefined|not valid/),
    ),
    { seed: 1, numRuns: 400 },
  );
});

test('a plan keeps the fields of other programs, and needs its own', () => {
  const pattern = { stock: '6m', count: 1, pieces: [{ part: 'post', x: 0, colour: 'red' }] };
  const plan = {
    format: 'offcut-plan/1',
    status: 'partial',
    objective: 1,
    waste: 0,
    openStacks: 1,
    patterns: [pattern],
    by: 'hand',
  };
  expect(parsePlan({ ...plan, bound: null })).toEqual({ ...plan, unplanned: [] });
  expect(faultOf(parsePlan, { ...plan, patterns: [{ ...pattern, pieces: [{ part: 'post' }] }] }).en).toBe(
    'patterns[0].pieces[0].x: is missing',
  );
  expect(faultOf(parsePlan, []).en).toBe('the input must be an object, not a list');
});

test('a sequence lists stacks by name', () => {
  const sequence = { format: 'offcut-sequence/1', patterns: [['a', 'b'], []] };
  expect(parseSequenceJob(sequence)).toEqual(sequence);
  expect(faultOf(parseSequenceJob, { ...sequence, patterns: [['a', 7]] }).en).toBe(
    'patterns[0][1]: must be text, not 7',
  );
  expect(faultOf(parseSequenceJob, job).en).toContain('format: must be "offcut-sequence/1"');
});

const coil = { id: 'C1', width: 1200, weight: 8000 };
const strip = { id: 'strip', width: 100, weight: [1000, 1100] };
const weighed = { kind: 'coil', stock: [coil], parts: [strip] };
const withStrip = (changes) => ({ ...weighed, parts: [{ ...strip, ...changes }] });
const section = { height: 100 };

test.each([
  [{ ...weighed, stock: [{ ...coil, weight: 0 }] }, 'stock[0].weight ("C1"): must be more than 0, not 0'],
  [
    { ...weighed, stock: [coil, { id: 'C2', width: 900 }] },
    'stock[1].weight ("C2"): is missing; give a weight for all',
  ],
  [
    { ...weighed, stock: [{ id: 'C2', width: 900 }] },
    'parts[0].weight ("strip"): needs stock that has a weight',
  ],
  [
    withStrip({ weight: [1100, 1000] }),
    'parts[0].weight ("strip"): is upside down; the least comes first, as in [1000, 1100]',
  ],
  [withStrip({ weight: [0, 1000] }), 'parts[0].weight[0] ("strip"): must be more than 0'],
  [withStrip({ weight: 1000 }), 'parts[0].weight ("strip"): must be two numbers, [least, most]'],
  [withStrip({ quantity: 3 }), 'parts[0].quantity ("strip"): a part is ordered by weight or by count'],
  [withStrip({ weight: undefined }), 'parts[0].quantity ("strip"): is missing'],
  [withStrip({ weight: undefined, quantity: 0 }), 'must be at least 1, not 0'],
  [{ ...weighed, objective: { type: 'value' } }, 'objective.type: coils by weight are planned for'],
  [
    { ...weighed, machine: { partRun: { least: 5 } } },
    'machine.partRun.least: unknown field; the fields here are min, cost',
  ],
  [{ ...weighed, machine: { book: 2 } }, 'machine.book: a job of kind "coil" has no such field'],
  [{ ...weighed, section }, 'section: a job of kind "coil" has no such field'],
  [{ stock: [{ ...bar, weight: 40 }] }, 'stock[0].weight ("6m"): a job of kind "bar" has no such field'],
  [{ leftovers: { minArea: 5 } }, 'leftovers.minArea: a job of kind "bar" has no such field'],
  [withPost({ maxQuantity: 1 }), 'parts[0].maxQuantity ("post"): is less than the quantity, 2'],
  [withPost({ angles: [45, 0] }), 'parts[0].angles ("post"): a job with mitres needs a section'],
  [{ section, ...withPost({ angles: [0, 90] }) }, 'parts[0].angles[1] ("post"): must be at most 80, not 90'],
  [
    { section, ...withPost({ length: 150, angles: [45, -45] }) },
    'the two cuts cross; with these angles a part is at least 200',
  ],
  [{ section, ...withPost({ length: 100, angles: [45, 45] }) }, 'leaves nothing between the two cuts'],
  [{ section: { ...section, turns: ['flip'] } }, 'section.turns[0]: must be "roll", "reverse" or "spin"'],
])('weights, overs and mitres: a job with %j is refused', (changes, message) => {
  expect(faultOf(parseJob, { ...job, ...changes }).en).toContain(message);
});

test('a part by weight gets the quantity 0, and can be read again', () => {
  const parsed = parseJob({ ...job, ...weighed });
  expect(parsed.parts).toEqual([{ ...strip, quantity: 0 }]);
  expect(parseJob(parsed)).toEqual(parsed);
});
