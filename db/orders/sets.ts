// Matched-grain sets: checks that their lines agree, and calculates the piece that each set is cut from.
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { sum } from '../../solver/model/size.ts';
import { exact, holds } from '../sizes.ts';
import { listStock } from '../stock/levels.ts';
import { nameKey, type Store } from '../store.ts';
import type { Cells, LinePart, MatchedSet, SetMember } from '../types/orders.ts';
import { catalogueOf } from './reading/catalogue.ts';
import type { CellReader } from './reading/cell-reader.ts';

const SIDES = ['length', 'width'] as const;

export const setKeyOf = ({ assembly = '', set = '' }: Cells): string =>
  JSON.stringify([nameKey(assembly), nameKey(set)]);

export function readSet(cells: CellReader): SetMember | undefined {
  const name = cells.text('set');
  if (name === '') return undefined;
  if (cells.text('overs') !== '') cells.fail('overs', phrase('A part of a set has no overs'));
  return {
    key: setKeyOf({ assembly: cells.text('assembly'), set: name }),
    name,
    along: cells.choice('setAlong', SIDES) ?? 'length',
    each: cells.text('perSet') === '' ? 1 : (cells.count('perSet') ?? 1),
  };
}

const countOf = ({ quantity, set }: LinePart): number => quantity / set!.each;

/** Why these lines cannot be cut from one piece. A line with an error of its own has no part. */
export function setFault(members: readonly (LinePart | undefined)[]): Phrase | undefined {
  if (!members.every((part): part is LinePart => part?.set !== undefined))
    return phrase('Correct the error in another line of this set first');
  const differ = (of: (part: LinePart) => unknown): boolean => new Set(members.map(of)).size > 1;
  if (differ(({ material }) => material)) return phrase('The lines of a set must have one material');
  if (differ(({ set }) => set!.along)) return phrase('The lines of a set must all be joined the same way');
  if (differ(countOf) || !Number.isInteger(countOf(members[0])))
    return phrase('The quantities of this set’s lines do not make the same whole number of sets');
  if (differ(({ hold }) => hold) || differ(({ due }) => due))
    return phrase('The lines of a set are cut together, so they share their due date and their hold');
  return undefined;
}

export function setsOf(store: Store, order: number): MatchedSet[] {
  const lines = store
    .all<{ id: number; part: string }>(
      `SELECT id, part FROM order_lines WHERE order_id = ? AND NOT dropped AND names_set AND part -> 'set' NOT NULL ORDER BY +position`,
      order,
    )
    .map(({ id, part }) => ({ id, ...(JSON.parse(part) as LinePart) }));
  if (lines.length === 0) return [];
  const { materials, machines } = catalogueOf(store);
  return [...Map.groupBy(lines, ({ set }) => set!.key).values()].map((members) => {
    const [{ set, material }] = members;
    const { machine } = materials.values().find(({ id }) => id === material) ?? {};
    const { kerf = 0, trim: defaultTrim = 0 } = machines.get(machine)?.rules ?? {};
    const [length, width] = SIDES.map((side) =>
      side === set!.along
        ? exact(sum(members, (part) => part.set!.each * (part[side]! + kerf)) - kerf)
        : Math.max(...members.map((part) => part[side]!)),
    );
    const rotate = members.every((part) => part.rotate);
    const sheets = listStock(store, material).map(({ trim = defaultTrim, ...sheet }) => {
      const [x0, x1, y0 = x0, y1 = x1] = typeof trim === 'number' ? [trim, trim] : trim;
      return { length: exact(sheet.length! - x0 - x1), width: exact(sheet.width! - y0 - y1) };
    });
    return {
      name: set!.name,
      material,
      lines: members.map(({ id }) => id),
      length,
      width,
      fits: sheets.length === 0 || sheets.some((sheet) => holds(sheet, { length, width, rotate })),
    };
  });
}
