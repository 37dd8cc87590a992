import { z } from 'zod';
import { KINDS, type Job, type Kind, type Part } from '../model/job.ts';
import { edgeLengths, isMitred } from '../model/mitres.ts';
import { numeral, phrase, type Phrase } from '../model/phrase.ts';
import { isPriced, partSize, sizeOf, stripWeight } from '../model/rules.ts';
import { sum, toExact } from '../model/size.ts';
import { faultAt, quoted, read } from './faults.ts';
import { defectFields, jobSchema, partRunFields, sectionsOf } from './job-schema.ts';
import { LIMITS } from './limits.ts';
import { checkWeights, withQuantities } from './weights.ts';

const HEAD = z.object({ format: z.literal('offcut-job/1'), kind: z.enum(KINDS) });
const SCHEMAS = { bar: jobSchema('bar'), panel: jobSchema('panel'), coil: jobSchema('coil') };

function unknownField(kind: Kind, path: readonly PropertyKey[]): Phrase {
  const [section, field] = [String(path[0]), String(path.at(-1))];
  const fieldsOf = (other: Kind): string[] => {
    if (path[1] === 'partRun' && path.length > 2) return Object.keys(partRunFields);
    if (path[2] === 'defects' && path.length > 3) return Object.keys(defectFields(other));
    return path.length > 1 ? Object.keys(sectionsOf(other)[section]) : [];
  };
  if (
    (['classes', 'section'].includes(field) && path.length === 1) ||
    KINDS.some((other) => fieldsOf(other).includes(field))
  )
    return phrase('a job of kind "{kind}" has no such field', { kind });
  const known = fieldsOf(kind).join(', ');
  return known ? phrase('unknown field; the fields here are {known}', { known }) : phrase('unknown field');
}

function checkIds(job: Job, section: 'stock' | 'parts' | 'classes'): void {
  const seen = new Map<string, number>();
  job[section]?.forEach(({ id }, at) => {
    if (seen.has(id)) {
      const first = `${section}[${seen.get(id)}]`;
      const cause = phrase('{id} is repeated; {first} has that id', { id: quoted(id), first });
      throw faultAt(job, [section, at, 'id'], cause);
    }
    seen.set(id, at);
  });
}

function checkStock(job: Job): void {
  const needsCosts = isPriced(job);
  job.stock.forEach(({ leftover, quantity, cost }, at) => {
    if (leftover && quantity === undefined)
      throw faultAt(job, ['stock', at, 'quantity'], phrase('a leftover needs a quantity'));
    if (!leftover && needsCosts && cost === undefined) {
      const cause = phrase('is missing; give a cost for all new stock or for none');
      throw faultAt(job, ['stock', at, 'cost'], cause);
    }
  });
}

function checkDefects(job: Job): void {
  job.stock.forEach((stock, at) => {
    if (stock.defects?.length && stock.quantity === undefined)
      throw faultAt(job, ['stock', at, 'quantity'], phrase('stock with defects needs a quantity'));
    stock.defects?.forEach(({ x, length, y = 0, width = 0 }, defect) => {
      const path = ['stock', at, 'defects', defect];
      if (toExact(x) + toExact(length) > toExact(stock.length!)) {
        const size = numeral(stock.length!);
        throw faultAt(job, path, phrase('reaches outside the stock, whose length is {size}', { size }));
      }
      if (toExact(y) + toExact(width) > toExact(stock.width ?? 0)) {
        const size = numeral(stock.width!);
        throw faultAt(job, path, phrase('reaches outside the stock, whose width is {size}', { size }));
      }
    });
  });
}

function checkClasses(job: Job): void {
  const classes = new Set(job.classes?.map(({ id }) => id));
  job.parts.forEach(({ class: id }, at) => {
    if (id === undefined || classes.has(id)) return;
    const cause = phrase('{id} is not among the classes', { id: quoted(id) });
    throw faultAt(job, ['parts', at, 'class'], cause);
  });
}

function checkMitres(job: Job): void {
  job.parts.forEach(({ length, angles }, at) => {
    if (!angles || !isMitred(angles)) return;
    if (!job.section)
      throw faultAt(
        job,
        ['parts', at, 'angles'],
        phrase('a job with mitres needs a section, with its height'),
      );
    const edges = edgeLengths(length!, angles, job.section.height);
    const shortest = Math.min(...edges);
    if (shortest >= -1e-6) {
      if (Math.max(...edges) > 2e-6) return;
      throw faultAt(job, ['parts', at, 'length'], phrase('leaves nothing between the two cuts'));
    }
    const least = numeral(Math.ceil((length! - shortest) * 1e6 - 1e-3) / 1e6);
    const cause = phrase('the two cuts cross; with these angles a part is at least {least} from tip to tip', {
      least,
    });
    throw faultAt(job, ['parts', at, 'length'], cause);
  });
}

function checkLeftoverRules(job: Job): void {
  for (const [least, most] of [
    ['min', 'max'],
    ['minShare', 'maxShare'],
  ] as const) {
    if ((job.leftovers?.[least] ?? 0) > (job.leftovers?.[most] ?? Infinity))
      throw faultAt(job, ['leftovers', least], phrase('is more than leftovers.{most}', { most }));
  }
}

/** How many pieces of a part a plan could hold: with its overs, or in strips of the lightest coil. */
function mostCopiesIn({ stock }: Job): (part: Part) => number {
  const perWidth = stock.reduce(
    (least, coil) => Math.min(least, coil.weight ? stripWeight(coil, 1) : least),
    Infinity,
  );
  return ({ quantity, maxQuantity = quantity, weight, width }) =>
    weight ? Math.ceil(weight[1] / (perWidth * width!)) : maxQuantity;
}

/** How many of the smallest parts the largest stock could hold. */
function mostPiecesPerPattern(job: Job, mostCopies: (part: Part) => number): number {
  const { kind, stock, parts, machine, classes } = job;
  let room = stock.reduce((largest, piece) => Math.max(largest, sizeOf(kind, piece)), 0);
  let pieces = 0;
  for (const part of parts.toSorted((a, b) => partSize(job, a) - partSize(job, b))) {
    const copies = Math.min(mostCopies(part), Math.floor(Math.max(0, room) / partSize(job, part)));
    pieces += copies;
    room -= copies * partSize(job, part);
  }
  return Math.min(pieces, classes?.length ? Infinity : (machine?.maxPieces ?? Infinity));
}

function checkTotals(job: Job): void {
  const { pieces, piecesPerPattern } = LIMITS;
  const mostCopies = mostCopiesIn(job);
  const total = sum(job.parts, mostCopies);
  if (total > pieces) {
    const cause = phrase('more than {pieces} pieces in all, which is the limit', { pieces });
    throw faultAt(job, ['parts'], cause);
  }
  if (total > piecesPerPattern && mostPiecesPerPattern(job, mostCopies) > piecesPerPattern) {
    const cause = phrase(
      'more than {piecesPerPattern} of them fit one piece of stock, which is the limit; check the units',
      { piecesPerPattern },
    );
    throw faultAt(job, ['parts'], cause);
  }
}

/** Checks a job as read from JSON. Throws an `InputError` for its first fault. */
export function parseJob(value: unknown): Job {
  const { kind } = read(HEAD, value);
  const job = withQuantities(read(SCHEMAS[kind], value, (path) => unknownField(kind, path)));
  for (const section of ['stock', 'parts', 'classes'] as const) checkIds(job, section);
  checkStock(job);
  checkDefects(job);
  checkWeights(job);
  checkClasses(job);
  checkMitres(job);
  checkLeftoverRules(job);
  checkTotals(job);
  return job;
}
