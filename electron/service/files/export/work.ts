// The tables that only some plans have: the saw's cuts, edge bands, weights ordered and finished coils.
import type { FinishedCoil } from '../../../../db/types/rack.ts';
import {
  barCuts,
  panelCuts,
  partingOf,
  weightsOrdered,
  type Layout,
} from '../../../../solver/describe/index.ts';
import type { LaidPiece, Parting } from '../../../../solver/describe/index.ts';
import type { Outcome } from '../../../../solver/describe/panel-cuts.ts';
import { boardInWords, partInWords } from '../../../../solver/describe/words.ts';
import { phrase, type Language, type Phrase } from '../../../../solver/model/phrase.ts';
import { convertSize } from '../../../../solver/model/size-text.ts';
import type { Spreadsheet } from '../../../files/write/spreadsheet.ts';
import {
  AS_MEASURED,
  kilograms,
  material,
  unit,
  lotText,
  ofEachPattern,
  stockLot,
  type OfPlan,
  type Planned,
} from './planned.ts';
import { rounded, tabulateInTurns, whereUsed, words, type Column } from './words.ts';

interface Cut extends OfPlan {
  layout: Layout;
  number: number;
  board?: string;
  direction?: Phrase;
  setting?: number;
  swing?: number;
  turn: boolean;
  takes: string | Phrase;
  leaves?: string | Phrase;
}

const DIRECTIONS = { length: phrase('lengthwise'), width: phrase('crosswise') };
const TRIM = phrase('Trim');

function named(outcome: Outcome, language: Language): string | Phrase {
  if (outcome.type === 'board') return boardInWords(outcome.path, language);
  return outcome.type === 'part' ? partInWords(outcome) : words.leftover;
}

function cutsOf(source: Planned, layout: Layout, language: Language): Cut[] {
  if (layout.kind === 'panel')
    return panelCuts(layout).map(({ number, type, path, along, size, turn, takes, leaves }) => ({
      ...{
        source,
        layout,
        number,
        turn,
        board: boardInWords(path, language),
        direction: DIRECTIONS[along],
        setting: size,
      },
      takes: takes ? named(takes, language) : type === 'trim' ? TRIM : words.waste,
      leaves: leaves && named(leaves, language),
    }));
  const cuts = layout.kind === 'bar' && !layout.doubleMitre ? barCuts(layout) : [];
  const mitred = cuts.some(({ angle }) => angle !== 0);
  const taken = ({ item, number }: (typeof cuts)[number]): string | Phrase =>
    item && item.type !== 'compartment' ? named(item, language) : number === 1 ? TRIM : words.waste;
  return cuts.flatMap((cut, at) => {
    const { number, turn, stop, swing, sawn } = cut;
    const leaves = cuts[at + 1]?.sawn === false ? taken(cuts[at + 1]) : undefined;
    const row = { source, layout, number, turn, setting: stop, takes: taken(cut), leaves };
    return sawn ? { ...row, swing: mitred ? source.angle(swing) : undefined } : [];
  });
}

interface Coils extends OfPlan, Parting {
  layout: Layout;
  piece: LaidPiece;
  posted?: FinishedCoil;
}

/** Returns each coil that is posted as cut, and then the coils that the pattern will still give. */
function coilsOf(source: Planned, layout: Layout): Coils[] {
  const posted = (source.finished ?? []).filter(({ pattern }) => pattern === layout.number - 1);
  const repeats = layout.count - (posted.length > 0 ? source.cut[layout.number - 1] : 0);
  const toCome = layout.pieces.flatMap((piece) => {
    const parting = repeats > 0 && partingOf(source, layout, piece);
    return parting ? { source, layout, piece, ...parting, count: repeats * parting.count } : [];
  });
  const cut = posted.map((coil) => ({
    source,
    layout,
    piece: layout.pieces[coil.piece],
    count: 1,
    weight: coil.weight,
    posted: coil,
  }));
  return [...cut, ...toCome];
}

