import type { Phrase } from '../../solver/model/phrase.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';

/** An answer of the service that stays fresh: it is asked for again whenever state that `load` reads has changed. */
export class Query<Data> {
  data = $state.raw<Data>();
  error = $state.raw<Phrase>();
  #attempt = $state(0);

  /** To be called while a component starts; the query ends with it. */
  constructor(load: () => Promise<Data> | undefined) {
    let [asked, answered] = [0, 0];
    $effect(() => {
      void this.#attempt;
      const turn = ++asked;
      // An answer may overtake an older one, which must not then replace it.
      const settle = (data: Data | undefined, error?: Phrase): void => {
        if (turn < answered) return;
        answered = turn;
        this.data = data;
        this.error = error;
      };
      Promise.resolve(load()).then(settle, (failure) => settle(undefined, phraseOf(failure)));
    });
  }

  readonly reload = (): void => void this.#attempt++;
}
