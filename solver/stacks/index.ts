import type { Search } from '../engine/search.ts';
import { InputError } from '../model/input-error.ts';
import { phrase } from '../model/phrase.ts';

export { sequencePatterns } from './sequence/sequence.ts';

/** The default method under a stack limit, for every kind. It takes the place of `Geometry.plan`. */
export function planWithinStacks<Layout>(_search: Search<Layout>): void {
  throw new InputError(
    phrase('machine.maxOpenStacks cannot be planned yet', 'machine.maxOpenStacks ainda não é planejado'),
  );
}
