import { misfitBySize } from '../engine/problem/geometry.ts';
import type { Problem } from '../engine/problem/problem.ts';
import type { KindSolver } from '../engine/search/search.ts';
import { frameOf, place, type PanelLayout } from './layout.ts';
import { withLargestLeftovers } from './leftovers.ts';
import { panelOf } from './panel.ts';
import { breakPanelTies, planPanels } from './plan.ts';
import { PanelPricer } from './pricing/pricer.ts';
import { planBooks } from './strips/books.ts';
import { gatherPanels } from './ties/index.ts';

export function panelGeometry(problem: Problem): KindSolver<PanelLayout> {
  const panel = panelOf(problem);
  const pricer = new PanelPricer(panel);
  return {
    price: (request) => pricer.price(request),
    shrink: (pattern, limit) => pricer.shrink(pattern, limit),
    enumerate: (request) => pricer.enumerate(request),
    misfit: misfitBySize(problem),
    withLeftovers: (pattern, most) =>
      withLargestLeftovers(panel, frameOf(panel, pattern), pattern.layout.strips, most),
    place: (pattern) => place(problem, pattern),
    plan: (search) => planPanels(search, panel, pricer),
    breakTies: (search) => breakPanelTies(search, panel),
    planBooks: (search) => planBooks(search, panel),
    gather: (search) => gatherPanels(search, panel),
    // A piece moves only to a sheet during which its stack is open.
    gathersWithinStacks: true,
  };
}
