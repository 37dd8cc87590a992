/** The record that had the wrong lot, and the right lot. `quantity` counts pieces of stock, and defaults to all. */
export type LotCorrection = { lot: string } & (
  | { delivery: number; quantity?: number }
  /** The id of a leftover, or the number of a coil, on the rack or gone. */
  | { piece: string }
  | { draws: number[]; quantity?: number }
);

/** Which of a line's parts are lost. If it is not said, the latest are assumed. */
export interface PartOrigin {
  lot?: string;
  /** The id of a finished coil. It stands for its whole strip. */
  coil?: string;
}

/** Parts of a line that have been cut and not lost, by where they came from. */
export interface LineLots {
  /** Latest first. The lot is empty where it is not known. */
  lots: { lot: string; lotAssumed: boolean; quantity: number }[];
  /** Strips, each with the ids of the finished coils that it was split into. */
  strips: { coils: string[]; lot: string; lotAssumed: boolean; weight: number }[];
}
