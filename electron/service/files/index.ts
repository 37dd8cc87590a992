import { exportHandlers } from './export.ts';
import { importHandlers } from './import.ts';

export const fileHandlers = { ...importHandlers, ...exportHandlers };
