// What a piece of a material weighs and costs.
import type { Dimensions } from '../../solver/model/job.ts';
import { unitWeight } from '../../solver/model/profile.ts';
import { refuse } from '../refusal.ts';
import { exact, extentOf } from '../sizes.ts';
import type { Material, StockSize } from '../types/catalogue.ts';

type Weighed = Dimensions & { weight?: number };

/** The piece's recorded weight, or else the weight calculated from its size. A coil has only a recorded weight. */
export function weightOf(material: Material, piece: Weighed): number | undefined {
  if (piece.weight !== undefined || material.kind === 'coil') return piece.weight;
  const rate = unitWeight(material);
  return rate && (rate * extentOf(piece)) / (material.kind === 'bar' ? 1e3 : 1e6);
}

/** The area in m², if known. A coil's area is calculated from its weight. */
function areaOf(material: Material, piece: Weighed): number | undefined {
  if (material.kind === 'panel') return extentOf(piece) / 1e6;
  const rate = material.kind === 'coil' ? unitWeight(material) : undefined;
  return rate && piece.weight && piece.weight / rate;
}

/** The price of one piece. Undefined if there is no price, or if the weight or area that it needs is unknown. */
export function costOf(
  material: Material,
  piece: Weighed & Pick<StockSize, 'cost' | 'price'>,
): number | undefined {
  if (!piece.price) return piece.cost;
  const [weight, area] = [weightOf(material, piece), areaOf(material, piece)];
  const measure = {
    piece: 1,
    metre: piece.length ? piece.length / 1e3 : area && piece.width && area / (piece.width / 1e3),
    squareMetre: area,
    tonne: weight && weight / 1e3,
  }[piece.price.per];
  return measure && exact(piece.price.amount * measure);
}

/** Like `costOf`, but refuses a price that cannot be calculated. Use it for a price that the user has just entered. */
export const pieceCost = (material: Material, piece: Parameters<typeof costOf>[1]): number =>
  costOf(material, piece) ??
  refuse(
    'The price of a piece of {name} cannot be worked out from that. Give its weight, or another kind of price.',
    { name: material.name },
  );
