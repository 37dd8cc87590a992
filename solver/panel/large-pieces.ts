// A bound from the large pieces alone. Small pieces make exact pricing slow and add little to the relaxation, so they are
// left out as far as the rest still needs as much stock as the best plan has.
import type { Clock } from '../engine/search/clock.ts';
import { leastSetupCost } from '../engine/bounds/material-bound.ts';
import type { Pricer } from '../engine/problem/pricing.ts';
import { relax } from '../engine/master/relax.ts';
import type { Search } from '../engine/search/search.ts';
import { leftoversPay } from '../engine/master/tally.ts';
import type { PanelLayout, PanelPattern } from './layout.ts';
import type { PanelPricer } from './pricing/pricer.ts';

/** The shares of the items that are tried in turn, the largest items first. */
const SHARES = [0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 1];
/** The step limit of one exact search. It also bounds the memory that the search takes. */
const STEPS = 3e8;
/** The share of a step of the objective by which a proof aims to pass the next cheaper plan. */
const MARGIN = 1e-3;

/** Whether taking pieces out of a plan never raises its cost. */
function fewerIsCheaper({ problem }: Search<PanelLayout>): boolean {
  const { values, perPartSize, wasteWhenMaking, wasteWhenUsing } = problem.objective;
  const chargesWaste = perPartSize !== 0 || wasteWhenMaking !== 0 || wasteWhenUsing !== 0;
  return !values && !chargesWaste && !leftoversPay(problem) && leastSetupCost(problem) === 0;
}

/** Tries to prove the best plan optimal. */
export function proveByLargePieces(search: Search<PanelLayout>, pricer: PanelPricer, clock: Clock): void {
  const { problem, step } = search;
  if (step === 0 || search.incumbent === Infinity || !fewerIsCheaper(search)) return;
  const { demand, itemSizes, objective } = problem;
  const bySize = [...demand.keys()]
    .filter((item) => demand[item] > 0)
    .sort((a, b) => itemSizes[b] - itemSizes[a]);
  const until = clock.orWhen(() => search.done);
  const exact = pricer.with({ steps: STEPS, clock: until });
  // By Farley's bound, it is enough that no pattern gains more than its price times the relaxation's lead.
  let lead = 1;
  const withinLead: Pricer<PanelLayout> = {
    price(request) {
      if (request.effort === 'quick') return exact.price(request);
      const targets = request.targets.map((target) => {
        const floor = target.floor + (lead - 1) * objective.perSource[target.source];
        return { ...target, floor };
      });
      return exact.price({ ...request, targets });
    },
  };
  let patterns: readonly PanelPattern[] = [];
  for (const share of SHARES) {
    const large = new Set(bySize.slice(0, Math.ceil(share * bySize.length)));
    const part = {
      ...problem,
      limits: [],
      demand: demand.map((wanted, item) => (large.has(item) ? wanted : 0)),
    };
    const enough = ({ value }: { value: number }, bound: number): boolean => {
      search.raiseBound(bound);
      const target = search.incumbent - (1 - MARGIN) * step;
      lead = Math.max(1, (value - objective.constant) / (target - objective.constant));
      return search.done || value < target;
    };
    const relaxation = relax(part, withinLead, { clock: until, enough }, patterns);
    if (relaxation) search.raiseBound(relaxation.bound);
    // More pieces help only where these were too few.
    if (!relaxation || until.expired || !search.couldImprove(relaxation.value - MARGIN * step)) return;
    ({ patterns } = relaxation);
  }
}
