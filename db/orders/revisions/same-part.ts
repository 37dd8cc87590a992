// Decides whether a piece that was cut for one line can be used for another.
import { allowedOrientations } from '../../../solver/model/mitres.ts';
import { turnsOfShape } from '../../../solver/model/profile.ts';
import { nameKey } from '../../store.ts';
import type { Material } from '../../types/catalogue.ts';
import type { LinePart } from '../../types/orders.ts';

/** Opposite edges are interchangeable, because a piece can be turned round or over before it is banded. */
function edgePair({ banding, bands }: LinePart, first: 0 | 2): string[] {
  return [first, first + 1].map((edge) => `${banding?.[edge] ?? ''} ${bands?.[edge] ?? ''}`).sort();
}

function describe(part: LinePart, angles = part.angles, isTurned = false): string {
  const sides = [
    [part.length, edgePair(part, 0)],
    [part.width, edgePair(part, 2)],
  ];
  if (isTurned) sides.reverse();
  return JSON.stringify([part.material, sides, angles, part.sideAngles, part.class]);
}

const inSet = (description: string, { set }: LinePart): string =>
  set ? `${description} ${nameKey(set.name)}` : description;

/** The keys under which a piece is offered. A piece of a matched set also serves a line that is in no set. */
export const offeredAs = (piece: LinePart): string[] => [
  ...new Set([describe(piece), inSet(describe(piece), piece)]),
];

/** The keys of the pieces that can be used for this part: as drawn, then in each allowed orientation. */
export function servedBy(part: LinePart, material: Material | undefined): string[] {
  const { section, turns = section && turnsOfShape(section.shape) } = material ?? {};
  const angles =
    part.angles && !part.sideAngles && section
      ? allowedOrientations(part.angles, { ...section, turns })
      : [part.angles];
  const keys = angles.map((orientation) => describe(part, orientation));
  if (part.rotate) keys.push(describe(part, part.angles, true));
  return keys.map((key) => inSet(key, part));
}
