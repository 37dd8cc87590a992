// Which line of a revised list is which line of an order.
import { nameKey } from '../store.ts';
import type { Cells, LinePart } from '../types/orders.ts';
import { cutKeyOf } from './under-way.ts';

export interface Candidate {
  cells: Cells;
  /** What its cells read as today. */
  part?: LinePart;
}

type Facts = Record<'mark' | 'name' | 'assembly' | 'material' | 'cut', string>;

/** From the surest likeness to the weakest. The first fact of each must not be empty. */
const LIKENESSES: (keyof Facts)[][] = [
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

/** For each revised line, the index of its old one. Lines that are equally alike pair off in order. */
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
  // Where both lists have marks, two marks are two parts, whatever they are called.
  const byMark = [oldFacts, revisedFacts].every((list) => list.some(({ mark }) => mark));
  const matches = revised.map((): number | undefined => undefined);
  const free = new Set(old.keys());
  for (const likeness of LIKENESSES) {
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
