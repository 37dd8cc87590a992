// A file on its way in: what the planner has answered so far, and the service's preview of the result.
import type { Answers, IMPORT_LIMITS, Question, Target } from '../../electron/files/reading.ts';
import type { Input, Output } from '../../electron/service/api.ts';
import { phrase, type Phrase } from '../../solver/model/phrase.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import { call } from '../app/client.ts';
import { toBase64 } from './base64.ts';

export type Preview = Output<'import.preview'>;
type Request = Input<'import.preview'>;
type Choices = Omit<Request, 'target' | 'name' | 'data'>;

const MOST_BYTES: typeof IMPORT_LIMITS.fileBytes = 20_971_520;

export class ImportDraft {
  readonly target: Target;
  name = $state<string>();
  choices = $state.raw<Choices>({});
  preview = $state.raw<Preview>();
  /** Every question so far, so that an answer can be changed. */
  asked = $state.raw<Question[]>([]);
  error = $state.raw<Phrase>();
  busy = $state(false);
  #data = '';
  #turn = 0;

  constructor(target: Target) {
    this.target = target;
  }

  get request(): Request {
    return { target: this.target, name: this.name ?? '', data: this.#data, ...this.choices };
  }

  /** Runs a step, unless a later one overtakes it. */
  async #show(prepare: () => Promise<Request>): Promise<void> {
    const turn = ++this.#turn;
    [this.busy, this.error] = [true, undefined];
    try {
      const preview = await call('import.preview', await prepare());
      if (turn !== this.#turn) return;
      const isNew = ({ option }: Question): boolean => !this.asked.some((old) => old.option === option);
      [this.preview, this.asked] = [preview, [...this.asked, ...preview.questions.filter(isNew)]];
    } catch (failure) {
      if (turn === this.#turn) this.error = phraseOf(failure);
    }
    if (turn === this.#turn) this.busy = false;
  }

  async open(content: Blob, name: string): Promise<void> {
    [this.name, this.choices, this.preview, this.asked] = [name, {}, undefined, []];
    if (content.size > MOST_BYTES) {
      this.#turn++;
      [this.busy, this.error] = [
        false,
        phrase('The file is larger than {megabytes} MB.', { megabytes: MOST_BYTES / 2 ** 20 }),
      ];
      return;
    }
    await this.#show(async () => {
      const turn = this.#turn;
      const data = await toBase64(content);
      if (turn === this.#turn) this.#data = data;
      return this.request;
    });
  }

  choose(change: Choices = {}): Promise<void> {
    this.choices = { ...this.choices, ...change };
    return this.#show(async () => this.request);
  }

  /** Another sheet has other columns, so it starts afresh. */
  answer(answers: Answers): Promise<void> {
    if (answers.sheet === undefined) return this.choose({ answers: { ...this.choices.answers, ...answers } });
    this.asked = [];
    return this.choose({ answers });
  }
}
