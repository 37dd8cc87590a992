import { numeral, say, type Language, type Phrase } from '../../solver/model/phrase.ts';

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** A name from a file must not be able to move the cursor or recolour the terminal. */
const withoutControls = (text: string): string => text.replaceAll(/(?!\n)\p{Cc}/gu, ' ');

/** Results go to standard output; progress and faults go to standard error. */
export class Terminal {
  readonly language: Language;
  readonly #out: Output;
  readonly #err: Output;
  #showsProgress = false;

  constructor(language: Language, out: Output, err: Output) {
    this.language = language;
    this.#out = out;
    this.#err = err;
  }

  text(words: Phrase | string): string {
    return typeof words === 'string' ? words : say(words, this.language);
  }

  /** Uses the language's decimal mark and no thousands separator, which other languages would read as a decimal mark. */
  number(value: number, decimals = 6): string {
    return say(numeral(Number(value.toFixed(decimals))), this.language);
  }

  say(words: Phrase | string = ''): void {
    this.endProgress();
    this.#out.write(`${withoutControls(this.text(words))}\n`);
  }

  json(value: unknown): void {
    this.endProgress();
    this.#out.write(`${JSON.stringify(value)}\n`);
  }

  warn(words: Phrase | string): void {
    this.endProgress();
    this.#err.write(`${withoutControls(this.text(words))}\n`);
  }

  /** Rows in aligned columns, indented. Columns listed in `right` are aligned to the right. */
  table(rows: readonly (readonly (Phrase | string)[])[], right: readonly number[] = []): void {
    const cells = rows.map((row) => row.map((cell) => this.text(cell).replaceAll('\n', ' ')));
    const widths: number[] = [];
    for (const row of cells)
      row.forEach(({ length }, at) => (widths[at] = Math.max(widths[at] ?? 0, length)));
    for (const row of cells) {
      const padded = row.map((cell, at) => cell[right.includes(at) ? 'padStart' : 'padEnd'](widths[at]));
      this.say(`  ${padded.join('  ')}`.trimEnd());
    }
  }

  get isInteractive(): boolean {
    return this.#err.isTTY === true;
  }

  /** One line that replaces the one before it. Only a terminal shows it. */
  progress(line: string): void {
    if (!this.isInteractive) return;
    this.#err.write(`\r${withoutControls(line).slice(0, (this.#err.columns || 80) - 1)}\x1b[K`);
    this.#showsProgress = true;
  }

  endProgress(): void {
    if (this.#showsProgress) this.#err.write('\r\x1b[K');
    this.#showsProgress = false;
  }
}
