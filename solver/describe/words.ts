import type { Job, Kind } from '../model/job.ts';
import { numeral, phrase, translate, type Language, type Phrase } from '../model/phrase.ts';
import type { Plan, Unplanned } from '../model/plan.ts';
import { sum } from '../model/size.ts';
import type { NamedPart } from './layout.ts';
import { freedBy, type Outcome, type PanelCut } from './panel-cuts.ts';
import { booksOf } from './saw-work.ts';

export type FormatSize = (size: number) => string;

const PROVEN = {
  cost: phrase('No plan is cheaper'),
  waste: phrase('No plan wastes less'),
  value: phrase('No plan is worth more'),
};

const FEWEST = {
  bar: phrase('No plan takes fewer bars'),
  panel: phrase('No plan takes fewer sheets'),
  coil: phrase('No plan takes fewer coils'),
};
const FEWEST_NEW = {
  bar: phrase('No plan takes fewer new bars'),
  panel: phrase('No plan takes fewer new sheets'),
  coil: phrase('No plan takes fewer new coils'),
};
/** Above this gap, in percent, it is more useful to say that the count of stock is the least possible. */
const WEAK_GAP = 3;
/** A gap above this says more about the bound than about the plan. */
const USELESS_GAP = 25;

/** Describes what the bounds prove. The gap is rounded up, so that the sentence stays true. */
export function proofInWords(job: Job, { status, objective, bound, leastStock, patterns }: Plan): Phrase {
  if (status === 'partial') return phrase('Some parts are not planned');
  if (status === 'optimal') return PROVEN[job.objective?.type ?? 'cost'];
  const gap = bound !== undefined && bound > 0 ? (100 * Math.abs(objective - bound)) / bound : Infinity;
  if (gap > WEAK_GAP && leastStock) {
    const fresh = new Set(job.stock.flatMap(({ id, leftover }) => (leftover ? [] : id)));
    const ofNew = patterns.filter(({ stock }) => fresh.has(stock));
    if (sum(ofNew, ({ count }) => count) <= leastStock)
      return (ofNew.length === patterns.length ? FEWEST : FEWEST_NEW)[job.kind];
  }
  if (gap > USELESS_GAP && leastStock !== undefined && leastStock > 1)
    return phrase(
      'Every plan takes at least {count} new {kind, select, bar {bars} panel {sheets} other {coils}}',
      { count: leastStock, kind: job.kind },
    );
  if (gap > USELESS_GAP) return phrase('A better plan may exist');
  const steps = gap < 0.1 ? 100 : 10;
  const percent = numeral(Math.max(1, Math.ceil(gap * steps - 1e-9)) / steps);
  return phrase('Within {percent}% of the best possible', { percent });
}

export const reasonInWords = ({ reason, translations }: Unplanned): Phrase => ({
  en: reason,
  pt: reason,
  ...translations,
});

export function boardInWords(path: readonly number[], language: Language): string {
  if (path.length === 0) return translate(language, 'Sheet');
  const name = path.join('.');
  return path.length === 1
    ? translate(language, 'Strip {name}', { name })
    : translate(language, 'Block {name}', { name });
}

export const partInWords = ({ name, mark }: NamedPart): string =>
  name === mark ? name : `${name} (${mark})`;

function outcomeInWords(outcome: Outcome, language: Language, partName: (part: NamedPart) => string): string {
  if (outcome.type === 'leftover') return translate(language, 'leftover');
  if (outcome.type === 'part') return partName(outcome);
  const name = outcome.path.join('.');
  return outcome.path.length === 1
    ? translate(language, 'strip {name}', { name })
    : translate(language, 'block {name}', { name });
}

/**
 * One line for the operator, such as "Strip 2: cross-cut at 720 → Door (C)". It returns a string, because a `Phrase`
 * for each cut would cost too much.
 */
export function cutInWords(cut: PanelCut, size: string, language: Language, partName = partInWords): string {
  const values = { size, along: cut.along };
  const action = {
    trim: () =>
      translate(language, 'trim {size} {along, select, length {lengthwise} other {crosswise}}', values),
    waste: () =>
      translate(
        language,
        'take off {size} of waste {along, select, length {lengthwise} other {crosswise}}',
        values,
      ),
    cut: () => translate(language, '{along, select, length {rip} other {cross-cut}} at {size}', values),
  }[cut.type]();
  const step = translate(language, '{place}: {cause}', {
    place: boardInWords(cut.path, language),
    cause: action,
  });
  const { takes, leaves } = freedBy(cut);
  const line = takes ? `${step} → ${outcomeInWords(takes, language, partName)}` : step;
  if (!leaves) return line;
  return translate(language, '{line}; the rest is {rest}', {
    line,
    rest: outcomeInWords(leaves, language, partName),
  });
}

/** "3 books of 5, 1 of 2"; nothing where each piece of stock is sawn alone. */
export function booksInWords(kind: Kind, count: number, book = 1): Phrase | undefined {
  if (book <= 1 || count <= 1) return undefined;
  const [first, rest] = booksOf(count, book);
  const full =
    kind === 'panel'
      ? phrase('{cycles, plural, one {# book} other {# books}} of {each}', { ...first })
      : phrase('{cycles, plural, one {# bundle} other {# bundles}} of {each}', { ...first });
  return rest ? phrase('{full}, 1 of {each}', { full, each: rest.each }) : full;
}
