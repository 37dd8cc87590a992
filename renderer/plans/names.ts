import type { PeriodLength } from '../../electron/service/api.ts';
import type { Kind } from '../../solver/model/job.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';

const PERIODS: Record<PeriodLength, [now: Phrase, next: Phrase]> = {
  day: [phrase('Today'), phrase('Tomorrow')],
  week: [phrase('This week'), phrase('Next week')],
  month: [phrase('This month'), phrase('Next month')],
};

/** Later dates get no number, because a job puts all very distant dates into one period. */
const MOST_AHEAD = 400;

export function periodName(ahead: number, length: PeriodLength): Phrase {
  if (ahead > MOST_AHEAD) return phrase('Much later');
  return (
    PERIODS[length][ahead] ??
    phrase('In {ahead} {length, select, day {days} week {weeks} other {months}}', { ahead, length })
  );
}

export const stockCount = (kind: Kind, count: number): Phrase =>
  kind === 'bar'
    ? phrase('{count, plural, one {# bar} other {# bars}}', { count })
    : kind === 'panel'
      ? phrase('{count, plural, one {# sheet} other {# sheets}}', { count })
      : phrase('{count, plural, one {# coil} other {# coils}}', { count });
