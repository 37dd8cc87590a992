import type { Phrase } from '../../solver/model/phrase.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';

/**
 * A record that is saved after each change. `save` also gets the record as it was before, so that only the changes are
 * stored and those of another window stay. A refused change stays in the form with its cause, because the
 * next one may correct it, for example when a minimum is above its maximum.
 */
export class Draft<Value extends object> {
  value: Value;
  refusal = $state.raw<Phrase>();
  #queue: Promise<void> = Promise.resolve();
  #saved: Value;
  readonly #save: (value: Value, base: Value) => Promise<unknown>;

  constructor(value: Value, save: (value: Value, base: Value) => Promise<unknown>) {
    this.#saved = value;
    this.value = $state.raw(value);
    this.#save = save;
  }

  readonly change = (changes: Partial<Value>): void => {
    this.value = { ...this.value, ...changes };
    this.#queue = this.#queue
      .then(async () => {
        const { value } = this;
        await this.#save(value, this.#saved);
        this.#saved = value;
      })
      .then(
        () => void (this.refusal = undefined),
        (failure) => void (this.refusal = phraseOf(failure)),
      );
  };
}

export interface Binding<Value> {
  value: Value;
  onchange(value: Value | undefined): void;
}

/** Gives the `value` and `onchange` of a field for each key of a record. */
export const binder =
  <Value extends object>(read: () => Value, change: (changes: Partial<Value>) => void) =>
  <Key extends keyof Value>(key: Key): Binding<Value[Key]> => ({
    value: read()[key],
    onchange: (value) => change({ [key]: value } as Partial<Value>),
  });
