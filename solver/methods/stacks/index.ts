import type { Method } from '../method.ts';

export const stackMethods: readonly Method[] = [];
