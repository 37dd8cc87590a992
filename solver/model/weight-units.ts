/** Kilograms per unit of weight. */
export const KILOGRAMS = { kg: 1, t: 1000, lb: 0.45359237 } as const;
