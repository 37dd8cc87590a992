// Small jobs that use every rule, for property tests.
import fc from 'fast-check';
import { TURNS, type Job, type Kind, type Part } from '../model/job.ts';
import { edgeLengths } from '../model/mitres.ts';

export interface JobShape {
  kind: Kind;
  /** The last period; 1 unless given. */
  periods?: number;
  /** The most pieces on order; 6 unless given, which brute force can handle. */
  pieces?: number;
  /** Whether sizes may have decimals too fine for a table. */
  fine?: boolean;
  /** Whether bars have a section, and their parts slanted ends. */
  mitres?: boolean;
  /** Whether there may be overs, books, gathering and the further rules for leftovers. */
  shopRules?: boolean;
  /** Whether coils have weights. Most parts are then ordered in kg. */
  weights?: boolean;
  /** Whether most bars or sheets have defects. */
  defects?: boolean;
}

const between = (min: number, max: number) => fc.integer({ min, max });
const sometimes = <T>(value: fc.Arbitrary<T>) => fc.option(value, { nil: undefined, freq: 2 });
const rarely = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ arbitrary: fc.constant(undefined), weight: 3 }, value);
const named = <T>(prefix: string, entries: T[]) =>
  entries.map((entry, at) => ({ id: `${prefix}${at}`, ...entry }));

