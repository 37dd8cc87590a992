// A bar's cross-section, with its allowed turns, area and weight.
import { TURNS as ANY_TURN, type Kind, type Turn } from './job.ts';

export const SHAPES = [
  'rectangularTube',
  'roundTube',
  'flatBar',
  'roundBar',
  'iBeam',
  'channel',
  'angle',
  'tee',
  'other',
] as const;
export type Shape = (typeof SHAPES)[number];

/** In mm. It stands with its web upright: `height` is what a mitre spans, and a round's diameter. */
export interface Profile {
  shape: Shape;
  height: number;
  /** The height unless given. */
  width?: number;
  /** The thickness of a tube's wall, an angle's legs or a web. */
  wall?: number;
  /** The thickness of the flanges; `wall` unless given. */
  flange?: number;
}

/**
 * A turn is allowed if the section looks the same after it. `reverse` needs its left and right to be alike, `spin`
 * its top and bottom, and `roll` both.
 */
const TURNS: Record<Shape, readonly Turn[]> = {
  rectangularTube: ANY_TURN,
  roundTube: ANY_TURN,
  flatBar: ANY_TURN,
  roundBar: ANY_TURN,
  iBeam: ANY_TURN,
  channel: ['spin'],
  tee: ['reverse'],
  angle: [],
  other: [],
};

export const turnsOfShape = (shape: Shape): Turn[] => [...TURNS[shape]];

export const isRound = (shape: Shape): boolean => shape === 'roundTube' || shape === 'roundBar';

/** Whether its walls leave room between them. */
export function profileFits({ shape, height, width = height, wall = 0, flange = wall }: Profile): boolean {
  if (shape === 'roundTube' || shape === 'rectangularTube') return 2 * wall < Math.min(height, width);
  return wall < width && flange * (shape === 'iBeam' || shape === 'channel' ? 2 : 1) < height;
}

/** In mm², with sharp corners. Unknown where a thickness is missing or the shape is not plain. */
export function profileArea({
  shape,
  height,
  width = height,
  wall,
  flange = wall,
}: Profile): number | undefined {
  if (shape === 'flatBar') return height * width;
  if (shape === 'roundBar') return (Math.PI * height ** 2) / 4;
  if (shape === 'other' || wall === undefined || flange === undefined) return undefined;
  if (shape === 'roundTube') return Math.PI * wall * (height - wall);
  if (shape === 'rectangularTube') return 2 * wall * (height + width - 2 * wall);
  const flanges = shape === 'iBeam' || shape === 'channel' ? 2 : 1;
  return flanges * flange * width + wall * (height - flanges * flange);
}

/** In kg/m³. */
export const STEEL_DENSITY = 7850;

/** The fields of a material that determine its weight. Sizes are in mm. */
export interface Weighable {
  kind: Kind;
  section?: Profile;
  thickness?: number;
  density?: number;
  kgPerMetre?: number;
  kgPerSquareMetre?: number;
}

/** Kilograms per metre of a bar, or per square metre of a panel or a coil: as given, or else worked out. */
export function unitWeight(material: Weighable): number | undefined {
  const { kind, section, thickness } = material;
  // A panel has no default density, because it may be chipboard or steel.
  const { density = kind === 'panel' ? undefined : STEEL_DENSITY } = material;
  if (kind !== 'bar')
    return material.kgPerSquareMetre ?? (thickness && density && (thickness * density) / 1e3);
  const area = section && profileArea(section);
  return material.kgPerMetre ?? (area && density && (area * density) / 1e6);
}
