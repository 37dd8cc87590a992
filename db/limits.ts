export const SHOP_LIMITS = {
  /** In mm. */
  size: 1_000_000,
  quantity: 1_000_000,
  /** Of one line, in kg. */
  weight: 1_000_000_000,
  linesPerOrder: 100_000,
  /** Limited because each leftover is a row of its own. */
  leftoversAtOnce: 100_000,
  /** The leftovers offered to the solver for one material: one per part of the job, within these bounds. */
  leftoversOffered: { least: 200, most: 1000 },
  nameLength: 200,
} as const;
