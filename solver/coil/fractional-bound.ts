import type { Terms } from './bounds.ts';
import type { Coils } from './coils.ts';

/**
 * Dantzig's bound, where each strip carries its share of the widest compartment's loss and cost. Unlike the tables it
 * knows which strips are used up, which matters when quantities are small.
 */
export class FractionalBound {
  /** The best gain per size first. */
  readonly #strips: { item: number; size: number; rate: number }[] = [];

  constructor({ sizes, classOf }: Coils, { profit, limit, surchargeFactor }: Terms) {
    classOf.forEach((group, item) => {
      if (limit[item] === 0 || (group && sizes[item] > group.mostContent)) return;
      const share = group ? sizes[item] / group.mostContent : 0;
      const size = sizes[item] + share * (group?.loss ?? 0);
      const charge = surchargeFactor * (group?.cost ?? 0);
      const rate = (profit[item] - (charge < 0 ? charge : share * charge)) / size;
      if (rate > 0) this.#strips.push({ item, size, rate });
    });
    this.#strips.sort((a, b) => b.rate - a.rate);
  }

  /** Room that no strip takes gains `spareRate`. */
  gain(available: Int32Array, room: number, spareRate: number): number {
    let gain = 0;
    for (const { item, size, rate } of this.#strips) {
      if (rate <= spareRate || room <= 0) break;
      const taken = Math.min(room, available[item] * size);
      gain += taken * rate;
      room -= taken;
    }
    return (gain + room * spareRate) * (1 + 1e-13);
  }
}