export async function workTables(jobs: readonly Planned[], language: Language): Promise<Spreadsheet[]> {
  const table = async <Row extends OfPlan>(
    name: Phrase,
    rows: Row[],
    columns: Column<Row>[],
  ): Promise<Spreadsheet[]> =>
    rows.length === 0 ? [] : [await tabulateInTurns(name, rows, [[material], columns], language)];
  const each = <Row>(rows: (source: Planned) => Row[]): (Row & OfPlan)[] =>
    jobs.flatMap((source) => rows(source).map((row) => ({ ...row, source })));
  const inUnit = ({ source }: OfPlan, mm?: number): number | undefined =>
    mm && convertSize(mm, 'mm', source.material.unit);

  const [cuts, strips] = [
    await ofEachPattern(jobs, (source, layout) => cutsOf(source, layout, language)),
    await ofEachPattern(jobs, coilsOf),
  ];
  const tables = [
    table(phrase('Cuts'), cuts, [
      [phrase('Pattern'), ({ layout }) => layout.number],
      [phrase('No.'), (row) => row.number],
      [phrase('Board'), (row) => row.board],
      [phrase('Direction'), (row) => row.direction],
      [phrase('Turn first'), (row) => row.turn || undefined],
      [phrase('Saw angle'), (row) => row.swing],
      [phrase('Fence or stop'), ({ source, setting }) => source.size(setting)],
      unit,
      [AS_MEASURED, ({ source, setting }) => source.measured(setting)],
      [phrase('Takes off'), (row) => row.takes],
      [phrase('The rest is'), (row) => row.leaves],
    ]),
    table(
      phrase('Edge bands'),
      each(({ bands }) => bands),
      [
        [phrase('Band'), (row) => row.name],
        [phrase('Thickness (mm)'), (row) => row.thickness],
        [phrase('Edges'), (row) => row.edges],
        [phrase('Length (m)'), (row) => rounded(row.metres, 3)],
        [words.cost, ({ cost }) => cost && rounded(cost, 2)],
      ],
    ),
    table(
      phrase('Weights'),
      each((source) => weightsOrdered(source, source.plan.patterns)),
      [
        [phrase('Mark'), (row) => row.mark],
        [words.name, (row) => row.name],
        [words.width, ({ source, part }) => source.size(part.width)],
        unit,
        [phrase('Order'), ({ source, part }) => source.parts[part.id]?.reference],
        [phrase('Ordered (kg)'), (row) => kilograms(row.ordered)],
        [phrase('Least (kg)'), (row) => kilograms(row.least)],
        [phrase('Most (kg)'), (row) => kilograms(row.most)],
        [
          jobs.some(({ booked }) => booked) ? phrase('Slit (kg)') : phrase('Planned (kg)'),
          (row) => kilograms(row.planned),
        ],
        [phrase('Difference (kg)'), (row) => kilograms(row.planned - row.ordered)],
      ],
    ),
    table(phrase('Finished coils'), strips, [
      [phrase('Pattern'), ({ layout }) => layout.number],
      [phrase('Coil no.'), ({ posted }) => posted?.id],
      [
        phrase('Parent coil'),
        ({ source, layout, posted }) => posted?.parent ?? source.stock[layout.stock.id]?.leftover,
      ],
      [
        phrase('Heat'),
        ({ source, layout, posted }) =>
          posted ? lotText(posted.lot, posted.lotAssumed) : stockLot(source, layout.stock.id),
      ],
      [phrase('Mark'), ({ piece }) => piece.mark],
      [words.name, ({ piece }) => piece.name],
      [phrase('Order'), ({ source, piece }) => source.parts[piece.part.id]?.reference],
      [words.quantity, (row) => row.count],
      [phrase('Weight, each (kg)'), (row) => kilograms(row.weight)],
      [phrase('Weighed'), ({ posted }) => posted?.weighed],
      [phrase('Length (m)'), ({ metres }) => metres && rounded(metres, 1)],
      [words.width, ({ source, piece }) => source.size(piece.dx)],
      [phrase('Outside diameter'), (row) => inUnit(row, row.diameter && Math.round(row.diameter))],
      unit,
      ...whereUsed(strips, [[phrase('Spoiled'), ({ posted }) => posted?.spoiled || undefined]]),
    ]),
  ];
  return (await Promise.all(tables)).flat();
}
