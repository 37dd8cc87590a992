// Lists the rules that a plan was made with, for one line of the cut sheet.
import { phrase } from '../../../solver/model/phrase.ts';
import type { Wording } from '../wording.ts';

const FIRST_CUT_NAMES = {
  length: phrase('first cuts along the length'),
  width: phrase('first cuts along the width'),
  any: phrase('first cuts either way'),
};

const OBJECTIVE_NAMES = {
  cost: phrase('least cost'),
  waste: phrase('least waste'),
  value: phrase('most value'),
};

/** A rule that does not apply is falsy. */
type Rule = string | false | 0 | undefined;

const sizesIn = ({ source }: Wording, sizes: number | readonly number[]): string =>
  [sizes]
    .flat()
    .map((size) => source.format.fineSize(size))
    .join(' / ');

function machineRules(words: Wording): Rule[] {
  const { job, format } = words.source;
  const { kerf = 0, trim = 0, stages = 3, exact, firstCut = 'any', book = 1, ...machine } = job.machine ?? {};
  const { maxPieces, maxOpenStacks, setupCost, cycleCost, partRun } = machine;
  const panel = job.kind === 'panel';
  return [
    words.sizesIn(),
    words.t('kerf {size}', { size: sizesIn(words, kerf) }),
    words.t('trim {size}', { size: sizesIn(words, trim), context: 'a setting' }),
    panel && words.t('{stages} stages', { stages }),
    exact && words.t('no trimming cut'),
    panel && words.t(FIRST_CUT_NAMES[firstCut]),
    job.section && words.t('mitres across {size}', { size: sizesIn(words, job.section.height) }),
    maxPieces &&
      words.t('at most {count, plural, one {# piece} other {# pieces}} from one', { count: maxPieces }),
    maxOpenStacks &&
      words.t('at most {count, plural, one {# open stack} other {# open stacks}}', { count: maxOpenStacks }),
    setupCost && words.t('{cost} for each set-up', { cost: format.money(setupCost) }),
    book > 1 &&
      (panel ? words.t('books of up to {book}', { book }) : words.t('bundles of up to {book}', { book })),
    cycleCost && words.t('{cost} for each cycle', { cost: format.money(cycleCost) }),
    partRun && words.t('part runs from {weight}', { weight: format.weight(partRun.min ?? 0) }),
    partRun?.cost && words.t('{cost} for each part run', { cost: format.money(partRun.cost) }),
  ];
}

function leftoverRules(words: Wording): Rule[] {
  const { job, format } = words.source;
  if (!job.leftovers) return [words.t('no leftovers kept')];
  const { min, max, sizes, minShare, maxShare, minLength, minArea, ...rules } = job.leftovers;
  const { maxPerSheet, maxNew, rackLimit, credit, cost } = rules;
  const from = (size: string): string => words.t('leftovers from {size}', { size });
  const upTo = (size: string): string => words.t('leftovers up to {size}', { size });
  const bounds = [
    min && from(sizesIn(words, min)),
    minShare && from(words.percent(minShare)),
    max && upTo(sizesIn(words, max)),
    maxShare && upTo(words.percent(maxShare)),
    sizes && words.t('leftovers of {size}', { size: sizesIn(words, sizes) }),
    minLength && words.t('leftovers at least {size} long', { size: sizesIn(words, minLength) }),
    minArea && from(format.amount('panel', minArea)),
  ];
  return [
    ...(bounds.some(Boolean) ? bounds : [words.t('leftovers of any size')]),
    rules.gather && words.t('few, large leftovers'),
    maxPerSheet !== undefined &&
      words.t('at most {count, plural, one {# leftover} other {# leftovers}} from a sheet', {
        count: maxPerSheet,
      }),
    rules.fullStrip && words.t('a leftover is one full strip'),
    rules.fromLeftovers === false && words.t('no leftover from a leftover'),
    maxNew !== undefined &&
      words.t('at most {count, plural, one {# new leftover} other {# new leftovers}}', { count: maxNew }),
    rackLimit !== undefined && words.t('at most {count} on the rack', { count: rackLimit }),
    credit && words.t('a leftover is worth {share}', { share: words.percent(credit) }),
    cost && words.t('{cost} for each leftover', { cost: format.money(cost) }),
  ];
}

export function settingsUsed(words: Wording): string[] {
  const { job, plan, machineName } = words.source;
  const early = job.horizon?.early;
  return [
    machineName,
    ...machineRules(words),
    ...leftoverRules(words),
    early && words.t('parts up to {early, plural, one {# period} other {# periods}} early', { early }),
    words.t(OBJECTIVE_NAMES[job.objective?.type ?? 'cost']),
    plan.method && words.t('method {name}', { name: plan.method }),
  ].filter((rule): rule is string => !!rule);
}
