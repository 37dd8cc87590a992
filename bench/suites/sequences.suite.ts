import { Random } from '../../solver/engine/search/random.ts';
import type { SequenceJob } from '../../solver/model/plan.ts';
import { mean, median, type Suite } from '../suite.ts';

/** Each pattern feeds each stack by chance, `density` of them on average, as in Chu and Stuckey (2009). */
function drawSequence(random: Random, stacks: number, patterns: number, density: number): SequenceJob {
  const names = Array.from({ length: stacks }, (_, at) => `s${at}`);
  const feeds = Array.from({ length: patterns }, () => names.filter(() => random.next() < density / stacks));
  return { format: 'offcut-sequence/1', patterns: feeds.filter((fed) => fed.length > 0) };
}

const SIZES = [
  [30, 30],
  [50, 100],
  [100, 50],
  [75, 75],
  [100, 100],
  [125, 125],
  [2000, 2000],
];
const DENSITIES = [2, 4, 6, 8, 10];

export default {
  name: 'sequences',
  description: "Cutting orders for Chu and Stuckey's random classes, and for a very large plan",
  async run(bench) {
    const [count, seconds] = bench.full ? [3, 5] : [1, 1];
    const rows: Record<string, Record<string, number>> = {};
    for (const [stacks, patterns] of SIZES) {
      const orders = [];
      for (const density of DENSITIES) {
        for (let at = 0; at < count; at++) {
          orders.push(
            await bench.sequence(
              drawSequence(new Random(stacks + 1000 * at), stacks, patterns, density),
              seconds,
            ),
          );
        }
      }
      rows[`${stacks} stacks, ${patterns} patterns`] = {
        jobs: orders.length,
        'mean open': mean(orders.map(({ openStacks }) => openStacks)),
        'mean bound': mean(orders.map(({ bound }) => bound)),
        proven: orders.filter(({ status }) => status === 'optimal').length,
        'median s': median(orders.map((order) => order.seconds)),
      };
    }
    bench.table(`${DENSITIES.join(', ')} stacks to a pattern, ${seconds} s each`, rows);
  },
} satisfies Suite;
