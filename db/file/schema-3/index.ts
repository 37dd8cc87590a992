import { BUYING } from './buying.ts';
import { CATALOGUE } from './catalogue.ts';
import { DEFECTS } from './defects.ts';
import { IMPORTS } from './imports.ts';
import { LEDGER } from './ledger.ts';
import { ORDERS } from './orders.ts';
import { PLANS } from './plans.ts';
import { SCHEDULE } from './schedule.ts';

/** What the third release changes in the second one's tables, by subject. */
export const SCHEMA_3 = [CATALOGUE, ORDERS, PLANS, LEDGER, IMPORTS, SCHEDULE, BUYING, DEFECTS].join('\n');
