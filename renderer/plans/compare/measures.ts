import type { Figures } from '../../../solver/model/figures.ts';
import type { Job } from '../../../solver/model/job.ts';
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import type { Plan } from '../../../solver/model/plan.ts';
import { isWeighed } from '../../../solver/model/rules.ts';
import { sum } from '../../../solver/model/size.ts';
import type { Format } from '../../app/format.ts';
import { isPriced } from '../../../solver/model/rules.ts';

/** Something to compare plans by. */
export interface Measure {
  label: Phrase;
  of: (figures: Figures, plan: Plan) => number;
  text: (value: number) => string;
  /** Whether a lower or a higher value is better, if either is. */
  better?: 'less' | 'more';
}

/** The job's objective in a planner's terms: value, cost or, without prices, the material cut. */
export function mainMeasure(job: Job, format: Format): Measure {
  const amount = (size: number): string =>
    isWeighed(job) ? format.weight(size) : format.amount(job.kind, size);
  if (job.objective?.type === 'value')
    return { label: phrase('Value'), of: ({ objective }) => objective, text: format.number, better: 'more' };
  if (isPriced(job))
    return { label: phrase('Cost'), of: ({ cost }) => cost, text: format.money, better: 'less' };
  return { label: phrase('Material cut'), of: ({ stockSize }) => stockSize, text: amount, better: 'less' };
}

export const unplannedParts = ({ unplanned }: Plan): number =>
  sum(unplanned, ({ quantity }) => quantity || 1);

export function measuresOf(job: Job, format: Format): Measure[] {
  const text = format.number;
  return [
    { label: phrase('Stock'), of: ({ stockPieces }) => stockPieces, text },
    mainMeasure(job, format),
    {
      label: phrase('Waste'),
      of: ({ waste, stockSize }) => waste / (stockSize || 1),
      text: (share) => format.percent(share, 2),
      better: 'less',
    },
    { label: phrase('Leftovers'), of: ({ leftoverPieces }) => leftoverPieces, text },
    { label: phrase('Patterns'), of: (_, { patterns }) => patterns.length, text, better: 'less' },
    { label: phrase('Open stacks'), of: ({ openStacks }) => openStacks, text, better: 'less' },
  ];
}
