import type { RackLeftover } from './rack.ts';

/** A leftover that is unlikely to be used. No part on order fits it. */
export interface ScrapProposal extends RackLeftover {
  /** The share of the material's recent parts that it would hold. Absent while the shop has had too few to judge. */
  fitShare?: number;
  /** It is older than its material's `scrapAfterDays`. */
  isPastAgeLimit: boolean;
}

/** What became of the leftovers whose length, width or shorter side was at least `from` and less than `to`. */
export interface ReuseRow {
  from: number;
  to?: number;
  reused: number;
  scrapped: number;
  onRack: number;
  /** Reused pieces as a share of all but the newest ones on the rack. Absent if there are only new ones. */
  reuseShare?: number;
}

export interface MaterialReuse {
  material: number;
  rows: ReuseRow[];
  /** A better value for the material's `leftovers.min`, if that keeps pieces which are seldom used. */
  smallestWorthKeeping?: number;
}

export interface RackReview {
  /** The least likely to be used first; at most 500. */
  proposals: ScrapProposal[];
  /** How many are proposed in all. */
  total: number;
  reuse: MaterialReuse[];
}
