/** The most that a job, a plan or a sequence may hold. Anything larger is refused before it is read in full. */
export const LIMITS = {
  /** In the job's unit. In millionths, hundreds of such sizes still add up exactly in a double. */
  size: 10_000_000,
  money: 1e12,
  /** In kg. */
  weight: 1e9,
  partLines: 20_000,
  stockLines: 10_000,
  /** On one entry of the stock. */
  defects: 100,
  classes: 1000,
  leftoverSizes: 1000,
  quantity: 1_000_000,
  /** All quantities together; it fits a 32-bit counter. */
  pieces: 100_000_000,
  /** A plan lists each piece of a pattern. */
  piecesPerPattern: 50_000,
  period: 1000,
  textLength: 500,
  planPatterns: 200_000,
  sequencePatterns: 20_000,
} as const;
