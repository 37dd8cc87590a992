// Lays parts on a bar or a coil, close together from its start, with the leftover that the rules allow.
import { extentOf, plus, usableBox } from '../../describe/layout.ts';
import type { Angles, CoilClass, Job, Part, Stock } from '../../model/job.ts';
import { layInRow, SQUARE, tipGap, allowedOrientations } from '../../model/mitres.ts';
import { leftoverRange, leftoverRate, stripWeight } from '../../model/rules.ts';
import { fromExact, toExact } from '../../model/size.ts';
import { defectUnder, soundStretches, usableOf } from '../../model/usable.ts';
import type { Arrangement, Stack, Strip, LayoutRules, Tree } from './tree.ts';

interface Row extends Pick<Arrangement, 'pieces' | 'compartments'> {
  /** Where the last piece ends. */
  end: number;
  /** The longest stretch that a leftover could take. */
  free: { x: number; room: number };
}

interface Block {
  rule?: CoilClass;
  length: number;
  angles: Readonly<Angles>;
}

export const allowedAngles = ({ section }: Job, { angles }: Part): Readonly<Angles>[] =>
  section && angles ? allowedOrientations(angles, section) : [SQUARE];

/**
 * The largest allowed size, up to `room`, for a leftover of `stock`. Undefined if none is allowed or worth its handling
 * cost.
 */
function largestLeftover(job: Job, stock: Stock, room: number): number | undefined {
  const range = leftoverRange(job, stock, extentOf(job.kind, stock).dx);
  if (!range || toExact(room) < range.least) return undefined;
  const most = Math.min(range.most, toExact(room));
  const size = fromExact(range.sizes?.findLast((allowed) => allowed <= most) ?? most);
  const worth = leftoverRate(job) * (stock.weight ? stripWeight(stock, size) : size);
  return (job.objective?.type ?? 'cost') === 'cost' && worth < (job.leftovers?.cost ?? 0) ? undefined : size;
}

/** One part, or a compartment; undefined if that would break the rules of its class. */
function blockOf(job: Job, stack: Stack): Block | undefined {
  const [{ part, way }] = stack;
  const rule = job.classes?.find(({ id }) => id === part.class);
  const { loss = 0, minWidth = 0, maxWidth = Infinity, maxStrips = Infinity, pad = true } = rule ?? {};
  if (stack.length > (rule ? maxStrips : 1) || stack.some((held) => held.part.class !== part.class))
    return undefined;
  const kerfs = (stack.length - 1) * (job.machine?.kerf ?? 0);
  const needed = plus(loss, kerfs, ...stack.map((held) => extentOf(job.kind, held.part).dx));
  const length = Math.max(needed, minWidth);
  return length > maxWidth || (!pad && length > needed)
    ? undefined
    : { rule, length, angles: allowedAngles(job, part)[way] };
}

export function lineRules(job: Job, stock: Stock): LayoutRules {
  const { kerf = 0, maxPieces = Infinity } = job.machine ?? {};
  const usable = usableBox(job, stock);
  const usableEnd = plus(usable.x, usable.dx);
  const height = job.section?.height ?? 0;
  const stretches = soundStretches(usableOf(job, stock));

  /** Returns the start of each block. A block that would cover a defect moves past it, and the later blocks follow. */
  function startsOf(blocks: readonly Block[], from: number): number[] {
    const starts = layInRow(blocks, from, height, kerf);
    for (const [at, x] of starts.entries()) {
      const defect = defectUnder(stock, { x, length: blocks[at].length });
      if (defect)
        return [...starts.slice(0, at), ...startsOf(blocks.slice(at), plus(defect.x, defect.length))];
    }
    return starts;
  }

  /** The longest free stretch is after the last block, or in a gap that a defect has left. */
  function freeStretch(blocks: readonly Block[], starts: readonly number[]): Row['free'] {
    let best = { x: usable.x, room: 0 };
    for (let at = stretches.length > 1 ? 0 : blocks.length; at <= blocks.length; at++) {
      const [before, next] = [blocks[at - 1], blocks.at(at)];
      const from = before ? layInRow([before, { length: 0 }], starts[at - 1], height, kerf)[1] : usable.x;
      const to = next
        ? toExact(starts[at]) - Math.ceil(1e6 * tipGap(0, next.angles[0], height, kerf))
        : Infinity;
      for (const stretch of stretches) {
        const start = Math.max(toExact(from), stretch.from);
        const room = fromExact(Math.min(to, stretch.to) - start);
        if (room > best.room) best = { x: fromExact(start), room };
      }
    }
    return best;
  }

  function rowOf(strip: Strip): Row | undefined {
    const blocks = strip.map((stack) => blockOf(job, stack)).filter((block) => block !== undefined);
    if (blocks.length < strip.length) return undefined;
    const starts = startsOf(blocks, usable.x);
    const pieces: Arrangement['pieces'] = [];
    const compartments: NonNullable<Arrangement['compartments']> = [];
    blocks.forEach(({ rule, length, angles }, at) => {
      let x = plus(starts[at], (rule?.loss ?? 0) / 2);
      for (const { part, way } of strip[at]) {
        const lying = way > 0 && { angles: [...angles] as Angles };
        pieces.push({ part: part.id, x, ...(rule && { compartment: compartments.length }), ...lying });
        x = plus(x, extentOf(job.kind, part).dx, kerf);
      }
      if (rule) compartments.push({ class: rule.id, x: starts[at], width: length });
    });
    const end = plus(starts.at(-1) ?? usable.x, blocks.at(-1)?.length ?? 0);
    return { pieces, ...(job.kind === 'coil' && { compartments }), end, free: freeStretch(blocks, starts) };
  }

  const extent = ([strip = []]: Tree): number => rowOf(strip)?.end ?? Infinity;
  return {
    extent,
    orientationCount: (part) => allowedAngles(job, part).length,
    fits: (tree) => tree.length <= 1 && (tree.at(0)?.length ?? 0) <= maxPieces && extent(tree) <= usableEnd,
    arrange([strip]) {
      const { end: _, free, ...row } = rowOf(strip)!;
      const size = strip.length < maxPieces && largestLeftover(job, stock, free.room);
      return {
        ...row,
        leftovers: size ? [{ x: free.x, [job.kind === 'bar' ? 'length' : 'width']: size }] : [],
      };
    },
  };
}
