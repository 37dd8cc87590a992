import type { Pricer } from '../engine/problem/pricing.ts';
import { compartmentSize, type Band, type CoilLayout, type Coils, type StripClass } from './coils.ts';

/** First fit decreasing in both phases, as a pricer that ignores prices and claims no bound. It makes the first plan. */
export function firstFit(coils: Coils): Pricer<CoilLayout> {
  const { sizes, classOf, capacities, maxPieces } = coils;
  const widestFirst = [...sizes.keys()].sort((a, b) => sizes[b] - sizes[a]);

  const compartmentWith = (first: number, group: StripClass, room: number, left: Int32Array): Band => {
    const band = [first];
    const most = Math.min(group.mostContent, room - group.loss);
    let content = sizes[first];
    if (content > most || compartmentSize(group, content) > room) return [];
    for (const item of group.items) {
      let copies = left[item] - (item === first ? 1 : 0);
      for (; copies > 0 && content + sizes[item] <= most && band.length < group.maxStrips; copies--) {
        band.push(item);
        content += sizes[item];
      }
    }
    return content >= group.leastContent ? band : [];
  };

  const fill = (room: number, left: Int32Array): Band[] => {
    const bands: Band[] = [];
    for (const item of widestFirst) {
      while (left[item] > 0 && sizes[item] <= room && bands.length < maxPieces) {
        const group = classOf[item];
        const band = group ? compartmentWith(item, group, room, left) : [item];
        if (band.length === 0) break;
        for (const strip of band) left[strip]--;
        room -= coils.sizeOf(band);
        bands.push(band);
      }
    }
    return bands;
  };

  return {
    price: ({ targets, limit }) => ({
      patterns: targets.flatMap(({ source }) => {
        const bands = fill(capacities[source], limit.slice());
        return bands.length > 0 ? [coils.pattern(source, bands)] : [];
      }),
      upperBounds: targets.map(() => Infinity),
    }),
  };
}
