// The planner's corrections, kept in the shop for the next such file.
import { z } from 'zod';
import type { Context } from '../handler.ts';
import { answersSchema } from './import-request.ts';

const KEY = 'import';
const MOST_KEPT = { answers: 30, materials: 300 };

const schema = z.object({
  /** By the signature of a file's headers. */
  answers: z.array(z.tuple([z.string(), answersSchema])),
  /** Material ids, by what files call them. */
  materials: z.array(z.tuple([z.string(), z.int()])),
});
export type ImportMemory = z.output<typeof schema>;

export async function recall({ call }: Context): Promise<ImportMemory> {
  return schema.safeParse(await call('memory.get', { key: KEY })).data ?? { answers: [], materials: [] };
}

/** The newest last, and only so many. */
function merged<Value>(old: [string, Value][], fresh: [string, Value][], most: number): [string, Value][] {
  const keys = new Set(fresh.map(([key]) => key));
  return [...old.filter(([key]) => !keys.has(key)), ...fresh].slice(-most);
}

export async function remember({ call }: Context, old: ImportMemory, fresh: ImportMemory): Promise<void> {
  const value: ImportMemory = {
    answers: merged(old.answers, fresh.answers, MOST_KEPT.answers),
    materials: merged(old.materials, fresh.materials, MOST_KEPT.materials),
  };
  await call('memory.set', { key: KEY, value });
}
