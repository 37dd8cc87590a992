import { onDestroy } from 'svelte';
import type { Input, Output } from '../../electron/service/api.ts';
import type { Phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';

type Target = Input<'drafts.stop'>;
export type TrialResult = Output<'drafts.try'>;
type Trial = { result: TrialResult; failure?: undefined } | { result?: undefined; failure: Phrase };

/**
 * Alternative plans of one job, which are not stored. They are made one after another, so that they do not compete for
 * the CPU.
 */
export class Trials<Key> {
  done = $state.raw(new Map<Key, Trial>());
  /** The trial in progress. */
  running = $state.raw<{ key: Key }>();
  readonly #app: App;
  readonly #target: Target;
  #stopped = false;

  /** Must be called during component initialisation. The trials stop when the component is destroyed. */
  constructor(app: App, target: Target) {
    this.#app = app;
    this.#target = target;
    onDestroy(this.stop);
  }

  async run(trials: Iterable<[Key, Omit<Input<'drafts.try'>, keyof Target>]>): Promise<void> {
    if (this.running) return;
    this.#stopped = false;
    for (const [key, options] of trials) {
      this.running = { key };
      const trial = await this.#app.call('drafts.try', { ...this.#target, ...options }).then(
        (result) => ({ result }),
        (failure) => ({ failure: phraseOf(failure) }),
      );
      // A trial that was stopped early would not be a fair comparison.
      if (this.#stopped) break;
      this.done = new Map([...this.done, [key, trial]]);
    }
    this.running = undefined;
  }

  readonly stop = (): void => {
    this.#stopped = true;
    if (this.running) void this.#app.attempt(() => this.#app.call('drafts.stop', this.#target));
  };
}
