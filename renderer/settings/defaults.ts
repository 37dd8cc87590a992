// What a new material and a new machine start with, in millimetres that are round in their own unit.
import type { Kind, LeftoverRules } from '../../solver/model/job.ts';
import type { Unit } from '../../solver/model/size.ts';

type ByKind = Record<Kind, [metric: number, inch: number]>;

const SMALLEST_LEFTOVER: ByKind = { bar: [500, 609.6], panel: [200, 203.2], coil: [100, 101.6] };
const KERF: ByKind = { bar: [3, 3.175], panel: [4, 3.175], coil: [0, 0] };

export const usualLeftovers = (kind: Kind, unit: Unit): LeftoverRules => ({
  min: SMALLEST_LEFTOVER[kind][Number(unit === 'in')],
});

export const usualKerf = (kind: Kind, unit: Unit): number => KERF[kind][Number(unit === 'in')];
