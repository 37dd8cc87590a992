import type { Phrase } from '../../solver/model/phrase.ts';

/** Options for a select or a segmented control, in the order of `names`. */
export const choicesOf = <Value extends string>(
  names: Record<Value, Phrase>,
  t: (words: Phrase) => string,
): { value: Value; label: string }[] =>
  (Object.keys(names) as Value[]).map((value) => ({ value, label: t(names[value]) }));

/** Options for a list of records, led by `none` if it is given. */
export const recordChoices = (
  records: readonly { id: number; name: string }[],
  none?: string,
): { value: number | undefined; label: string }[] => [
  ...(none ? [{ value: undefined, label: none }] : []),
  ...records.map(({ id, name }) => ({ value: id, label: name })),
];
