import type { Band } from '../../coil/coils.ts';
import { bestCompartments, type OneCoil } from './one-coil.ts';

export interface HybridSettings {
  /** Compartments for each capacity. */
  readonly Z: number;
  /** Capacities for each class. */
  readonly W: number;
  /** Step 1.5′: the next capacity lies just under the best compartment, not under the narrowest. */
  readonly belowBest: boolean;
}

/** Step 1 of Leão's hybrid heuristic (section 4.2). W = 1 and Z = 1 give the two heuristics of Marques and Arenales. */
export function hybridCompartments(coil: OneCoil, { Z, W, belowBest }: HybridSettings): Band[] {
  const bands = new Map<string, Band>();
  for (const group of coil.coils.classes) {
    let most = Math.min(group.mostContent, coil.capacity - group.loss);
    for (let w = 0; w < W && most >= Math.max(1, group.leastContent); w++) {
      const best = bestCompartments(coil, group, (item) => coil.values[item], { least: 0, most, count: Z });
      if (best.length === 0) break;
      for (const { band, content } of best) if (content >= group.leastContent) bands.set(band.join(), band);
      most = (belowBest ? best[0].content : Math.min(...best.map(({ content }) => content))) - 1;
    }
  }
  return [...bands.values()];
}
