// The steps of the default method for panels.
import { BranchAndPrice, type BranchOptions } from '../engine/branching/branch-and-price.ts';
import { keepLeftovers } from '../engine/heuristics/keep-leftovers.ts';
import type { Search } from '../engine/search/search.ts';
import { leftoversPay } from '../engine/master/tally.ts';
import { sum } from '../model/size.ts';
import { scaledAreaBound } from './bounds.ts';
import { firstPlan } from './first-plan.ts';
import type { PanelLayout } from './layout.ts';
import { Packer } from './packing/packer.ts';
import type { Panel } from './panel.ts';
import { StripPacker } from './strips/strip-packer.ts';

export type PanelSearch = Search<PanelLayout>;

/** Runs the packer for `turns` turns, and returns whether it still has something to try. */
export type Pack = (turns: number) => boolean;

/** Insertions in one turn of the packer, about 30 ms; a job of a few pieces needs fewer. */
export const turnFor = (pieces: number): number => Math.min(60_000, 100 + 20 * pieces * pieces);
export const pieceCount = ({ problem }: PanelSearch): number => sum(problem.demand, (wanted) => wanted);

export function packerFor(search: PanelSearch, panel: Panel): Pack {
  const packer = new Packer(search, panel);
  const strips = new StripPacker(search, panel);
  const turn = turnFor(pieceCount(search));
  const gathers = leftoversPay(search.problem);
  return (turns) => {
    let isBusy = true;
    for (; turns > 0 && isBusy && !search.done; turns--) {
      const [work, { share }] = [Math.min(1, turns) * turn, strips];
      strips.work(share * work);
      isBusy = packer.work((1 - share) * work * (gathers ? 0.5 : 1)) || gathers;
      if (gathers && !search.done) packer.gatherLeftovers((1 - share) * work);
    }
    return isBusy;
  };
}

/** A search that shares its state with `search`, but ends after a share of its time. */
export const forShare = (search: PanelSearch, share: number): PanelSearch =>
  search.until(search.clock.slice(share));

export function branch(
  search: PanelSearch,
  options: BranchOptions<PanelLayout>,
  between: (tree: BranchAndPrice<PanelLayout>) => void,
): void {
  if (search.done) return;
  const tree = new BranchAndPrice(search, options);
  try {
    while (tree.step()) between(tree);
  } finally {
    tree.dispose();
  }
}

/** The first plan and the first bound, in milliseconds. */
export function start(search: PanelSearch, panel: Panel): void {
  const { problem, geometry } = search;
  search.offer(keepLeftovers(problem, geometry, firstPlan(problem, panel)));
  search.raiseBound(scaledAreaBound(problem, panel));
}
