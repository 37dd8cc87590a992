import type { Figures } from '../../../solver/model/figures.ts';
import type { Job } from '../../../solver/model/job.ts';
import type { Phrase } from '../../../solver/model/phrase.ts';
import type { Plan } from '../../../solver/model/plan.ts';
import { sum } from '../../../solver/model/size.ts';
import type { Format } from '../../app/format.ts';
import { isPriced } from '../cutting.ts';
import { messages as page } from '../page/messages.ts';
import { messages } from './messages.ts';

/** Something to compare plans by. */
export interface Measure {
  label: Phrase;
  of: (figures: Figures, plan: Plan) => number;
  text: (value: number) => string;
  /** Which way is better, if either is. */
  better?: 'less' | 'more';
}

/** What the job's objective comes to in a planner's terms: money, value, or failing those, material. */
export function mainMeasure(job: Job, format: Format): Measure {
  const amount = (size: number): string => format.amount(job.kind, size);
  if (job.objective?.type === 'value')
    return { label: page.value, of: ({ objective }) => objective, text: format.number, better: 'more' };
  if (isPriced(job)) return { label: page.cost, of: ({ cost }) => cost, text: format.money, better: 'less' };
  return { label: messages.material, of: ({ stockSize }) => stockSize, text: amount, better: 'less' };
}

export const unplannedParts = ({ unplanned }: Plan): number => sum(unplanned, ({ quantity }) => quantity);

export function measuresOf(job: Job, format: Format): Measure[] {
  const text = format.number;
  return [
    { label: page.stock, of: ({ stockPieces }) => stockPieces, text },
    mainMeasure(job, format),
    {
      label: page.waste,
      of: ({ waste, stockSize }) => waste / (stockSize || 1),
      text: (share) => format.percent(share, 2),
      better: 'less',
    },
    { label: page.leftovers, of: ({ leftoverPieces }) => leftoverPieces, text },
    { label: page.patterns, of: (_, { patterns }) => patterns.length, text, better: 'less' },
    { label: messages.openStacks, of: ({ openStacks }) => openStacks, text, better: 'less' },
  ];
}
