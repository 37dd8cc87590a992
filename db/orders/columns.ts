import type { Column } from '../types/orders.ts';

export const BAND_COLUMNS = ['bandL1', 'bandL2', 'bandW1', 'bandW2'] as const;
export const ANGLE_COLUMNS = ['angle1', 'angle2', 'sideAngle1', 'sideAngle2'] as const;

/** The columns of the first release. */
export const FIRST_COLUMNS: readonly Column[] = [
  ...(['name', 'material', 'length', 'width', 'quantity', 'weight', 'class', 'rotate', 'value'] as const),
  ...BAND_COLUMNS,
];

export const COLUMNS = [
  ...(['material', 'assembly', 'mark', 'name', 'length', 'width', 'quantity', 'overs', 'oversize'] as const),
  ...(['weight', 'under', 'over', 'maxCoil', 'class', 'rotate'] as const),
  ...BAND_COLUMNS,
  ...ANGLE_COLUMNS,
  ...(['point', 'set', 'setAlong', 'perSet', 'value', 'due', 'hold', 'note'] as const),
] satisfies Column[];
