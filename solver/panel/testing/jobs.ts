import fc from 'fast-check';
import type { Job, LeftoverRules } from '../../model/job.ts';

export const panelJob = (fields: Omit<Job, 'format' | 'kind'>): Job => ({
  format: 'offcut-job/1',
  kind: 'panel',
  ...fields,
});

/** Whole numbers, which often fit exactly, or such numbers moved by a few millionths, which are finer than any table. */
const size = (least: number, most: number, isFine: boolean) =>
  fc
    .tuple(fc.integer({ min: least, max: most }), fc.integer({ min: -2, max: 2 }))
    .map(([whole, millionths]) => (whole * 1e6 + (isFine ? millionths : 0)) / 1e6);

export const fullStrips: fc.Arbitrary<LeftoverRules> = fc.record(
  {
    fullStrip: fc.constant(true),
    min: fc.integer({ min: 1, max: 4 }),
    max: fc.integer({ min: 4, max: 12 }),
    credit: fc.constantFrom(0, 0.5, 1),
  },
  { requiredKeys: ['fullStrip'] },
);

export const anyLeftovers: fc.Arbitrary<LeftoverRules> = fc.record(
  {
    fullStrip: fc.boolean(),
    min: fc.integer({ min: 1, max: 3 }),
    max: fc.integer({ min: 3, max: 9 }),
    sizes: fc.constantFrom([3], [3, 5.5]),
    maxShare: fc.constant(0.6),
    maxNew: fc.integer({ min: 0, max: 3 }),
    rackLimit: fc.integer({ min: 0, max: 3 }),
    fromLeftovers: fc.boolean(),
    credit: fc.constantFrom(0, 0.4, 1),
    cost: fc.constantFrom(2, 9),
    gather: fc.boolean(),
    minLength: fc.integer({ min: 3, max: 13 }),
    minArea: fc.constantFrom(10, 24.5),
    maxPerSheet: fc.integer({ min: 1, max: 2 }),
  },
  { requiredKeys: [] },
);

/** Jobs on every kind of machine, in which each part fits the first sheet. */
export const panelJobs = (mostPieces: number, leftovers: fc.Arbitrary<LeftoverRules>): fc.Arbitrary<Job> =>
  fc
    .constantFrom(false, false, true)
    .chain((isFine) =>
      fc.record({
        parts: fc.array(
          fc.record({
            length: size(2, 9, isFine),
            width: size(2, 8, isFine),
            quantity: fc.integer({ min: 1, max: 3 }),
            rotate: fc.boolean(),
          }),
          { minLength: 1, maxLength: mostPieces, size: 'max' },
        ),
        first: fc.record({ length: size(12, 16, isFine), width: size(11, 14, isFine) }),
        others: fc.array(
          fc.record({
            length: size(6, 16, isFine),
            width: size(6, 14, isFine),
            quantity: fc.integer({ min: 1, max: 2 }),
            leftover: fc.boolean(),
          }),
          { maxLength: 2 },
        ),
        machine: fc.record({
          kerf: fc.constantFrom(0, 0, 0.5, 1),
          trim: fc.constantFrom<number | [number, number, number, number]>(0, 0.5, [1, 0, 0.5, 1]),
          stages: fc.constantFrom<2 | 3>(2, 3),
          exact: fc.boolean(),
          firstCut: fc.constantFrom<'length' | 'width' | 'any'>('length', 'width', 'any'),
        }),
        rules: fc.option(leftovers, { nil: undefined, freq: 2 }),
      }),
    )
    .map(({ parts, first, others, machine, rules }) => {
      let room = mostPieces;
      const within = parts.map((part, at) => {
        const quantity = Math.min(part.quantity, room);
        room -= quantity;
        return { ...part, id: `p${at}`, quantity };
      });
      return panelJob({
        stock: [first, ...others].map((stock, at) => ({ ...stock, id: `s${at}` })),
        parts: within.filter(({ quantity }) => quantity > 0),
        machine: { ...machine },
        ...(rules && { leftovers: { ...rules } }),
      });
    });
