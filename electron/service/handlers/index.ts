import { fileHandlers } from '../files/index.ts';
import type { Handler } from '../handler.ts';
import { planToolHandlers } from '../plan-tools/index.ts';
import { buyingHandlers } from './buying.ts';
import { catalogueHandlers } from './catalogue.ts';
import type { Core, CoreHandlers } from './core.ts';
import { defectHandlers } from './defects.ts';
import { importHandlers } from './imports.ts';
import { orderHandlers } from './orders.ts';
import { planHandlers } from './plans.ts';
import { scheduleHandlers } from './schedule.ts';
import { shopHandlers } from './shop.ts';
import { stockHandlers } from './stock.ts';

const coreHandlers: CoreHandlers = {
  ...shopHandlers,
  ...catalogueHandlers,
  ...orderHandlers,
  ...stockHandlers,
  ...defectHandlers,
  ...planHandlers,
  ...scheduleHandlers,
  ...buyingHandlers,
  ...importHandlers,
};

/** Every call of the service, by name. */
export const HANDLERS: ReadonlyMap<string, Handler<unknown, unknown, Core>> = new Map(
  Object.entries({ ...coreHandlers, ...fileHandlers, ...planToolHandlers }),
);
