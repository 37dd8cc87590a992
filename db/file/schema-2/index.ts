import { CATALOGUE } from './catalogue.ts';
import { IMPORTS } from './imports.ts';
import { ORDERS } from './orders.ts';
import { PLANS } from './plans.ts';
import { STOCK } from './stock.ts';

/** What the second release adds to the first one's tables, by subject. */
export const SCHEMA_2 = [CATALOGUE, ORDERS, PLANS, STOCK, IMPORTS].join('\n');
