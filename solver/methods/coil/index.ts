import type { Method } from '../method.ts';

export const coilMethods: readonly Method[] = [];
