// The causes of stock movements, as screens and exports name them.
import { phrase, type Phrase } from '../model/phrase.ts';

export const CAUSE_NAMES = {
  received: phrase('Received'),
  cut: phrase('Cut', { context: 'movement' }),
  leftOver: phrase('Left over', { context: 'movement' }),
  scrapped: phrase('Scrapped'),
  counted: phrase('Counted'),
  spoiled: phrase('Part spoiled'),
  owed: phrase('Cut before it was received'),
  settled: phrase('Made up for stock that was owed'),
  putBack: phrase('Put back after a part run'),
  unwanted: phrase('No longer wanted'),
};

interface Described {
  cause: keyof typeof CAUSE_NAMES;
  quantity: number;
  correction?: boolean;
  formerLot?: string;
  damage?: string;
}

export function movementName({ cause, quantity, correction, formerLot, damage }: Described): Phrase {
  if (formerLot !== undefined)
    return formerLot ? phrase('Lot corrected from {formerLot}', { formerLot }) : phrase('Lot named');
  if (cause === 'counted' && damage !== undefined)
    return quantity === 0 ? phrase('Defects changed') : phrase('Given an id for its defects');
  if (cause === 'cut' && damage !== undefined) return phrase('Cut into its good parts');
  if (cause === 'counted' && quantity === 0) return phrase('Weight or value changed');
  return correction ? phrase('Correction: {what}', { what: CAUSE_NAMES[cause] }) : CAUSE_NAMES[cause];
}

export const lossName = ({ unwanted }: { unwanted?: boolean }): Phrase =>
  unwanted ? phrase('Unwanted, not delivered') : phrase('Spoiled, not delivered');
