// An import in progress: the planner's answers so far, and the service's preview of the result.
import type { Answers, Question, Target } from '../../electron/files/reading.ts';
import type { Input, Output } from '../../electron/service/api.ts';
import type { Language, Phrase } from '../../solver/model/phrase.ts';
import { phraseOf } from '../../solver/model/phrase-of.ts';
import { call } from '../app/client.ts';
import { toBase64 } from './base64.ts';
import { asOneFile } from './gather.ts';
import { importDefaults } from './import-defaults.svelte.ts';
import type { Picked } from './picked.ts';

export type Preview = Output<'import.preview'>;
type Request = Input<'import.preview'>;
type Choices = Omit<Request, 'target' | 'name' | 'data'>;

type Entry<Key extends keyof Choices> = NonNullable<Choices[Key]> extends (infer One)[] ? One : never;

/** New materials are set up so that they can be planned at once. */
const FRESH: Choices = { setups: [] };

export class ImportDraft {
  target = $state<Target>('orders');
  name = $state<string>();
  choices = $state.raw<Choices>(FRESH);
  preview = $state.raw<Preview>();
  /** Every question so far, so that an answer can be changed. */
  asked = $state.raw<Question[]>([]);
  error = $state.raw<Phrase>();
  busy = $state(false);
  /** The planner has said that the file revises no order. */
  isNewOrder = $state(false);
  readonly #fresh: Choices;
  readonly #language: Language;
  #data = '';
  #turn = 0;

  /** With `order`, each file is read as a revision of that order. */
  constructor(target: Target, language: Language, order?: number) {
    this.#fresh = {
      ...FRESH,
      enquiry: importDefaults.enquiry,
      revises: order === undefined ? undefined : { order },
    };
    [this.target, this.#language] = [target, language];
  }

  get request(): Request {
    return {
      target: this.target,
      name: this.name ?? '',
      data: this.#data,
      language: this.#language,
      ...this.choices,
    };
  }

  /** Whether something must be answered before the import. */
  get isOpen(): boolean {
    const { questions = [], doubts = [], bands = [], groups = [], offers = [] } = this.preview ?? {};
    return (
      questions.length + doubts.length > 0 ||
      (offers.length > 0 && !this.isNewOrder) ||
      bands.some(({ thickness }) => thickness === undefined) ||
      groups.some(({ setup }) => setup.asksHeight && !setup.section)
    );
  }

  /** Fetches the preview. The result is ignored if a later request has started. */
  async #show(prepare: () => Promise<Request>): Promise<void> {
    const turn = ++this.#turn;
    [this.busy, this.error] = [true, undefined];
    try {
      const preview = await call('import.preview', await prepare());
      if (turn !== this.#turn) return;
      const isNew = ({ option }: Question): boolean => !this.asked.some((old) => old.option === option);
      [this.preview, this.asked] = [
        preview,
        [...this.asked, ...[...preview.questions, ...preview.doubts].filter(isNew)],
      ];
    } catch (failure) {
      if (turn === this.#turn) this.error = phraseOf(failure);
    }
    if (turn === this.#turn) this.busy = false;
  }

  async open(files: Picked[] | Promise<Picked[]>, nameOfMany: (count: number) => string): Promise<void> {
    [this.name, this.choices, this.preview, this.asked] = [undefined, this.#fresh, undefined, []];
    this.isNewOrder = false;
    await this.#show(async () => {
      const turn = this.#turn;
      const all = await files;
      const folder = /^[^/]+(?=\/)/.exec(all[0]?.path ?? '')?.[0];
      this.name = all.length === 1 ? all[0].file.name : (folder ?? nameOfMany(all.length));
      const data = await toBase64(await asOneFile(all));
      if (turn === this.#turn) this.#data = data;
      return this.request;
    });
  }

  choose(change: Choices = {}): Promise<void> {
    this.choices = { ...this.choices, ...change };
    return this.#show(async () => this.request);
  }

  /** The same file as parts or as stock, which have other columns. */
  readAs(target: Target): Promise<void> {
    [this.target, this.choices, this.asked] = [target, FRESH, []];
    return this.choose();
  }

  revise(order: number): Promise<void> {
    this.isNewOrder = false;
    return this.choose({ revises: { ...this.choices.revises, order } });
  }

  makeNew(enquiry: boolean): Promise<void> {
    this.isNewOrder = true;
    return this.choose({ revises: undefined, enquiry });
  }

  place(key: string, choice: Entry<'materials'>['choice']): Promise<void> {
    return this.choose({
      materials: [...(this.choices.materials ?? []).filter((old) => old.key !== key), { key, choice }],
    });
  }

  setUp(keys: readonly string[], changes: Entry<'setups'>['setup']): Promise<void> {
    const { setups = [] } = this.choices;
    const changed = keys.map((key) => ({
      key,
      setup: { ...setups.find((old) => old.key === key)?.setup, ...changes },
    }));
    return this.choose({ setups: [...setups.filter(({ key }) => !keys.includes(key)), ...changed] });
  }

  setMachine(machine: Entry<'machines'>): Promise<void> {
    return this.choose({
      machines: [...(this.choices.machines ?? []).filter(({ kind }) => kind !== machine.kind), machine],
    });
  }

  answerBands(names: readonly string[], thickness: number): Promise<void> {
    const others = (this.choices.bands ?? []).filter(({ name }) => !names.includes(name));
    return this.choose({ bands: [...others, ...names.map((name) => ({ name, thickness }))] });
  }

  /** Answers a question with one of its choices. For columns, the value is a comma-separated list. */
  pick(option: Question['option'], value: string): Promise<void> {
    const columns = value.split(',').map((field) => (field === '-' ? null : field));
    return this.answer({ [option]: option === 'columns' ? columns : value });
  }

  /** Another sheet has other columns, so it starts afresh. */
  answer(answers: Answers): Promise<void> {
    if (answers.sheet === undefined) return this.choose({ answers: { ...this.choices.answers, ...answers } });
    this.asked = [];
    return this.choose({ answers });
  }
}
