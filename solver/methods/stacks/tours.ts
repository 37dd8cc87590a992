// The models in which the order is a tour through the patterns that are cut, from and to a fictitious one.
import { terms, type Term } from '../../lp/integer-program.ts';
import {
  binaries,
  chooseIfUsed,
  upTo,
  type Formulation,
  type OrderReader,
  type Sequenced,
} from './sequencing.ts';

/** The variable x that says that `to` is cut right after `from`. The fictitious pattern is numbered after all others. */
interface Arc {
  readonly from: number;
  readonly to: number;
  readonly taken: number;
}

/** One arc into and out of all that is cut, and no second tour, by Miller, Tucker and Zemlin (5.9 to 5.11, 5.15, 5.16). */
function tour({ program, uses }: Sequenced): { arcs: Arc[]; read: OrderReader } {
  const start = uses.length;
  const nodes = upTo(start + 1);
  const arcs = nodes.flatMap((from) =>
    nodes.filter((to) => to !== from).map((to) => ({ from, to, taken: program.variable() })),
  );
  for (const end of ['from', 'to'] as const) {
    for (const [node, atNode] of Map.groupBy(arcs, (arc) => arc[end])) {
      const choices = atNode.map(({ taken }) => taken);
      if (node === start) program.between(terms(choices), 1, 1);
      else chooseIfUsed(program, choices, uses[node]);
    }
  }
  const rank = uses.map(() => program.variable(start - 1));
  for (const { from, to, taken } of arcs) {
    if (from !== start && to !== start)
      program.atMost(
        [
          [rank[from], 1],
          [rank[to], -1],
          [taken, start],
        ],
        start - 1,
      );
  }
  const read: OrderReader = (values) => upTo(start).sort((a, b) => values[rank[a]] - values[rank[b]]);
  return { arcs: arcs.filter(({ to }) => to !== start), read };
}

/** Laporte, Salazar-González and Semet's model, with the patterns that are not cut taken out of the graph (section 5.1). */
export const lgsrv: Formulation = {
  isGrouped: false,
  size: (count, stacks) => count * count * (2 + stacks),
  write(sequenced) {
    const { program, stacks, most, feeds, uses } = sequenced;
    const { arcs, read } = tour(sequenced);
    // The fictitious pattern holds the stacks that are open from the start.
    const open = binaries(program, feeds.length + 1, stacks);
    for (const held of open) program.atMost(terms(held), most);
    // A stack is only opened for a pattern that feeds it (5.17).
    const opens = feeds.map((fed) =>
      upTo(stacks).map((stack) => program.variable(fed.includes(stack) ? 1 : 0)),
    );
    program.atMost(terms(opens.flat()), stacks - most);
    feeds.forEach((fed, at) =>
      fed.forEach((stack) =>
        program.between(
          [
            [open[at][stack], 1],
            [uses[at], -1],
          ],
          0,
          0,
        ),
      ),
    );
    for (const { from, to, taken } of arcs) {
      for (let stack = 0; stack < stacks; stack++) {
        program.atMost(
          [...terms([taken, open[to][stack]]), ...terms([open[from][stack], opens[to][stack]], -1)],
          1,
        );
      }
    }
    return read;
  },
};

/** Catanzaro, Gouveia and Labbé's second model, in which stacks stay open along arcs (sections 5.2 and 7.2). */
function writeCatanzaro(sequenced: Sequenced): OrderReader {
  const { program, stacks, most, feeds } = sequenced;
  const { arcs, read } = tour(sequenced);
  /** Per pattern and stack that it does not feed: the arcs that carry the stack out, less those that bring it in. */
  const carriedOn = feeds.map(() => upTo(stacks).map((): Term[] => []));
  const switches: Term[] = [];
  for (const { from, to, taken } of arcs) {
    const isFirst = from === feeds.length;
    const idle: number[] = [];
    const broughtAlong: number[] = [];
    for (let stack = 0; stack < stacks; stack++) {
      const [hadIt, needsIt] = [isFirst || feeds[from].includes(stack), feeds[to].includes(stack)];
      if (hadIt && needsIt) continue;
      const carried = program.variable();
      (needsIt ? broughtAlong : idle).push(carried);
      if (!hadIt) carriedOn[from][stack].push([carried, 1]);
      if (needsIt) continue;
      carriedOn[to][stack].push([carried, -1]);
      program.atMost(
        [
          [carried, 1],
          [taken, -1],
        ],
        0,
      );
    }
    program.atMost([...terms(idle), [taken, feeds[to].length - most]], 0);
    const switched: Term[] = [[taken, broughtAlong.length], ...terms(broughtAlong, -1)];
    program.between(switched, 0, Infinity);
    switches.push(...switched);
  }
  for (const balance of carriedOn.flat()) program.atMost(balance, 0);
  program.atMost(switches, stacks - most);
  return read;
}

export const ci2: Formulation = {
  isGrouped: false,
  size: (count, stacks) => count * count * (4 + 2 * stacks),
  write: writeCatanzaro,
};

export const ci2Grouped: Formulation = { ...ci2, isGrouped: true };
