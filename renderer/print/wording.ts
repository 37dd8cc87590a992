// Sizes, weights and names of one material, as its pattern screens, pages and labels write them.
import type { PartSource, StockSource } from '../../electron/service/api.ts';
import { partingOf, stockWeight, weightCut } from '../../solver/describe/index.ts';
import type {
  BarCut,
  DoubleMitreCut,
  Item,
  LaidPiece,
  Layout,
  NamedPart,
} from '../../solver/describe/index.ts';
import { partStrip } from '../../solver/describe/finished-coils.ts';
import { defectPlaces } from '../../solver/describe/defect-places.ts';
import type { Angles, Dimensions, Stock } from '../../solver/model/job.ts';
import {
  phrase,
  say,
  translate,
  type Language,
  type Phrase,
  type Values,
} from '../../solver/model/phrase.ts';
import { convertSize } from '../../solver/model/size-text.ts';
import type { Format } from '../app/format.ts';
import { lotInWords } from './names.ts';
import type { PrintJob } from './source.ts';

const EDGES = phrase('L1 L2 W1 W2');

/** Ids come from files, and one may be called "constructor". */
const own = <T>(facts: Readonly<Record<string, T>> | undefined, id: string): T | undefined =>
  facts && Object.hasOwn(facts, id) ? facts[id] : undefined;

const unbroken = (text: string): string => text.replaceAll(' ', '\u00a0');

/** The slash that leans as the cut does on the drawing. */
const slash = (angle: number): string => (angle > 0 ? '/' : angle < 0 ? '\\' : '');

/** "/ 45° 45° \": the two ends as they are drawn, in the shop's angle convention. */
export const endsInWords = ([start, end]: Angles, { angle }: Format): string =>
  unbroken(`${slash(start) || '|'} ${angle(start)} ${angle(end)} ${slash(end) || '|'}`);

const edgeNames = (language: Language): string[] => say(EDGES, language).split(' ');

/** "L1 L2 Oak 2 mm" for each band, given the band on each edge. */
export const bandsInWords = (bands: readonly string[], language: Language): string[] =>
  [...new Set(bands.filter(Boolean))].map(
    (band) =>
      `${edgeNames(language)
        .filter((_, edge) => bands[edge] === band)
        .join('\u00a0')} ${band}`,
  );

