// The types that a client of the service needs. This file holds only types, so the renderer may import it.
import type { Caller, CoreApi, InputIn, OutputIn } from './core-api.ts';
import type { fileHandlers } from './files/index.ts';
import type { ApiOf } from './handler.ts';
import type { planToolHandlers } from './plan-tools/index.ts';

export type * from '../../db/types/buying.ts';
export type * from '../../db/types/catalogue.ts';
export type * from '../../db/types/imports.ts';
export type * from '../../db/types/orders.ts';
export type * from '../../db/types/plan-warnings.ts';
export type * from '../../db/types/plans.ts';
export type * from '../../db/types/rack-review.ts';
export type * from '../../db/types/rack.ts';
export type * from '../../db/types/schedule.ts';
export type { ShopStatus } from './calls/shop.ts';
export type { ServiceEvent } from './core-api.ts';

export type Api = CoreApi & ApiOf<typeof fileHandlers> & ApiOf<typeof planToolHandlers>;
export type CallName = keyof Api;
export type Input<Name extends CallName> = InputIn<Api, Name>;
export type Output<Name extends CallName> = OutputIn<Api, Name>;
export type Call = Caller<Api>;
