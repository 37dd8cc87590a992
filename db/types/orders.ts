import type { Dimensions, Kind } from '../../solver/model/job.ts';
import type { Language, Phrase } from '../../solver/model/phrase.ts';
import type { Unit } from '../../solver/model/size.ts';
import type { Day } from './catalogue.ts';

export type * from './quotes.ts';

/**
 * The cells of a line, as typed.
 * - `material` and `class` are names. A coil's size is its `width`.
 * - Sizes are in the order's unit unless they name one: 1450, 1.45 m, 4' 9 1/8". They may be sums: 600-2*18.
 * - `mark` is the part's label in place of a letter. `assembly` is what it belongs to.
 * - `overs` may be cut beyond `quantity`: 2, or 10%.
 * - Bar, panel: `oversize` is added to the length to cut, and to a panel's width. Left empty, the material's.
 * - Coil: `weight` (12000, 12 t, 26000 lb) stands in for an empty `quantity`. `under` and `over` are its tolerances, in
 *   percent or as a weight with its unit; left empty, the shop's. `maxCoil` is the heaviest finished coil.
 * - Panel: `rotate` is yes or no (also y, n, sim, não, x, 1, 0); left empty, a part turns unless its material has
 *   a grain. A band cell holds a band's name, a bare thickness, or x for the material's default band. `bandL1` and
 *   `bandL2` are on the two edges that run along the length, `bandW1` and `bandW2` on the others.
 * - Panel: the lines of one assembly that name the same `set` are cut from one piece, in the order of the lines.
 *   `setAlong` is length (end to end) or width (side by side); `perSet` is how many of this line each set holds.
 * - Bar: `angle1` and `angle2` are the start and the end as seen from the side, `sideAngle1` and `sideAngle2` as seen
 *   from above, in degrees as the order's `square` counts them. `point` says where `length` is measured: long
 *   (unless given), short or centre.
 * - `due` is a day, as 2027-03-04, in place of the order's. `hold` is yes or no.
 * - `value` is for the value objective.
 */
export type Column =
  | ('name' | 'material' | 'length' | 'width' | 'quantity' | 'weight' | 'class' | 'rotate' | 'value')
  | ('bandL1' | 'bandL2' | 'bandW1' | 'bandW2')
  | ('mark' | 'assembly' | 'note' | 'overs' | 'oversize' | 'due' | 'hold')
  | ('under' | 'over' | 'maxCoil')
  | ('angle1' | 'angle2' | 'sideAngle1' | 'sideAngle2' | 'point')
  | ('set' | 'setAlong' | 'perSet');
export type Cells = Partial<Record<Column, string>>;

/** In the order of the band cells; null on a bare edge. */
type Edges<Value> = [l1: Value | null, l2: Value | null, w1: Value | null, w2: Value | null];

/** The band's thickness on each edge. */
export type Banding = Edges<number>;

/** The id of the band on each edge; null also where only a thickness was typed. */
export type EdgeBands = Edges<number>;

/** Degrees off square, signed as in a job file: [45, -45] is a trapezoid, longest at the bottom. */
export type EndAngles = [start: number, end: number];

/** A line's place in a matched-grain set. The members follow each other in the order of their lines. */
export interface SetMember {
  /** The same for all lines of one set, and for no other line of their order. */
  key: string;
  name: string;
  /** The side that the members' sizes add up along. */
  along: 'length' | 'width';
  /** How many parts of this line one set holds. */
  each: number;
}

/**
 * The part that a valid line asks for. `length` and `width` are the size to cut: they allow for bands, milling and
 * oversize. A mitred part's length is overall, tip to tip.
 */
export interface LinePart extends Dimensions {
  material: number;
  kind: Kind;
  /** 1 on a line that is ordered by weight. */
  quantity: number;
  /** With the allowed overs; only where there are some. */
  maxQuantity?: number;
  /** With its bands on and its oversize taken off; only on a part that has either. */
  finished?: Dimensions;
  oversize?: number;
  banding?: Banding;
  /** Only where an edge has a named band. */
  bands?: EdgeBands;
  set?: SetMember;
  /** Across the section's height; only where an end is not square. */
  angles?: EndAngles;
  /** The same across the section's width. */
  sideAngles?: EndAngles;
  /** Along the middle of a mitred part: the material that it holds. */
  meanLength?: number;
  rotate?: boolean;
  class?: string;
  value?: number;
  /** Coil: the weight ordered. For a count, what its strips weigh if slit from the lightest size of stock. */
  weight?: number;
  /** Coil: present exactly when the line is ordered by weight. It is done once `least` is delivered. */
  window?: [least: number, most: number];
  /** Coil: the heaviest finished coil. */
  maxCoilWeight?: number;
  /** The line's own due date. */
  due?: Day;
  /** On hold: not to be planned. */
  hold?: boolean;
}

/** The words that go with a part to labels, lists and the saw. */
export interface LineWords {
  name?: string;
  mark?: string;
  assembly?: string;
  note?: string;
}

/** What a line still asks for: `quantity`, `maxQuantity` and `window` are less what is cut or released. */
export interface WantedLine extends LinePart, LineWords {
  line: number;
  /** Counted from 1 in its order. */
  number: number;
}

