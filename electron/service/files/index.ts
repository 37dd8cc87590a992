import { exportHandlers } from './export/index.ts';
import { importHandlers } from './import.ts';

export const fileHandlers = { ...importHandlers, ...exportHandlers };
