// How a slit strip is divided into finished coils.
import { unitWeight, type Weighable } from '../model/profile.ts';

/** Sizes are in mm. */
export interface Strip {
  width: number;
  weight: number;
  /** No finished coil may weigh more. */
  heaviest?: number;
  /** The thickness after rolling, if rolling changes it. */
  thickness?: number;
}

/** A strip gives `count` equal coils. The other fields describe one coil, and are absent if the material lacks the data. */
export interface Parting {
  count: number;
  weight: number;
  metres?: number;
  /** The outside diameter, in mm. */
  diameter?: number;
}

export const coilsPerStrip = (weight: number, heaviest?: number): number =>
  heaviest ? Math.max(1, Math.ceil(weight / heaviest - 1e-9)) : 1;

export function partStrip(strip: Strip, material: Omit<Weighable, 'kind'> & { bore?: number }): Parting {
  const count = coilsPerStrip(strip.weight, strip.heaviest);
  const weight = strip.weight / count;
  const { thickness = material.thickness } = strip;
  const rolled = thickness && material.thickness ? thickness / material.thickness : 1;
  const perSquareMetre = unitWeight({
    ...material,
    kind: 'coil',
    thickness: material.thickness ?? thickness,
  });
  const metres = perSquareMetre ? (1000 * weight) / (perSquareMetre * rolled * strip.width) : undefined;
  // Seen from the side, the coil is a ring whose area is the strip's length times its thickness.
  const ring = metres && thickness && 1000 * metres * thickness;
  const diameter = ring && material.bore ? Math.sqrt(material.bore ** 2 + (4 * ring) / Math.PI) : undefined;
  return { count, weight, metres, diameter };
}
