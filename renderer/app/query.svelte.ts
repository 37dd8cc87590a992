import type { Phrase } from '../../solver/model/phrase.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';

/** A result from the service that is fetched again whenever state that `load` reads has changed. */
export class Query<Data> {
  data = $state.raw<Data>();
  error = $state.raw<Phrase>();
  #attempt = $state(0);

  /** Call this during component initialisation. The query stops when the component is destroyed. */
  constructor(load: () => Promise<Data> | undefined) {
    let [asked, answered] = [0, 0];
    $effect(() => {
      void this.#attempt;
      const turn = ++asked;
      // Responses can arrive out of order. An older one must not replace a newer one.
      const store = (data: Data | undefined, error?: Phrase): void => {
        if (turn < answered) return;
        answered = turn;
        this.data = data;
        this.error = error;
      };
      Promise.resolve(load()).then(store, (failure) => store(undefined, phraseOf(failure)));
    });
  }

  readonly reload = (): void => void this.#attempt++;
}
