import type { Pricer } from '../engine/pricing.ts';
import { compartmentSize, type Band, type CoilLayout, type Coils, type StripClass } from './coils.ts';

/** First fit decreasing in both phases, as a pricer that ignores prices and claims no bound. It makes the first plan. */
export function firstFit(coils: Coils): Pricer<CoilLayout> {
  const { weights, classOf, capacities, maxPieces } = coils;
  const widestFirst = [...weights.keys()].sort((a, b) => weights[b] - weights[a]);

  const compartmentWith = (first: number, group: StripClass, room: number, left: Int32Array): Band => {
    const band = [first];
    const most = Math.min(group.mostContent, room - group.loss);
    let content = weights[first];
    if (content > most || compartmentSize(group, content) > room) return [];
    for (const item of group.items) {
      let copies = left[item] - (item === first ? 1 : 0);
      for (; copies > 0 && content + weights[item] <= most && band.length < group.maxStrips; copies--) {
        band.push(item);
        content += weights[item];
      }
    }
    return content >= group.leastContent ? band : [];
  };

  const fill = (room: number, left: Int32Array): Band[] => {
    const bands: Band[] = [];
    for (const item of widestFirst) {
      while (left[item] > 0 && weights[item] <= room && bands.length < maxPieces) {
        const group = classOf[item];
        const band = group ? compartmentWith(item, group, room, left) : [item];
        if (band.length === 0) break;
        for (const strip of band) left[strip]--;
        room -= coils.weightOf(band);
        bands.push(band);
      }
    }
    return bands;
  };

  return {
    price: ({ quotes, limit }) => ({
      patterns: quotes.flatMap(({ source }) => {
        const bands = fill(capacities[source], limit.slice());
        return bands.length > 0 ? [coils.pattern(source, bands)] : [];
      }),
      ceilings: quotes.map(() => Infinity),
    }),
  };
}
