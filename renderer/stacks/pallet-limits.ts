const MOST_TRIED = 8;

/**
 * The limits worth a plan of their own, given the stacks that a plan without a limit keeps open: the small ones, where a
 * pallet saves most, and those around the present limit.
 */
export function limitsToTry(unlimited: number, present: number): number[] {
  const small = Array.from({ length: Math.min(MOST_TRIED, unlimited) }, (_, at) => at + 1);
  const around = present < Infinity ? [present - 1, present, present + 1] : [];
  const limits = [...small, ...around].filter(
    (limit) => limit >= 1 && (limit <= unlimited || limit === present),
  );
  return [...new Set(limits)].sort((a, b) => a - b);
}
