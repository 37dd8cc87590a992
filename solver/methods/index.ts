import type { Search } from '../engine/search/search.ts';
import { InputError } from '../model/input-error.ts';
import type { Job, Kind } from '../model/job.ts';
import type { MethodInfo, MethodSettings } from '../model/options.ts';
import { phrase, type Phrase } from '../model/phrase.ts';
import { isWeighed, spansPeriods } from '../model/rules.ts';
import { hasDefects } from '../model/usable.ts';
import { barMethods } from './bar/index.ts';
import { coilMethods } from './coil/index.ts';
import type { Method } from './method.ts';
import { panelMethods } from './panel/index.ts';
import { stackMethods } from './stacks/index.ts';

const DEFAULT_METHOD = 'default';

const PUBLISHED: readonly Method[] = [...barMethods, ...stackMethods, ...panelMethods, ...coilMethods];

const DEFAULT_INFO: MethodInfo = {
  name: DEFAULT_METHOD,
  kinds: ['bar', 'panel', 'coil'],
  description: phrase("Offcut's own method, which follows every rule and proves how close it gets"),
  source: 'Offcut',
  options: [],
};

const KIND_NAMES: Readonly<Record<Kind, Phrase>> = {
  bar: phrase('bars'),
  panel: phrase('panels'),
  coil: phrase('coils'),
};

/** The default method, and then the published ones. */
export const listMethods = (): MethodInfo[] =>
  [DEFAULT_INFO, ...PUBLISHED].map(({ name, kinds, description, source, options }) => ({
    name,
    kinds,
    description,
    source,
    options,
  }));

function publishedMethod(name: string): Method {
  const method = PUBLISHED.find((candidate) => candidate.name === name);
  if (method) return method;
  const names = listMethods()
    .map((known) => known.name)
    .join(', ');
  throw new InputError(phrase('There is no method "{name}". The methods are {names}.', { name, names }));
}

/** Names a rule of the job that no published method supports, if there is one. */
function ruleBeyondPublished(job: Job): Phrase | undefined {
  const { book = 1, cycleCost = 0 } = job.machine ?? {};
  if (isWeighed(job)) return phrase('it does not plan coils by weight');
  if (job.stock.some(hasDefects)) return phrase('it does not plan around defects');
  if (job.section && job.parts.some(({ angles }) => angles?.some((angle) => angle !== 0)))
    return phrase('it does not plan mitres');
  if (job.parts.some(({ quantity, maxQuantity = quantity }) => maxQuantity > quantity))
    return phrase('it does not plan overs');
  return book > 1 && cycleCost > 0 ? phrase('it does not count the cycles of the saw') : undefined;
}

/** Why the method cannot plan the job; undefined if it can. */
export function whyUnsuited(name: string, job: Job): Phrase | undefined {
  if (name === DEFAULT_METHOD) return undefined;
  const method = publishedMethod(name);
  const kind = KIND_NAMES[job.kind];
  if (!method.kinds.includes(job.kind)) return phrase('it does not plan {kind}', { kind });
  if (spansPeriods(job)) return phrase('it plans one period only');
  return ruleBeyondPublished(job) ?? method.unsuited(job);
}

function checkedSettings({ name: method, options }: MethodInfo, given: MethodSettings): MethodSettings {
  for (const [name, value] of Object.entries(given)) {
    const option = options.find((candidate) => candidate.name === name);
    if (!option) {
      throw new InputError(phrase('The method {method} has no option {name}.', { method, name }));
    }
    const { min, max, whole } = option;
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) continue;
    throw new InputError(
      whole
        ? phrase('The option {name} of {method} must be a whole number from {min} to {max}, not {value}.', {
            name,
            method,
            min,
            max,
            value,
          })
        : phrase('The option {name} of {method} must be a number from {min} to {max}, not {value}.', {
            name,
            method,
            min,
            max,
            value,
          }),
    );
  }
  return Object.fromEntries(options.map((option) => [option.name, given[option.name] ?? option.default]));
}

/** The named published method, ready to run on the job; undefined for the default method. */
export function prepareMethod(
  job: Job,
  name = DEFAULT_METHOD,
  given: MethodSettings = {},
): ((search: Search) => void) | undefined {
  if (name === DEFAULT_METHOD) return void checkedSettings(DEFAULT_INFO, given);
  const method = publishedMethod(name);
  const settings = checkedSettings(method, given);
  const reason = whyUnsuited(name, job);
  if (!reason) return (search) => method.run(search, settings);
  throw new InputError(phrase('The method {name} does not suit this job: {reason}', { name, reason }));
}
