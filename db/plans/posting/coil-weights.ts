// The weights that result from slitting a coil. Each strip gets its share by width, unless it was weighed.
import { coilsPerStrip } from '../../../solver/describe/index.ts';
import { numeral } from '../../../solver/model/phrase.ts';
import { sum } from '../../../solver/model/size.ts';
import { refuse } from '../../refusal.ts';
import type { Taken } from '../../types/rack.ts';

export interface Slitting {
  coil: { width: number; weight: number };
  run?: number;
  /** For each strip, with the heaviest finished coil that its line allows. */
  strips: { width: number; heaviest?: number }[];
  remainders: number[];
}

export interface SlitWeights {
  /** The weight that was slit, and the weight that remains on the coil. */
  slit: number;
  rest: number;
  /** For each strip, the coils that it is split into. */
  strips: { weight: number; weighed: boolean }[][];
  remainders: number[];
  scrap: number;
}

const kilograms = (weight: number): ReturnType<typeof numeral> => numeral(Math.round(weight * 10) / 10);

export function slitWeights({ coil, run, strips, remainders }: Slitting, scale: Taken): SlitWeights {
  const rest = run ? (scale.rest ?? coil.weight - run) : 0;
  const slit = coil.weight - rest;
  if (run && (rest <= 0 || slit <= 0))
    refuse('A coil of {weight} kg is too light for this part run. Check its weights, or plan again.', {
      weight: kilograms(coil.weight),
    });
  if (scale.strips && scale.strips.length !== strips.length)
    refuse('This pattern has {count, plural, one {# strip} other {# strips}}.', { count: strips.length });
  const share = (width: number): number => (slit * width) / coil.width;
  const finished = strips.map(({ width, heaviest }, at) => {
    const read = scale.strips?.[at] ?? [];
    const length = read.length || coilsPerStrip(share(width), heaviest);
    return Array.from({ length }, (_, k) => ({
      weight: read[k] ?? share(width) / length,
      weighed: read[k] != null,
    }));
  });
  const kept = remainders.map((width) => scale.remainder ?? share(width));
  const made = sum(finished.flat(), ({ weight }) => weight) + sum(kept, Number);
  if (made > slit + 1e-6)
    refuse(
      'The strips and the remainder come to {made} kg, but only {slit} kg were slit. Check their weights and that of the coil.',
      { made: kilograms(made), slit: kilograms(slit) },
    );
  return { slit, rest, strips: finished, remainders: kept, scrap: slit - made };
}
