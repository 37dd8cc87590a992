import { phrase } from '../../model/phrase.ts';
import type { Method } from '../method.ts';
import { kantorovich } from './kantorovich.ts';
import { patternModel } from './pattern-model.ts';
import { yli, yliGrouped } from './positions.ts';
import { ci2, ci2Grouped, lgsrv } from './tours.ts';

export const stackMethods: readonly Method[] = [
  {
    name: 'yli',
    description: phrase('Stack limit, small jobs: an integer model that gives every pattern a position'),
    source: 'Yanasse and Lamosa (2007), in Guimarães (2021), section 4.1',
    ...patternModel(yli),
  },
  {
    name: 'lgsrv',
    description: phrase(
      'Stack limit, small jobs: an integer model with a tour through the patterns that are cut',
    ),
    source: 'Guimarães (2021), section 5.1',
    ...patternModel(lgsrv),
  },
  {
    name: 'ci2',
    description: phrase(
      'Stack limit, small jobs: a tour through the patterns, with open stacks carried along its arcs',
    ),
    source: 'Guimarães (2021), section 5.2',
    ...patternModel(ci2),
  },
  {
    name: 'kantorovich',
    description: phrase(
      'Stack limit, a few bars: an integer model with variables for every bar and no list of patterns',
    ),
    source: 'Guimarães (2021), section 5.3',
    ...kantorovich,
  },
  {
    name: 'yli-grouped',
    description: phrase(
      'Stack limit, small jobs: yli with one position for all patterns that feed the same stacks',
    ),
    source: 'Guimarães (2021), section 7.1',
    ...patternModel(yliGrouped),
  },
  {
    name: 'ci2-grouped',
    description: phrase(
      'Stack limit, small jobs: ci2 with one stop for all patterns that feed the same stacks',
    ),
    source: 'Guimarães (2021), section 7.2',
    ...patternModel(ci2Grouped),
  },
];
