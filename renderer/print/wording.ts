// Sizes, weights and names of one material, as its pages and labels write them.
import type { Item, Layout, NamedPart } from '../../solver/describe/index.ts';
import type { Dimensions, Stock } from '../../solver/model/job.ts';
import { phrase, type Language, type Phrase } from '../../solver/model/phrase.ts';
import { MILLIMETRES_PER_UNIT } from '../../solver/model/size.ts';
import type { PrintJob } from './source.ts';

export const LOCALES: Readonly<Record<Language, string>> = { en: 'en-US', pt: 'pt-BR' };

const EDGES = phrase('L1 L2 W1 W2', 'C1 C2 L1 L2');

export class Wording {
  readonly source: PrintJob;
  readonly language: Language;
  private readonly formats: Intl.NumberFormat[];

  constructor(source: PrintJob, language: Language) {
    [this.source, this.language] = [source, language];
    this.formats = [0, 1, 2].map(
      (digits) => new Intl.NumberFormat(LOCALES[language], { maximumFractionDigits: digits }),
    );
  }

  say(words: Phrase): string {
    return words[this.language];
  }

  number(value: number, digits: 0 | 1 | 2 = 0): string {
    return this.formats[digits].format(value);
  }

  percent(share: number): string {
    return `${this.number(100 * share, 1)}%`;
  }

  /** A size never breaks over lines. */
  size(value: number): string {
    return this.source.formatSize(value).replaceAll(' ', '\u00a0');
  }

  sides({ length, width }: Dimensions): string {
    return [length, width].flatMap((side) => (side === undefined ? [] : this.size(side))).join(' × ');
  }

  withUnit(size: string): string {
    return this.source.unit ? `${size}\u00a0${this.source.unit}` : size;
  }

  /** A long run, such as all the cuts of a sheet: in metres, or in feet where sizes are in inches. */
  run(length: number): string {
    const millimetres = length * MILLIMETRES_PER_UNIT[this.source.job.unit ?? 'mm'];
    const metric = /m$/.test(this.source.unit);
    return metric
      ? `${this.number(millimetres / 1000, 1)}\u00a0m`
      : `${this.number(millimetres / 304.8, 1)}\u00a0ft`;
  }

  /** A share of the master coil's weight, by width; empty if that is unknown. */
  weight({ stock, whole }: Layout, { dx }: Pick<Item, 'dx'>): string {
    const weight = this.source.stock?.get(stock.id)?.weight;
    return weight ? `${this.number((weight * dx) / whole.dx)}\u00a0kg` : '';
  }

  order({ part }: NamedPart): string {
    return this.source.parts?.get(part.id)?.order ?? '';
  }

  /** "L1 W2": the edges along the length and the width that get a band. */
  bandedEdges({ part }: NamedPart): string {
    const { bands = {} } = this.source;
    const edges = this.say(EDGES).split(' ');
    return edges.filter((_, at) => Object.hasOwn(bands, part.id) && bands[part.id]?.[at]).join(' ');
  }

  stockName(stock: Stock): string {
    return this.source.stock?.get(stock.id)?.name ?? this.rackName(stock.id) ?? stock.id;
  }

  /** The rack ids of a leftover that the plan makes, once it has them. */
  rackName(id: string): string | undefined {
    const ids = this.source.rackIds?.get(id);
    if (!ids?.length) return undefined;
    return ids.length > 2 ? `${ids[0]} … ${ids.at(-1)}` : ids.join(', ');
  }

  className(id: string): string {
    return this.source.classNames?.get(id) ?? id;
  }
}
