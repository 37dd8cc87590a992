import type { Run } from '../../engine/problem/pattern.ts';
import type { Random } from '../../engine/search/random.ts';
import { Chain, type Spans } from './chain.ts';
import { areLinked, closingWithin, fitsAround, toggle, unlinked, type Pair } from './small-graph.ts';
import type { Stacks } from './stacks.ts';

/** The chain's spans, with the stacks of its first and last sets staggered at random. */
function spansOfChain({ first, last, sets, stacks }: Chain, random: Random): Spans {
  const stagger = (): number => (stacks.most - 1) * random.next();
  return {
    starts: Float64Array.from(first, (set) => (set === 0 ? -stagger() : set)),
    ends: Float64Array.from(last, (set) => set + 0.5 + (set === sets.length - 1 ? stagger() : 0)),
  };
}

/** A neighbouring chain: two stacks are swapped, one is moved or extended, or a segment is reversed. */
export function shifted(chain: Chain, random: Random): Chain {
  const { count, most } = chain.stacks;
  const { starts, ends } = spansOfChain(chain, random);
  const stack = random.below(count);
  const anyTime = (): number => (chain.sets.length + 1) * random.next() - 0.5;
  const nudge = (): number => (random.next() < 0.5 ? -1 : 1) * (1 + most * random.next() ** 2);
  const kind = random.next();
  if (kind < 0.3) {
    const other = (stack + 1 + random.below(count - 1)) % count;
    for (const times of [starts, ends]) [times[stack], times[other]] = [times[other], times[stack]];
  } else if (kind < 0.6) {
    starts[stack] = anyTime();
    ends[stack] = starts[stack] + 1.5 * most * random.next() ** 2;
  } else if (kind < 0.75) starts[stack] += nudge();
  else if (kind < 0.9) ends[stack] += nudge();
  else {
    const [from, to] = [anyTime(), anyTime()].sort((a, b) => a - b);
    for (let other = 0; other < count; other++) {
      const middle = (starts[other] + ends[other]) / 2;
      if (middle > from && middle < to)
        [starts[other], ends[other]] = [from + to - ends[other], from + to - starts[other]];
    }
  }
  return new Chain(chain.stacks, { starts, ends });
}

/** Returns the chain with the stacks of `wanted` moved towards a set that holds one of them. */
export function drawnTogether(chain: Chain, wanted: readonly number[], random: Random): Chain {
  const { starts, ends } = spansOfChain(chain, random);
  const [host, ...guests] = random.shuffle([...wanted]);
  const time = starts[host] + (ends[host] - starts[host]) * random.next();
  for (const guest of guests) {
    if (starts[guest] <= time && time <= ends[guest]) continue;
    const isNear = Math.min(Math.abs(starts[guest] - time), Math.abs(ends[guest] - time)) < chain.stacks.most;
    const reach = (): number => 0.6 * chain.stacks.most * random.next();
    starts[guest] = Math.min(time - reach(), isNear ? starts[guest] : Infinity);
    ends[guest] = Math.max(time + reach(), isNear ? ends[guest] : -Infinity);
  }
  return new Chain(chain.stacks, { starts, ends });
}

/**
 * For few stacks: builds a chain that has `wanted` in one set and allows as many of the runs' patterns as possible,
 * preferring the most used. It does not depend on the order of the chain that the runs came from.
 */
export function rebuilt(
  stacks: Stacks,
  wanted: readonly number[],
  runs: readonly Run[],
  random: Random,
): Chain {
  const ranked = runs.map(({ pattern, count }) => ({
    fed: stacks.fedBy(pattern),
    priority: count * random.next(),
  }));
  const graph = unlinked(stacks.count);
  for (const { fed } of [{ fed: wanted }, ...ranked.sort((a, b) => b.priority - a.priority)]) {
    const added: Pair[] = [];
    for (const a of fed) {
      for (const b of fed) if (!areLinked(graph, [a, b])) toggle(graph, added[added.push([a, b]) - 1]);
    }
    if (added.length > 0 && !fitsAround(graph, fed[0], stacks.most))
      for (const pair of added) toggle(graph, pair);
  }
  const starts = new Float64Array(stacks.count).fill(Infinity);
  const ends = new Float64Array(stacks.count);
  random
    .shuffle(closingWithin(graph, stacks.most)!)
    .flat()
    .forEach((stack, step) => {
      ends[stack] = step + 0.5;
      for (let other = 0; other < stacks.count; other++) {
        if (starts[other] === Infinity && areLinked(graph, [stack, other]))
          starts[other] = step + 0.4 * random.next();
      }
    });
  return new Chain(stacks, { starts, ends });
}
