import { mostRepeats, totalOver } from '../../engine/problem/pattern.ts';
import type { Pricer, PricingRequest } from '../../engine/problem/pricing.ts';
import { patternOf, type PanelLayout, type PanelPattern } from '../layout.ts';
import { isSound, type Frame, type Panel } from '../panel.ts';
import { listStacks, type Listed } from './catalogue.ts';
import { SheetFiller } from './sheet-filler.ts';

/** With more pricing targets, the knapsack tables are faster, as they serve all sizes of sheet at once. */
const MOST_TARGETS = 3;

/** Patterns above the floor. Each uses up an item of the one before it, so that they differ. */
function fill(
  panel: Panel,
  frame: Frame,
  stacks: readonly Listed[],
  floor: number,
  request: PricingRequest,
): PanelPattern[] {
  const { profit, limit, wanted } = request;
  const left = limit.map((most, item) => (profit[item] > 0 ? most : 0));
  const filler = new SheetFiller(panel, frame, stacks, profit, left);
  const patterns: PanelPattern[] = [];
  while (patterns.length < wanted) {
    const pattern = patternOf(frame, filler.fill());
    if (pattern.items.length === 0 || totalOver(pattern, profit) <= floor) break;
    const count = mostRepeats(pattern, left);
    pattern.items.forEach((item, k) => (left[item] -= count * pattern.copies[k]));
    patterns.push(pattern);
  }
  return patterns;
}

/**
 * Prices by filling sheets strip by strip, which respects the limits on copies, rounds no size, and gives many
 * patterns at once. That proves nothing, so `tables` takes over when it finds none.
 */
export function stripPricer(
  panel: Panel,
  demand: readonly number[],
  tables: Pricer<PanelLayout>,
): Pricer<PanelLayout> {
  const listed = new Map<Frame, Listed[]>();
  const stacksFor = (frame: Frame): Listed[] => {
    if (!listed.has(frame)) listed.set(frame, listStacks(panel, frame, demand));
    return listed.get(frame)!;
  };
  return {
    price(request) {
      const { targets, effort } = request;
      const suits =
        effort === 'quick' &&
        targets.length <= MOST_TARGETS &&
        targets.every(({ source, leftover }) => !leftover && isSound(panel, source));
      const patterns = (suits ? targets : []).flatMap(({ source, floor }) =>
        panel.frames[source].flatMap((frame) => fill(panel, frame, stacksFor(frame), floor, request)),
      );
      return patterns.length > 0
        ? { patterns, upperBounds: targets.map(() => Infinity) }
        : tables.price(request);
    },
  };
}