export function smallJobs({
  kind,
  periods = 1,
  pieces = 6,
  fine = false,
  mitres = false,
  shopRules = false,
  weights = false,
  defects = false,
}: JobShape): fc.Arbitrary<Job> {
  const only = <T>(kinds: Kind[], fields: T) => (kinds.includes(kind) ? fields : {});
  const size = (min: number, max: number) =>
    fine ? between(min * 1e6, max * 1e6).map((millionths) => millionths / 1e6) : between(min, max);
  const dimensions = (min: number, max: number) => ({
    ...only(['bar', 'panel'], { length: size(min, max) }),
    ...only(['coil', 'panel'], { width: size(min, max) }),
  });
  const period = periods > 1 ? between(1, periods) : fc.constant(undefined);
  const edges = kind === 'panel' ? 4 : 2;
  const trim = rarely(fc.oneof(size(0, 1), fc.array(size(0, 2), { minLength: edges, maxLength: edges })));

  // A place is drawn as a share of the room that the defect leaves. Some defects are narrower than the kerf.
  const defect = fc.record({
    sizes: fc.tuple(fc.constantFrom(0.5, 1, 2, 5), fc.constantFrom(0.5, 1, 2, 5)),
    shares: fc.tuple(between(0, 8), between(0, 8)),
  });
  const damage = defects ? { damage: fc.array(defect, { maxLength: 3 }) } : {};
  const damaged = ({ damage = [], ...piece }) => {
    if (damage.length === 0) return piece;
    const place = (whole: number, size: number, share: number) => Math.floor(((whole - size) * share) / 8);
    const drawn = damage.map(({ sizes: [length, width], shares }) => ({
      x: place(piece.length, length, shares[0]),
      length,
      ...only(['panel'], { y: place(piece.width, width, shares[1]), width }),
    }));
    return { ...piece, quantity: piece.quantity ?? 4, defects: drawn };
  };

  const fresh = fc.record({
    ...damage,
    ...dimensions(16, 30),
    quantity: rarely(between(0, 3)),
    ...(weights && { weight: size(20, 60) }),
    cost: between(5, 40),
    trim,
    period: rarely(period),
  });
  const onRack = fc.record({
    ...damage,
    ...dimensions(6, 20),
    ...(weights && { weight: size(8, 30) }),
    quantity: between(1, 2),
    cost: rarely(between(0, 9)),
    period: rarely(period),
  });
  const angle = fc.constantFrom(0, 45, -45, 45, -45, 30, -60, 12.5);
  const section = fc.record({ height: size(1, 4), turns: sometimes(fc.subarray([...TURNS])) });
  const part = fc.record({
    ...dimensions(weights ? 5 : 2, kind === 'coil' ? 11 : 17),
    ...(shopRules && { overs: rarely(between(1, 2)) }),
    ...(weights && {
      window: fc.option(fc.tuple(size(6, 6 * pieces), size(0, 3 * pieces)), { nil: undefined }),
    }),
    quantity: between(1, Math.max(3, pieces >> 2)),
    stack: rarely(fc.constantFrom('A', 'B')),
    value: sometimes(between(0, 30)),
    period,
    ...(mitres && { angles: fc.tuple(angle, angle) }),
    ...only(['panel'], { rotate: fc.boolean() }),
    ...only(['coil'], { class: fc.constantFrom('c0', 'c0', 'c1', undefined) }),
  });
  const stripClass = fc.record({
    minWidth: sometimes(size(4, 11)),
    maxWidth: sometimes(size(10, 18)),
    loss: sometimes(size(0, 2)),
    cost: sometimes(between(0, 6)),
    maxStrips: rarely(between(1, 3)),
    pad: rarely(fc.constant(false)),
  });
  const machine = fc.record({
    kerf: sometimes(size(0, 1)),
    trim,
    maxOpenStacks: rarely(between(1, 3)),
    setupCost: rarely(between(1, 10)),
    ...(shopRules &&
      only(['bar', 'panel'], { book: sometimes(between(2, 3)), cycleCost: sometimes(between(1, 9)) })),
    ...(weights && {
      partRun: sometimes(fc.record({ min: sometimes(between(4, 12)), cost: sometimes(between(0, 4)) })),
    }),
    ...only(['bar', 'coil'], { maxPieces: rarely(between(1, 4)) }),
    ...only(['panel'], {
      stages: fc.constantFrom(2, 3),
      exact: fc.boolean(),
      firstCut: fc.constantFrom('length', 'width', 'any'),
    }),
  });
  const leftovers = fc.record({
    min: sometimes(size(2, 7)),
    max: rarely(size(8, 15)),
    sizes: rarely(fc.array(size(4, 14), { minLength: 1, maxLength: 3 })),
    minShare: rarely(fc.constantFrom(0.2, 0.4)),
    maxShare: rarely(fc.constantFrom(0.5, 0.8)),
    fromLeftovers: rarely(fc.constant(false)),
    maxNew: rarely(between(0, 2)),
    rackLimit: rarely(between(0, 3)),
    credit: sometimes(fc.constantFrom(0.25, 0.5, 1)),
    ...only(['panel'], { fullStrip: fc.boolean() }),
    ...(shopRules && {
      cost: sometimes(between(0, 3)),
      gather: fc.boolean(),
      ...only(['panel'], {
        minLength: rarely(size(5, 12)),
        minArea: rarely(between(20, 90)),
        maxPerSheet: rarely(between(1, 2)),
      }),
    }),
  });
  const weight = rarely(fc.constantFrom(0.5, 1.5));
  const objective = fc.record({
    type: fc.constantFrom('cost', 'cost', 'waste', weights ? 'cost' : 'value'),
    makeWeight: weight,
    useWeight: weight,
  });
  const horizon = fc.record({
    early: between(0, periods - 1),
    holdingCost: sometimes(fc.constantFrom(0.01, 0.2)),
  });

  return fc
    .record({
      fresh: fc.array(fresh, { minLength: 1, maxLength: 2 }),
      onRack: fc.array(onRack, { maxLength: 2 }),
      parts: fc.array(part, {
        minLength: periods > 1 ? 2 : 1,
        maxLength: Math.max(weights ? 3 : 4, pieces >> 1),
        size: 'max',
      }),
      isPriced: fc.boolean(),
      machine,
      leftovers: fc.option(leftovers, { nil: undefined, freq: periods > 1 ? 6 : 2 }),
      objective,
      section: mitres ? section : fc.constant(undefined),
      horizon: periods > 1 ? sometimes(horizon) : fc.constant(undefined),
      ...only(['coil'], { classes: fc.tuple(stripClass, stripClass).map((both) => named('c', both)) }),
    })
    .map(({ fresh, onRack, parts, isPriced, ...rules }) => {
      let left = pieces;
      const ordered = parts.flatMap(({ overs, window, ...line }) => {
        const quantity = Math.min(left, line.quantity);
        left -= quantity;
        const { length, angles } = line as Partial<Part>;
        // A part whose cuts would cross, or leave nothing between them, is made longer.
        const edges = edgeLengths(length!, angles ?? [0, 0], rules.section?.height ?? 0);
        const lacking = Math.ceil(Math.max(-Math.min(...edges), 1 - Math.max(...edges)));
        const longer = angles && lacking > 0 && { length: Number((length! + lacking).toFixed(6)) };
        const ordered = window
          ? { quantity: 0, weight: [window[0], Number((window[0] + window[1]).toFixed(6))] }
          : { quantity, maxQuantity: overs && quantity + overs };
        return quantity > 0 ? [{ ...line, ...ordered, ...longer }] : [];
      });
      const stock = [
        ...named('s', fresh).map((piece) => ({ ...piece, cost: isPriced ? piece.cost : undefined })),
        ...named('r', onRack).map((piece) => ({ ...piece, leftover: true })),
      ].map(damaged);
      // As from a file: no field is undefined.
      return JSON.parse(
        JSON.stringify({ format: 'offcut-job/1', kind, stock, parts: named('p', ordered), ...rules }),
      );
    });
}
