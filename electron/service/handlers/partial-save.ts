// The one rule for saving part of a record: a field that the caller did not change keeps its stored value.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';

type Fields = Record<string, unknown>;

/** For the schema of a call that saves a record: the record as the form loaded it. */
export const base = z.record(z.string(), z.unknown()).optional();

/** Fields that hold independent settings, which are compared one by one. Others, such as a price, change as a whole. */
const GROUPS = new Set(['rules', 'rates', 'leftovers', 'objective', 'horizon']);

function merge(stored: Fields, loaded: Fields, given: Fields): Fields {
  const merged = { ...stored };
  for (const key of Object.keys({ ...loaded, ...given })) {
    const [before, after] = [loaded[key], given[key]];
    if (isDeepStrictEqual(before, after)) continue;
    if (after === undefined) delete merged[key];
    else if (GROUPS.has(key) && stored[key])
      merged[key] = merge(stored[key] as Fields, { ...(before as Fields) }, after as Fields);
    else merged[key] = after;
  }
  return merged;
}

/** The names of the fields that came after the first release: those of the record, and those inside each group. */
interface LaterFields {
  own: object;
  groups?: Record<string, object>;
}

const withoutUnknown = (stored: object, later: object, given: object): Fields =>
  Object.fromEntries(Object.entries(stored).filter(([key]) => key in given || !(key in later)));

/** The stored record without the later fields that the caller does not mention. */
function knownToCaller(stored: Fields, { own, groups = {} }: LaterFields, given: Fields): Fields {
  const known = withoutUnknown(stored, own, given);
  for (const [key, later] of Object.entries(groups))
    if (known[key]) known[key] = withoutUnknown(known[key], later, given[key] ?? {});
  return known;
}

/**
 * Returns the record to store. With `base`, only the fields that differ from it change. Without `base`, `whole`
 * replaces the record; otherwise the input replaces everything except the later fields that it omits.
 */
export function recordToSave<Input extends { base?: Fields; whole?: boolean }>(
  stored: object | undefined,
  { base: loaded, whole, ...given }: Input,
  later: LaterFields = { own: {} },
): Omit<Input, 'base' | 'whole'> {
  if (!stored || (whole && !loaded)) return given;
  const fields = stored as Fields;
  return merge(fields, loaded ?? knownToCaller(fields, later, given), given) as typeof given;
}
