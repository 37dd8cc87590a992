import type { z } from 'zod';
import type { Planner } from '../../solver/threads/planner.ts';
import type { Caller, CoreApi, ServiceEvent } from './core-api.ts';

/** The context of a handler that builds on the core calls. */
export interface Context {
  call: Caller<CoreApi>;
  planner: Planner;
  /** The bundle of the thread that reads imported files. */
  readerFile?: string;
  emit(event: ServiceEvent): void;
  /** Long calls that can be stopped, each under a name that it chooses. Closing the shop aborts them all. */
  tasks: Map<string, AbortController>;
}

export interface Handler<Input, Output, Given = Context> {
  input: z.ZodType<unknown, Input>;
  /** If set, a `changed` event is sent after the handler has run. */
  changes?: boolean;
  run(context: Given, input: never): Output | Promise<Output>;
}

/** Pairs a function with the schema that its input must pass. Input and output must survive JSON. */
export function handler<Schema extends z.ZodType, Output, Given = Context>(
  input: Schema,
  run: (context: Given, input: z.output<Schema>) => Output | Promise<Output>,
): Handler<z.input<Schema>, Output, Given> {
  return { input: input as z.ZodType<unknown, z.input<Schema>>, run };
}

/** The calls that a table of handlers offers. */
export type ApiOf<Table> = {
  [Name in keyof Table]: Table[Name] extends Handler<infer Input, infer Output>
    ? (input: Input) => Output
    : never;
};
