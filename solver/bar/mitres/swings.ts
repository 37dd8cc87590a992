// Tie-break for fewer swings of the saw: two patterns with equal counts swap a piece, or one gives a piece to the other.
import { keepLeftovers } from '../../engine/heuristics/keep-leftovers.ts';
import type { Random } from '../../engine/search/random.ts';
import type { Search } from '../../engine/search/search.ts';
import { sum } from '../../model/size.ts';
import type { BarLayout, BarPattern } from '../any-bars.ts';
import type { MitredBars } from './mitred-bars.ts';
import { tightest } from './rearrange.ts';
import { ROUNDING } from './orientations.ts';

const MOVES = { perPattern: 20, most: 1000 };

/** The two patterns after a random swap, without leftovers; undefined if one of them does not fit. */
function traded(bars: MitredBars, pair: readonly BarPattern[], random: Random): BarPattern[] | undefined {
  const { orientations } = bars;
  const rows = pair.map(({ layout }) =>
    layout!.filter((orientation) => orientation !== orientations.leftover),
  );
  const given = rows[0].splice(random.below(rows[0].length), 1);
  rows[0].push(...rows[1].splice(random.below(rows[1].length + 1), 1, ...given));
  const couldFit = rows.every(
    (row, at) =>
      row.length > 0 &&
      row.length <= bars.maxPieces &&
      sum(row, (orientation) => orientations.all[orientation].size) <=
        bars.roomIn(pair[at].source) + ROUNDING,
  );
  if (!couldFit) return undefined;
  const tight = rows.map((row) => tightest(orientations, row));
  if (tight.some((row, at) => orientations.loadOf(row) > bars.roomIn(pair[at].source) + ROUNDING))
    return undefined;
  return tight.map((row, at) => bars.tidied(bars.pattern(pair[at].source, row)));
}

export function seekFewerSwings(search: Search<BarLayout>, bars: MitredBars): void {
  const { problem, geometry, random, clock } = search;
  if (clock.expired) return;
  search.offer(search.best!.runs.map((run) => ({ ...run, pattern: bars.tidied(run.pattern) })));
  const moves = Math.min(MOVES.most, MOVES.perPattern * search.best!.runs.length);
  for (let move = 0; move < moves && !clock.expired; move++) {
    const { runs } = search.best!;
    const swinging = runs.filter(({ pattern }) => pattern.cuts! > 0);
    if (swinging.length === 0) return;
    const one = swinging[random.below(swinging.length)];
    const partners = runs.filter((run) => run !== one && run.count === one.count);
    if (partners.length === 0) continue;
    const other = partners[random.below(partners.length)];
    const pair = traded(bars, [one.pattern, other.pattern], random);
    if (!pair || pair[0].cuts! + pair[1].cuts! >= one.pattern.cuts! + other.pattern.cuts!) continue;
    const kept = runs.filter((run) => run !== one && run !== other);
    search.offer(
      keepLeftovers(problem, geometry, [...kept, ...pair.map((pattern) => ({ pattern, count: one.count }))]),
    );
  }
}
