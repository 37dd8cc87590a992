import type { Phrase } from '../../solver/model/phrase.ts';

/** Something that a reader of a plan must know. Screens, printed pages, labels and exports all show the same list. */
export interface PlanWarning {
  kind:
    | ('outOfDate' | 'orderChanged' | 'machineChanged' | 'closedEarly' | 'waiting')
    | ('onHold' | 'invalidLines' | 'unplanned');
  /** The job that it concerns; absent if it concerns the whole plan. */
  job?: number;
  /** A few words that fit on a label. */
  title: Phrase;
  /** Whole sentences that name the lines, stock or rules. */
  text: Phrase;
}