export interface OrderLine {
  id: number;
  cells: Cells;
  errors: Partial<Record<Column, Phrase>>;
  /** Absent while the line is blank or has errors; such a line is not planned. */
  part?: LinePart;
  /** Parts cut and not spoiled, up to the quantity ordered. By weight: 1 once enough is delivered. */
  done: number;
  /** Parts or strips that released plans have yet to cut. */
  released: number;
  /** All parts or strips cut and not spoiled, overs included. */
  cut: number;
  /** Coil: what those weigh, and what the released ones will. */
  delivered: number;
  releasedWeight: number;
  /** The share of `cut` and `delivered` that was cut for other lines of the order; negative on the line that gave it. */
  borrowed?: { count: number; kilograms: number };
}

export type WeightUnit = 'kg' | 't' | 'lb';

export interface OrderHead {
  /** The shop's own name for it; its id unless given. */
  reference: string;
  customer: string;
  due: Day | null;
  note: string;
  /** The unit of sizes that are typed without one. */
  unit: Unit;
  /** The unit of weights that are typed without one. It defaults to the shop's unit when the order is created. */
  weightUnit?: WeightUnit;
  /** The angle that means a square end in its cells. It defaults to the shop's setting when the order is created. */
  square?: 0 | 90;
  /** No piece without a known lot may be used. */
  knownLots?: boolean;
  /** It can be planned and quoted, but not released, and nothing is bought for it. */
  enquiry?: boolean;
  /** None of its lines is planned. */
  hold?: boolean;
}

export interface OrderSummary extends Required<OrderHead> {
  id: number;
  /** The language whose decimal mark is used to read its cells. */
  language: Language;
  state: 'open' | 'released' | 'done';
  /** Where its due date falls: 1 is the open period (late and undated orders too), 2 the next. */
  period: number;
  lineCount: number;
  invalidLines: number;
  parts: number;
  done: number;
  released: number;
  materials: number[];
  /** All parts and strips that are cut, wanted or not. */
  cut: number;
  /** Parts cut beyond the quantities ordered. */
  overs: number;
  heldLines: number;
  /** The number of lines with cut parts that are no longer wanted. */
  surplusLines: number;
  /** Each counts as one of `parts`. */
  linesByWeight: number;
  /** The total of the known part weights. `allWeighed` is true if every part has one. */
  weight: number;
  allWeighed: boolean;
}

export interface BandTotal {
  material: number;
  thickness: number;
  /** Absent for a bare thickness. */
  band?: number;
  name?: string;
  /** With the overhang of each edge. */
  metres: number;
  edges?: number;
  /** Absent while the band has no price. */
  cost?: number;
}

/** The one piece that a set's parts are cut from, with the kerfs between them. */
export interface MatchedSet extends Required<Dimensions> {
  name: string;
  material: number;
  lines: number[];
  /** False if the material has sheets, and none holds it inside its trims. */
  fits: boolean;
}

export interface Order extends OrderSummary {
  lines: OrderLine[];
  bands: BandTotal[];
  sets: MatchedSet[];
  surplus: Surplus[];
  /** The price of its kept quote. */
  quoted?: number;
}

/** Parts of one line that were cut and are no longer wanted. */
export interface Surplus extends LineWords {
  line: number;
  part: LinePart;
  quantity: number;
  /** Strips: their total weight. It uses the line's average, unless they are all of its strips (`whole`). */
  weight: number;
  whole: boolean;
}

export interface RevisionOptions {
  /** Columns that the list has, though they are empty. The order keeps its cells in columns that the list lacks. */
  columns?: Column[];
  /** The list is only some of the order: lines that it leaves out stay. */
  keepOthers?: boolean;
  /** Rows of the file that could not be read, with their name or mark where known. No line is deleted for them. */
  unread?: Cells[];
  /** The order's new due date. */
  due?: Day;
}

export interface LineChange {
  type: 'new' | 'changed' | 'gone';
  /** The line's number in the order before the revision. */
  number?: number;
  before?: Cells;
  after?: Cells;
  /** The columns that differ. */
  columns: Column[];
  /** What is wrong with the revised line. On a line that is cut or released, it stops the revision. */
  fault?: Phrase;
  /** What is cut or released has another size, so the whole line is needed again. */
  again: boolean;
  /** Parts that were cut or released for another line, and now serve this one. */
  reused?: number;
  /** Parts that are no longer wanted: those cut, and those that released plans have yet to cut. */
  cut: number;
  released: number;
}

/** Cut parts that stay wanted, but under another name, mark or assembly. */
export interface Relabelling {
  quantity: number;
  part: LinePart;
  from: Omit<LineWords, 'note'>;
  to: Omit<LineWords, 'note'>;
}

export interface Revision {
  relabel: Relabelling[];
  /** Lines that the list seems to leave out, and that stay because a row could not be read. */
  keptUnread: number;
  /** Only where the order's due date changes. */
  due?: { before: Day | null; after: Day };
  changes: LineChange[];
  /** How many lines stay as they are. */
  unchanged: number;
}
