// The calls of the service, each written as a function from its input to its output. Sizes are in mm, except
// inside a `Job` or a `Plan`. A refusal is an `InputError`, and changes nothing.

import type { Plan } from '../../solver/model/plan.ts';
import type { BuyingCalls } from './calls/buying.ts';
import type { CatalogueCalls } from './calls/catalogue.ts';
import type { CuttingCalls } from './calls/cutting.ts';
import type { DefectCalls } from './calls/defects.ts';
import type { ImportCalls } from './calls/imports.ts';
import type { OrderCalls } from './calls/orders.ts';
import type { PeriodCalls } from './calls/periods.ts';
import type { PlanCalls } from './calls/plans.ts';
import type { ScheduleCalls } from './calls/schedule.ts';
import type { ShopCalls } from './calls/shop.ts';
import type { StockCalls } from './calls/stock.ts';

export type CoreApi = ShopCalls &
  CatalogueCalls &
  OrderCalls &
  StockCalls &
  DefectCalls &
  PlanCalls &
  CuttingCalls &
  PeriodCalls &
  ScheduleCalls &
  BuyingCalls &
  ImportCalls;

export type ServiceEvent =
  /** Stored data has changed: by this call, by a `search` that ended, by new `estimates`, or `outside`, by another process. */
  | { type: 'changed'; by: string }
  | { type: 'plan.progress'; id: number; job: number; plan: Plan }
  /** The search for one job, or with `plan.finished` for all of them, has ended. */
  | { type: 'plan.jobFinished'; id: number; job: number }
  | { type: 'plan.finished'; id: number }
  /** Progress of any other long call, under a name that its caller chose. */
  | { type: 'task'; task: string; data: unknown };

type Signature<Api, Name extends keyof Api> = Extract<Api[Name], (input: never) => unknown>;
export type InputIn<Api, Name extends keyof Api> = Parameters<Signature<Api, Name>>[0];
export type OutputIn<Api, Name extends keyof Api> = ReturnType<Signature<Api, Name>>;

/** Calls a handler by name. */
export type Caller<Api> = <Name extends keyof Api>(
  name: Name,
  ...input: Parameters<Signature<Api, Name>>
) => Promise<OutputIn<Api, Name>>;
