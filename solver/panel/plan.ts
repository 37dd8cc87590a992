import { branchAndPrice } from '../engine/branch-and-price.ts';
import { keepLeftovers } from '../engine/keep-leftovers.ts';
import { materialBound } from '../engine/material-bound.ts';
import type { Search } from '../engine/search.ts';
import { correctValues } from '../engine/sequential.ts';
import { firstPlan } from './first-plan.ts';
import type { PanelLayout } from './layout.ts';
import { areaOf, type Panel } from './panel.ts';

export function planPanels(search: Search<PanelLayout>, panel: Panel): void {
  const { problem, geometry } = search;
  search.offer(keepLeftovers(problem, geometry, firstPlan(problem, panel)));
  const capacities = panel.frames.map(([frame]) => areaOf(frame));
  search.raiseBound(materialBound(problem, { weights: panel.areas, capacities }));
  branchAndPrice(search, { patterns: correctValues(search, 8), attempts: 6 });
}
