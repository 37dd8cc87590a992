import type { Method } from '../method.ts';

export const panelMethods: readonly Method[] = [];
