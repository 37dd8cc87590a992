// Checking and comparing the places of defects.
import type { Defect, Dimensions } from '../../solver/model/job.ts';
import { toExact } from '../../solver/model/size.ts';

/** The defect's start and end along the piece, then across it, in millionths of the unit. */
const edgesOf = ({ x, length, y = 0, width = 0 }: Defect): number[] => [
  toExact(x),
  toExact(x) + toExact(length),
  toExact(y),
  toExact(y) + toExact(width),
];

function covers(outer: Defect, inner: Defect): boolean {
  const [a, b] = [edgesOf(outer), edgesOf(inner)];
  return a[0] <= b[0] && b[1] <= a[1] && a[2] <= b[2] && b[3] <= a[3];
}

/** The defects that are not inside any of the `known` ones. */
export const defectsBeyond = (defects: readonly Defect[] = [], known: readonly Defect[] = []): Defect[] =>
  defects.filter((defect) => !known.some((other) => covers(other, defect)));

/** The index of the first defect that reaches outside a piece of this size, or -1. */
export const firstOutside = (defects: readonly Defect[], { length = 0, width }: Dimensions): number =>
  defects.findIndex((defect) => !covers({ x: 0, length, width }, defect));

export const sameDefects = (a?: readonly Defect[], b?: readonly Defect[]): boolean =>
  defectsBeyond(a, b).length + defectsBeyond(b, a).length === 0;
