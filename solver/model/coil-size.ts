import type { Dimensions } from './job.ts';

/** Mills roll a coil a little wider than it is ordered, never narrower. */
const MOST_OVERWIDTH = 0.02;

/** Whether a coil of this true width is one of this nominal size. */
export const isOfSize = ({ width = 0 }: Dimensions, { width: nominal = 0 }: Dimensions): boolean =>
  width >= nominal && width <= nominal * (1 + MOST_OVERWIDTH);
