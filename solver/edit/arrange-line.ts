// Lays given parts on a bar or a coil, close together from its start, with the leftover that the rules allow.
import { extentOf, plus, usableBox, type Layout } from '../describe/layout.ts';
import { slitting } from '../describe/line-cuts.ts';
import type { CoilClass, Job, Part, Stock } from '../model/job.ts';
import { largestLeftover, type Arrangement } from './arrangement.ts';

/** A part that is cut straight from the stock, or the strips of one compartment. */
interface Group {
  class?: CoilClass;
  parts: Part[];
}

function groupsOf(layout: Layout, without?: number): Group[] {
  return slitting(layout).first.items.flatMap((item): Group[] => {
    if (item.type === 'leftover') return [];
    const members =
      item.type === 'part' ? [item] : layout.pieces.filter((piece) => piece.compartment === item.index);
    const parts = members.filter((piece) => piece.index !== without).map((piece) => piece.part);
    return parts.length > 0 ? [{ class: item.type === 'compartment' ? item.class : undefined, parts }] : [];
  });
}

function arrange(job: Job, stock: Stock, groups: readonly Group[]): Arrangement | undefined {
  const { kerf = 0, maxPieces = Infinity } = job.machine ?? {};
  if (groups.length > maxPieces) return undefined;
  const usable = usableBox(job, stock);
  const pieces: Arrangement['pieces'] = [];
  const compartments: NonNullable<Arrangement['compartments']> = [];
  let free = usable.x;
  for (const { class: rule, parts } of groups) {
    const { loss = 0, minWidth = 0, maxWidth = Infinity, maxStrips = Infinity, pad = true } = rule ?? {};
    let x = plus(free, loss / 2);
    for (const part of parts) {
      pieces.push({ part: part.id, x, ...(rule && { compartment: compartments.length }) });
      x = plus(x, extentOf(job.kind, part).dx, kerf);
    }
    const needed = plus(x, -kerf, loss / 2, -free);
    const width = Math.max(needed, minWidth);
    if (width > maxWidth || parts.length > maxStrips || (!pad && width > needed)) return undefined;
    if (rule) compartments.push({ class: rule.id, x: free, width });
    free = plus(free, width, kerf);
  }
  const room = plus(usable.x, usable.dx, -free);
  if (room < -kerf) return undefined;
  const size = groups.length < maxPieces && largestLeftover(job, stock, extentOf(job.kind, stock).dx, room);
  const leftovers = size ? [{ x: free, [job.kind === 'bar' ? 'length' : 'width']: size }] : [];
  return { pieces, leftovers, ...(job.kind === 'coil' && { compartments }) };
}

export const lineWithout = (job: Job, layout: Layout, piece: number): Arrangement | undefined =>
  arrange(job, layout.stock, groupsOf(layout, piece));

/** A strip joins a compartment of its class if one has room, and otherwise starts its own. */
export function lineWith(
  job: Job,
  stock: Stock,
  layout: Layout | undefined,
  part: Part,
): Arrangement | undefined {
  const groups = layout ? groupsOf(layout) : [];
  const rule = job.classes?.find(({ id }) => id === part.class);
  for (const [at, group] of groups.entries()) {
    if (!rule || group.class !== rule) continue;
    const joined = arrange(job, stock, groups.with(at, { class: rule, parts: [...group.parts, part] }));
    if (joined) return joined;
  }
  // Next to its like, so that the stop is set once.
  const like = groups.findLastIndex((group) => group.parts[0] === part);
  return arrange(
    job,
    stock,
    groups.toSpliced(like < 0 ? groups.length : like, 0, { class: rule, parts: [part] }),
  );
}
