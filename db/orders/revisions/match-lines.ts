// Matches the lines of a revised list to the lines of an order.
import { nameKey } from '../../store.ts';
import type { Cells, LinePart } from '../../types/orders.ts';
import { cutKeyOf } from '../under-way.ts';

export interface Candidate {
  cells: Cells;
  /** The part that its cells describe now. */
  part?: LinePart;
}

type Facts = Record<'mark' | 'name' | 'assembly' | 'material' | 'cut', string>;
type Likeness = (keyof Facts)[];

/** Matching rules, from the strongest to the weakest. The first fact of a rule must not be empty. */
const BY_MARK: Likeness[] = [
  ['mark', 'assembly', 'cut'],
  ['mark', 'assembly'],
  ['mark'],
  ['name', 'assembly', 'cut'],
  ['name', 'assembly', 'material'],
  ['name', 'assembly'],
  // A part that is only renamed or moved need not be cut again.
  ['cut', 'assembly'],
  ['cut', 'name'],
];

/** A mark that only numbers the rows shifts when a row is inserted, so it decides only between lines that are alike. */
const BY_ROW_NUMBER: Likeness[] = [
  ['cut', 'name', 'assembly', 'mark'],
  ['cut', 'name', 'assembly'],
  ['name', 'assembly', 'mark'],
  ['name', 'assembly', 'material'],
  ['name', 'assembly'],
  ['cut', 'assembly'],
  ['cut', 'name'],
  ['mark', 'assembly', 'name'],
];

/** Whether the marks count 1, 2, 3 or 10, 20, 30. The count may start again, as it does for each assembly. */
function marksNumberTheRows(list: readonly Candidate[]): boolean {
  const numbers = list.flatMap(({ cells: { mark } }) => (mark?.trim() ? Number(mark) : []));
  if (numbers.length < 2) return false;
  return [1, 10].some((step) =>
    numbers.every((number, at) => number === step || number === (numbers[at - 1] ?? -step) + step),
  );
}

/** For each revised line, the index of its old line. Lines that match equally well are paired in order. */
export function matchLines(old: readonly Candidate[], revised: readonly Candidate[]): (number | undefined)[] {
  const byAssembly = revised.some(({ cells }) => cells.assembly);
  const byMaterial = revised.some(({ cells }) => cells.material);
  const factsOf = ({
    cells: { mark = '', name = '', assembly = '', material = '' },
    part,
  }: Candidate): Facts => ({
    mark: nameKey(mark),
    name: nameKey(name),
    assembly: byAssembly ? nameKey(assembly) : '',
    material: byMaterial ? nameKey(material) : '',
    cut: part ? cutKeyOf(part) : '',
  });
  const [oldFacts, revisedFacts] = [old.map(factsOf), revised.map(factsOf)];
  const areRowNumbers = [old, revised].some(marksNumberTheRows);
  // If both lists have real marks, different marks mean different parts, even with the same name.
  const byMark = !areRowNumbers && [oldFacts, revisedFacts].every((list) => list.some(({ mark }) => mark));
  const matches = revised.map((): number | undefined => undefined);
  const free = new Set(old.keys());
  for (const likeness of areRowNumbers ? BY_ROW_NUMBER : BY_MARK) {
    if (free.size === 0) break;
    const keyOf = (facts: Facts): string =>
      facts[likeness[0]] === '' || (byMark && facts.mark !== '' && likeness[0] === 'name')
        ? ''
        : likeness.map((fact) => facts[fact]).join('\n');
    const waiting = Map.groupBy([...free].reverse(), (at) => keyOf(oldFacts[at]));
    waiting.delete('');
    revisedFacts.forEach((facts, at) => {
      matches[at] ??= waiting.get(keyOf(facts))?.pop();
      free.delete(matches[at] ?? -1);
    });
  }
  return matches;
}