export function edgeNote(language: Language): string {
  const [l1, l2, w1, w2] = edgeNames(language);
  return translate(language, '{l1} and {l2} run along the first size, {w1} and {w2} along the second.', {
    l1,
    l2,
    w1,
    w2,
  });
}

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
    return unbroken(this.source.format.size(value));
  }

  sides({ length, width }: Dimensions): string {
    return [length, width].flatMap((side) => (side === undefined ? [] : this.size(side))).join(' × ');
  }

  withUnit(size: string): string {
    return `${size}\u00a0${this.source.format.unitName}`.trim();
  }

  /** Empty where each size names its unit, as feet and inches do. */
  sizesIn(): string {
    const { unitName: unit } = this.source.format;
    return unit === 'in' ? this.t('sizes in inches') : unit && this.t('sizes in {unit}', { unit });
  }

  /** Converts a size stored in mm to the unit of the job. */
  inJob(millimetres: number): number {
    return convertSize(millimetres, 'mm', this.source.job.unit ?? 'mm');
  }

  /** In metres or feet. */
  runningLength(metres: number): string {
    return unbroken(this.source.format.amount('bar', this.inJob(1000 * metres)));
  }

  /** The weight of an item, or of all that is cut of one piece of stock; empty if that is unknown. */
  weight(layout: Layout, item?: Item): string {
    const weight = weightCut(this.source, layout, item);
    return weight ? unbroken(this.source.format.weight(weight)) : '';
  }

  /** The finished coils of a strip. A text is empty if it does not apply. */
  parting(layout: Layout, piece: LaidPiece): { coils: string; length: string; diameter: string } {
    const { format } = this.source;
    const { count = 1, weight = 0, metres, diameter } = partingOf(this.source, layout, piece) ?? {};
    // The diameter follows from a nominal thickness, so more decimals would suggest false precision.
    const across = diameter && convertSize(diameter, 'mm', this.source.material?.unit ?? 'mm');
    const decimals = { mm: 0, cm: 1, m: 3, in: 1 }[this.source.material?.unit ?? 'mm'];
    return {
      coils: count > 1 ? unbroken(`${count} × ${format.weight(weight)}`) : '',
      length: metres ? this.runningLength(metres) : '',
      diameter: across ? `${format.number(across, decimals)}\u00a0${format.unitName || '"'}` : '',
    };
  }

  /** When to stop a coil that is not slit to its end. */
  partRun({ run, stock, whole }: Layout): string {
    if (!run) return '';
    const { format, job, material = {} } = this.source;
    const { metres } = partStrip(
      { width: convertSize(whole.dx, job.unit ?? 'mm', 'mm'), weight: run },
      material,
    );
    const after = format.weight(run) + (metres ? ` (${this.runningLength(metres)})` : '');
    const rest = format.weight(Math.max(0, stockWeight(this.source, stock)! - run));
    return this.t('Part run: stop after {after}. The other {rest} go back to stock.', { after, rest });
  }

  /** The details of a part from its order line. */
  line({ part }: Pick<NamedPart, 'part'>): Partial<PartSource> {
    return own(this.source.parts, part.id) ?? {};
  }

  order(named: NamedPart): string {
    return this.line(named).reference ?? '';
  }

  ends(angles: Angles): string {
    return endsInWords(angles, this.source.format);
  }

  /** The saw's angle for a cut. The side is left out if the saw always swings to the same one. */
  sawAngle({ section }: Layout, { swing }: BarCut): string {
    const side = section?.turns?.includes('roll') ? '' : slash(swing);
    return unbroken(`${this.source.format.angle(swing)} ${side}`.trim());
  }

  /** The left and the right head of a double-mitre saw, each with the lean of its cut. */
  headAngles({ left, right }: DoubleMitreCut): [left: string, right: string] {
    const { angle } = this.source.format;
    return [
      unbroken(`${slash(left)} ${angle(left)}`.trim()),
      unbroken(`${angle(right)} ${slash(-right)}`.trim()),
    ];
  }

  /** Describes the positions of a stock piece's defects. Empty if it has none. */
  defectNote({ defects, kind }: Layout): string {
    if (defects.length === 0) return '';
    const places = defectPlaces(
      defects
        .toSorted((a, b) => a.x - b.x)
        .map(({ x, y, dx, dy }) => ({ x, y, length: dx, width: kind === 'panel' ? dy : undefined })),
      (size) => this.size(size),
    );
    return kind === 'panel'
      ? this.t('Defects, from the marked corner: {places}. Load the sheet as drawn, and cut it alone.', {
          places,
        })
      : this.t('Defects, from the marked end: {places}. Start at that end, and cut the bar alone.', {
          places,
        });
  }

  /** The size after banding, trimming or planing; empty for a part that stays as it is cut. */
  finishedSides(named: Pick<NamedPart, 'part'>): string {
    const { length, width }: Dimensions = this.line(named).finished ?? {};
    return this.sides({ length: length && this.inJob(length), width: width && this.inJob(width) });
  }

  /** Describes how to load the bar on the saw, if it has mitres. */
  mitreNote({ pieces, section, doubleMitre }: Layout): string {
    if (!pieces.some(({ angles }) => angles)) return '';
    const size = this.withUnit(this.source.format.fineSize(section!.height));
    const face = this.source.onItsSide
      ? this.t('The drawing shows the bar from its top, {size} wide, with the fence along the lower edge.', {
          size,
        })
      : this.t('The drawing shows the bar’s {size} face, with the fence along the lower edge.', { size });
    if (doubleMitre)
      return `${face} ${this.t('Each row cuts both ends of a part. Its length is from tip to tip.')}`;
    const stop = section!.turns?.includes('roll')
      ? this.t('The saw keeps to one side, with the long point at the fence.')
      : this.t('A stop is from the tip to the cut at the fence.');
    return `${face} ${stop}`;
  }

  /** "Fronts no. 2 (1/3)". One line may give a set several parts, as it does a pair of doors. */
  private placeInSet(
    { part }: NamedPart,
    { name, place, of }: NonNullable<PartSource['set']>,
    copy?: number,
  ): string {
    const members = Object.values(this.source.sets ?? {}).flat();
    const each = members.filter((member) => member.part.id === part.id).length || 1;
    if (copy === undefined) return `${name} (${each > 1 ? `${place}–${place + each - 1}` : place}/${of})`;
    const which =
      part.quantity > each ? this.t('{name} no. {copy}', { name, copy: Math.ceil(copy / each) }) : name;
    return `${which} (${place + ((copy - 1) % each)}/${of})`;
  }

  /** Its place in a matched set, the mitres that it gets later, and its line's note. `copy` counts its pieces, from 1. */
  remarks(named: NamedPart, copy?: number): string[] {
    const { set, mitredAfter: { angles, sideAngles } = {}, note } = this.line(named);
    return [
      set && this.placeInSet(named, set, copy),
      angles && this.t('then mitre {ends} across the height', { ends: this.ends(angles) }),
      sideAngles && this.t('then mitre {ends} across the width', { ends: this.ends(sideAngles) }),
      note,
    ].filter((remark): remark is string => !!remark);
  }

  overs({ parts }: Layout, { part }: NamedPart): string {
    const { overs } = parts.find((line) => line.part === part)!;
    return overs > 0
      ? this.t('{overs, plural, one {the last is an over} other {the last # are overs}}', { overs })
      : '';
  }

  /** A band's name, or else its thickness. */
  bandName(name: string | null | undefined, thickness: number): string {
    return name ?? `${this.source.format.number(thickness, 3)}\u00a0mm`;
  }

  edgeNames(): string[] {
    return edgeNames(this.language);
  }

  /**
   * The band on each edge: the two along the length, then the two along the width. An edge without a band has an empty
   * text.
   */
  edgeBands(named: Pick<NamedPart, 'part'>): string[] {
    const { banding = [], bandNames } = this.line(named);
    return banding.map((thickness, edge) =>
      thickness === null ? '' : this.bandName(bandNames?.[edge], thickness),
    );
  }

  bandsByEdge(named: NamedPart): string[] {
    return bandsInWords(this.edgeBands(named), this.language);
  }

  stockFacts({ id }: Stock): StockSource {
    return own(this.source.stock, id) ?? {};
  }

  /** As `stockFacts`, but with the coils that were really slit for a pattern that was planned on a size. */
  patternFacts({ stock, number, count }: Layout): StockSource {
    const facts = this.stockFacts(stock);
    if (!facts.slit) return facts;
    const draws = (this.source.draws ?? []).filter(({ pattern, piece }) => pattern === number - 1 && piece);
    if (count > 1 || draws.length === 0) return { ...facts, slit: draws.map(({ piece }) => piece!) };
    const [{ piece: coil, lot, lotAssumed }] = draws;
    return { coil, lot, lotAssumed };
  }

  /** Empty for a size of the shop's stock, which has no name. */
  stockName(stock: Stock): string {
    const facts = own(this.source.stock, stock.id);
    const named = facts?.coil ?? facts?.leftover ?? this.rackName(stock.id);
    return named ?? (facts?.stock === undefined ? stock.id : '');
  }

  lot(lot: string | undefined, assumed = false): string {
    return lot ? this.t(lotInWords(this.source.job.kind, lot, assumed)) : '';
  }

  /** The heat or lot of a leftover or a coil. The lot of new stock is known only after it is cut. */
  stockLot(stock: Stock): string {
    const { lot, lotAssumed } = this.stockFacts(stock);
    return this.lot(lot, lotAssumed);
  }

  rackIds(id: string): readonly string[] {
    return own(this.source.labels, id) ?? [];
  }

  /** The rack ids of a leftover that the plan makes, once it has them. */
  rackName(id: string): string | undefined {
    const ids = this.rackIds(id);
    if (ids.length === 0) return undefined;
    return ids.length > 2 ? `${ids[0]} … ${ids.at(-1)}` : ids.join(', ');
  }

  /** For a drawing, which has room for one id. */
  leftoverNames({ leftovers, count }: Layout): Record<string, string | undefined> {
    return Object.fromEntries(leftovers.map(({ id }) => [id, count === 1 ? this.rackName(id) : undefined]));
  }

  /** A strip's final thickness, if it is known. */
  thickness({ part }: NamedPart): string {
    const { material, format } = this.source;
    const thickness =
      material?.classes?.find(({ id }) => id === part.class)?.thickness ?? material?.thickness;
    return thickness ? format.fineSize(this.inJob(thickness)) : '';
  }

  /** A class's name, with its thickness after rolling. */
  className(id: string): string {
    const { material, format } = this.source;
    const thickness = material?.classes?.find((entry) => entry.id === id)?.thickness;
    const rolled = thickness && `${format.fineSize(this.inJob(thickness))} ${format.unitName}`.trim();
    return rolled && rolled !== id ? `${id} (${rolled})` : id;
  }
}
