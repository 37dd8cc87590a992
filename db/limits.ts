export const SHOP_LIMITS = {
  /** In mm. */
  size: 1_000_000,
  quantity: 1_000_000,
  /** Of one line, in kg. */
  weight: 1_000_000_000,
  linesPerOrder: 100_000,
  /** Each is a record of its own. */
  leftoversAtOnce: 100_000,
  /** To the solver, for one material: as many as the job has parts, within these bounds. */
  leftoversOffered: { least: 200, most: 1000 },
  nameLength: 200,
} as const;
