// Sizes, weights and names of one material, as its pages and labels write them.
import type { Item, Layout, NamedPart } from '../../solver/describe/index.ts';
import type { Dimensions, Stock } from '../../solver/model/job.ts';
import { phrase, translate, type Language, type Phrase, type Values } from '../../solver/model/phrase.ts';
import type { PrintJob } from './source.ts';

const EDGES = phrase('L1 L2 W1 W2');

export class Wording {
  readonly source: PrintJob;
  readonly language: Language;

  constructor(source: PrintJob, language: Language) {
    [this.source, this.language] = [source, language];
  }

  t(words: Phrase | string, values?: Values): string {
    return translate(this.language, words, values);
  }

  number(value: number): string {
    return this.source.format.number(value);
  }

  percent(share: number): string {
    return this.source.format.percent(share);
  }

  /** A size never breaks over lines. */
  size(value: number): string {
    return this.source.format.size(value).replaceAll(' ', '\u00a0');
  }

  sides({ length, width }: Dimensions): string {
    return [length, width].flatMap((side) => (side === undefined ? [] : this.size(side))).join(' × ');
  }

  withUnit(size: string): string {
    return `${size}\u00a0${this.source.format.unitName}`.trim();
  }

  /** A share of the master coil's weight, by width; empty if that is unknown. */
  weight({ stock, whole }: Layout, { dx }: Pick<Item, 'dx'>): string {
    const weight = this.source.stock?.get(stock.id)?.weight;
    return weight ? this.source.format.weight((weight * dx) / whole.dx) : '';
  }

  order({ part }: NamedPart): string {
    return this.source.parts?.get(part.id)?.order ?? '';
  }

  /** "L1 W2": the edges along the length and the width that get a band. */
  bandedEdges({ part }: NamedPart): string {
    const { bands = {} } = this.source;
    const edges = this.t(EDGES).split(' ');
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
