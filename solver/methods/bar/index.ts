import type { Method } from '../method.ts';

export const barMethods: readonly Method[] = [];
