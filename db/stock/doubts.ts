// Warns about unlikely measurements, such as one digit too many. Screens ask for confirmation before posting them.
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { getMaterial } from '../catalogue/materials.ts';
import { sidesOf } from '../sizes.ts';
import type { Store } from '../store.ts';
import type { NewLeftover } from '../types/rack.ts';
import { findPiece, type Piece } from './leftovers.ts';
import { listStock } from './levels.ts';

/** A scale weight may be this many times more or less than expected. */
const WEIGHT_FACTOR = 1.25;
/** A measured size may be up to this many times the recorded size. */
const SIZE_FACTOR = 1.01;
/** The heaviest steel coils have about 25 kg for each mm of width. */
const MOST_KG_PER_MM = 30;

export function doubtAboutWeight(what: string | Phrase, weight?: number | null, expected?: number): Phrase[] {
  if (!weight || !expected || Math.max(weight / expected, expected / weight) <= WEIGHT_FACTOR) return [];
  const values = { what, weight: Math.round(weight), expected: Math.round(expected) };
  return [
    phrase(
      '{what}: the scale says {weight, number} kg, but about {expected, number} kg were expected.',
      values,
    ),
  ];
}

type Measures = Pick<NewLeftover, 'material' | 'id' | 'length' | 'width' | 'weight'>;

function doubtsAboutChange(piece: Piece, now: Measures): Phrase[] {
  const { code } = piece;
  const grown = Math.max(...sidesOf(piece.kind).map((side) => (now[side] ?? 0) / piece[side]!));
  const sizeDoubt = phrase('{code} would be {grown, number, percent} larger than it is on record.', {
    code,
    grown: grown - 1,
  });
  const weightDoubts = piece.kind === 'coil' ? doubtAboutWeight(code, now.weight, piece.weight) : [];
  return [...(grown > SIZE_FACTOR ? [sizeDoubt] : []), ...weightDoubts];
}

function doubtsAboutNew(store: Store, piece: Measures): Phrase[] {
  const { kind, name } = getMaterial(store, piece.material);
  const { weight = 0, width = Infinity } = piece;
  if (kind === 'coil') {
    const values = { name: piece.id ?? name, weight: Math.round(weight) };
    return weight / width > MOST_KG_PER_MM
      ? [phrase('{name}: {weight, number} kg is more than a coil of this width usually weighs.', values)]
      : [];
  }
  const sides = ({ length = 0, width: across = 0 }: Measures): number[] =>
    [length, across].sort((a, b) => a - b);
  const sizes = listStock(store, piece.material).map(({ id, ...size }) => sides(size));
  const fits = sizes.some((size) => sides(piece).every((side, at) => side <= size[at] * SIZE_FACTOR));
  return fits || sizes.length === 0
    ? []
    : [phrase('This leftover is larger than any new stock of {name}.', { name })];
}

export const doubtsAboutPieces = (store: Store, pieces: readonly Measures[]): Phrase[] =>
  pieces.flatMap((piece) => {
    const known = piece.id === undefined ? undefined : findPiece(store, piece.id);
    return known?.onRack ? doubtsAboutChange(known, piece) : doubtsAboutNew(store, piece);
  });
