import type { Search } from '../engine/search.ts';
import { InputError } from '../model/input-error.ts';
import type { Job, Kind } from '../model/job.ts';
import type { MethodInfo, MethodSettings } from '../model/options.ts';
import { phrase, type Phrase } from '../model/phrase.ts';
import { spansPeriods } from '../model/rules.ts';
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
  description: phrase(
    "Offcut's own method, which follows every rule and proves how close it gets",
    'O método do próprio Offcut, que segue todas as regras e prova a que distância fica do ótimo',
  ),
  source: 'Offcut',
  options: [],
};

const KIND_NAMES: Readonly<Record<Kind, Phrase>> = {
  bar: phrase('bars', 'barras'),
  panel: phrase('panels', 'chapas'),
  coil: phrase('coils', 'bobinas'),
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
  throw new InputError(
    phrase(
      `There is no method "${name}". The methods are ${names}.`,
      `Não existe o método "${name}". Os métodos são ${names}.`,
    ),
  );
}

/** Why the method cannot plan the job; undefined if it can. */
export function whyUnsuited(name: string, job: Job): Phrase | undefined {
  if (name === DEFAULT_METHOD) return undefined;
  const method = publishedMethod(name);
  const kind = KIND_NAMES[job.kind];
  if (!method.kinds.includes(job.kind))
    return phrase(`it does not plan ${kind.en}`, `não planeja ${kind.pt}`);
  if (spansPeriods(job)) return phrase('it plans one period only', 'planeja um único período');
  return method.unsuited(job);
}

function checkedSettings({ name: method, options }: MethodInfo, given: MethodSettings): MethodSettings {
  for (const [name, value] of Object.entries(given)) {
    const option = options.find((candidate) => candidate.name === name);
    if (!option) {
      throw new InputError(
        phrase(`The method ${method} has no option ${name}.`, `O método ${method} não tem a opção ${name}.`),
      );
    }
    const { min, max, whole } = option;
    if (value >= min && value <= max && (!whole || Number.isInteger(value))) continue;
    throw new InputError(
      phrase(
        `The option ${name} of ${method} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}, not ${value}.`,
        `A opção ${name} de ${method} deve ser um número ${whole ? 'inteiro ' : ''}de ${min} a ${max}, não ${value}.`,
      ),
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
  throw new InputError(
    phrase(
      `The method ${name} does not suit this job: ${reason.en}`,
      `O método ${name} não serve para este trabalho: ${reason.pt}`,
    ),
  );
}
