// The context of the core handlers, and the two common ways to write one.
import type { z } from 'zod';
import { getSettings } from '../../../db/settings.ts';
import type { Store } from '../../../db/store.ts';
import { languageOfLocale, type Language } from '../../../solver/model/phrase.ts';
import type { CoreApi, InputIn, OutputIn } from '../core-api.ts';
import type { Estimator } from '../estimator.ts';
import { handler, type Context, type Handler } from '../handler.ts';
import type { Searches } from '../searches.ts';
import type { Shop } from '../shop.ts';

export interface Core extends Context {
  shop: Shop;
  searches: Searches;
  estimator: Estimator;
  log(place: string, error: unknown): void;
  /** Makes every other call wait while the shop file is switched or restored. */
  exclusively(work: () => Promise<void>): Promise<void>;
  /** Ends all searches and tasks. */
  stopWork(): Promise<void>;
}

export type CoreHandlers = {
  [Name in keyof CoreApi]: Handler<InputIn<CoreApi, Name>, OutputIn<CoreApi, Name>, Core>;
};

type Work<Schema extends z.ZodType, Output> = (store: Store, input: z.output<Schema>, core: Core) => Output;

/** A handler that sees one state of the shop. */
export const reads = <Schema extends z.ZodType, Output>(
  schema: Schema,
  work: Work<Schema, Output>,
): Handler<z.input<Schema>, Output, Core> =>
  handler(schema, (core: Core, input) => core.shop.store.read(() => work(core.shop.store, input, core)));

export const changes = <Input, Output>(
  entry: Handler<Input, Output, Core>,
): Handler<Input, Output, Core> => ({ ...entry, changes: true });

/** A handler that is one transaction. */
export const writes = <Schema extends z.ZodType, Output>(
  schema: Schema,
  work: Work<Schema, Output>,
): Handler<z.input<Schema>, Output, Core> =>
  changes(
    handler(schema, (core: Core, input) => core.shop.store.write(() => work(core.shop.store, input, core))),
  );

export const shopLanguage = (store: Store): Language =>
  getSettings(store).language ?? languageOfLocale(new Intl.NumberFormat().resolvedOptions().locale);
