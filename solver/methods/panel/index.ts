import type { Search } from '../../engine/search/search.ts';
import type { Job } from '../../model/job.ts';
import { phrase, type Phrase } from '../../model/phrase.ts';
import { sum } from '../../model/size.ts';
import type { PanelLayout } from '../../panel/layout.ts';
import type { Method } from '../method.ts';
import { solveStripModel } from './solve.ts';

const MOST_PIECES = 60;

function unsuited({ parts, machine = {}, leftovers, objective = {} }: Job): Phrase | undefined {
  if (sum(parts, ({ quantity }) => quantity) > MOST_PIECES) {
    return phrase('it is for jobs of at most {limit} pieces', { limit: MOST_PIECES });
  }
  if (machine.maxOpenStacks !== undefined || machine.setupCost) {
    return phrase('it knows neither open stacks nor set-up costs');
  }
  if (
    machine.cycleCost ||
    leftovers?.cost ||
    parts.some(({ quantity, maxQuantity = 0 }) => maxQuantity > quantity)
  )
    return phrase('it knows neither overs nor the costs of cycles and of handling leftovers');
  const { type, makeWeight = 1, useWeight = 1 } = objective;
  if (type === 'value' || (type === 'waste' && (makeWeight !== 1 || useWeight !== 1))) {
    return phrase('it only lessens cost or unweighted waste');
  }
  if (leftovers && (!leftovers.fullStrip || leftovers.sizes)) {
    return phrase('its leftover is one full strip, of any depth within a range');
  }
  return undefined;
}

export const panelMethods: readonly Method[] = [
  {
    name: 'strip-model',
    kinds: ['panel'],
    description: phrase('An integer model of strips with one leftover strip a sheet, for small jobs'),
    source: 'Nascimento, Cherri and Oliveira, 3',
    options: [
      {
        name: 'macroItems',
        description: phrase('With 1, a machine of three stages may put pieces above each other in a strip'),
        default: 1,
        min: 0,
        max: 1,
        whole: true,
      },
    ],
    unsuited,
    run: (search: Search<PanelLayout>, { macroItems }) => solveStripModel(search, macroItems === 1),
  },
];
