import type { Clock } from '../../engine/search/clock.ts';
import type { Search } from '../../engine/search/search.ts';

/** The work of one turn, in relaxations of a catalogued job. It doubles from round to round. */
const WORK = { first: 40, most: 4000 };

/** A search that works in steps. */
export interface Turn {
  /** The work of one step. */
  readonly cost: number;
  take(steps: number, clock: Clock): void;
}

/**
 * Runs the searches in turns until the search is done. Those that have stopped improving get shorter turns. Turns are
 * measured in work, so that a run is repeatable. The clock only prevents one turn from taking all the remaining time.
 */
export function takeTurns(search: Search, turns: readonly Turn[]): void {
  const accounts = turns.map((turn) => ({ turn, share: 1, saved: 0 }));
  for (let work = WORK.first; !search.done; work = Math.min(WORK.most, 2 * work)) {
    for (const account of accounts) {
      account.saved += account.share * work;
      const steps = Math.floor(account.saved / account.turn.cost);
      if (steps === 0 || search.done) continue;
      account.saved -= steps * account.turn.cost;
      const { incumbent, bound, clock } = search;
      account.turn.take(steps, clock.slice(clock.secondsLeft < 0.5 ? 1 : 0.45));
      const hasPaid = search.incumbent < incumbent || search.bound > bound;
      account.share = hasPaid ? 1 : Math.max(0.3, 0.7 * account.share);
    }
  }
}
