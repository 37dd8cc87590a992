// The parts of a matched set are cut from one piece, so the job has one part for them all.
import type { Part } from '../../../solver/model/job.ts';
import type { SetMember } from '../../../solver/model/sets.ts';
import { sum } from '../../../solver/model/size.ts';
import { exact } from '../../sizes.ts';
import { withoutNulls } from '../../store.ts';
import type { LinePart } from '../../types/orders.ts';

export interface Joining {
  part: Part;
  set: NonNullable<LinePart['set']>;
}

export interface Joined {
  whole: Part;
  members: SetMember[];
  /** The quantity that each line needs beyond whole sets, for example after a spoiled part. It is cut separately. */
  singles: Map<string, number>;
}

/** Lays the lines of one set in a row, a kerf apart. Nothing if they do not make a set of two pieces or more. */
export function joinSet(id: string, lines: readonly Joining[], kerf: number): Joined | undefined {
  const { along, name } = lines[0].set;
  const quantity = Math.min(...lines.map(({ part, set }) => Math.floor(part.quantity / set.each)));
  if (quantity === 0 || sum(lines, ({ set }) => set.each) < 2) return undefined;

  let reach = -kerf;
  const members = lines.flatMap(({ part, set }) =>
    Array.from({ length: set.each }, (): SetMember => {
      const start = exact(reach + kerf);
      reach = exact(start + part[along]!);
      return {
        part: withoutNulls({ ...part, quantity: quantity * set.each, maxQuantity: null }),
        x: along === 'length' ? start : 0,
        y: along === 'width' ? start : 0,
      };
    }),
  );
  const parts = members.map(({ part }) => part);
  const across = along === 'length' ? 'width' : 'length';
  const whole = withoutNulls<Part>({
    id,
    name,
    mark: lines.length > 1 ? `${parts[0].mark}–${parts.at(-1)!.mark}` : parts[0].mark,
    [along]: reach,
    [across]: Math.max(...lines.map(({ part }) => part[across]!)),
    quantity,
    rotate: parts.every(({ rotate }) => rotate) || undefined,
    period: parts[0].period && Math.min(...lines.map(({ part }) => part.period!)),
    value: parts.some(({ value }) => value !== undefined)
      ? sum(parts, ({ value, length, width }) => value ?? length! * width!)
      : undefined,
  });
  const singles = new Map(lines.map(({ part, set }) => [part.id, part.quantity - quantity * set.each]));
  return { whole, members, singles };
}
