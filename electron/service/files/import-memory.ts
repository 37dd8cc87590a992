// The planner's corrections, kept in the shop for the next such file.
import { z } from 'zod';
import type { ImportMemory, Prepared } from '../../files/import/prepare.ts';
import { answersSchema, type ImportRequest } from '../../files/import/request.ts';
import type { Context } from '../handler.ts';

const KEY = 'import';
const MOST_KEPT = { answers: 30, materials: 300 };

const schema = z.object({
  answers: z.array(z.tuple([z.string(), answersSchema])),
  materials: z.array(z.tuple([z.string(), z.int()])),
});

export async function recall({ call }: Context): Promise<ImportMemory> {
  return schema.safeParse(await call('memory.get', { key: KEY })).data ?? { answers: [], materials: [] };
}

/** Merges the entries, newest last, and keeps at most `most`. */
function merged<Value>(old: [string, Value][], fresh: [string, Value][], most: number): [string, Value][] {
  const keys = new Set(fresh.map(([key]) => key));
  return [...old.filter(([key]) => !keys.has(key)), ...fresh].slice(-most);
}

export async function remember(
  context: Context,
  request: ImportRequest,
  { signature, names }: Pick<Prepared, 'signature' | 'names'>,
): Promise<void> {
  const old = await recall(context);
  const { sheet, encoding, hidden, order, ...answers } = request.answers ?? {};
  const earlier = new Map(old.answers).get(signature ?? '');
  const ids = new Map((await context.call('materials.list')).map(({ id, name }) => [name, id]));
  const corrected = new Set(request.materials?.map(({ key }) => key));
  const fresh: ImportMemory = {
    answers: signature && Object.keys(answers).length > 0 ? [[signature, { ...earlier, ...answers }]] : [],
    materials: names
      .filter(([key, name]) => corrected.has(key) && ids.has(name))
      .map(([key, name]) => [key, ids.get(name)!]),
  };
  const value: ImportMemory = {
    answers: merged(old.answers, fresh.answers, MOST_KEPT.answers),
    materials: merged(old.materials, fresh.materials, MOST_KEPT.materials),
  };
  await context.call('memory.set', { key: KEY, value });
}
