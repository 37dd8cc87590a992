import type { Dimensions, Kind } from '../../solver/model/job.ts';
import type { Language, Phrase } from '../../solver/model/phrase.ts';
import type { Unit } from '../../solver/model/size.ts';
import type { Day } from './catalogue.ts';

/**
 * The cells of a line, as typed.
 * - `material` and `class` are names. A coil's size is its `width`.
 * - Sizes are in the order's unit unless they name one: 1450, 1.45 m, 4' 9 1/8".
 * - Coil: `weight`, in kilograms, stands in for an empty `quantity`.
 * - Panel: `rotate` is yes or no (also y, n, sim, não, x, 1, 0); left empty, a part turns unless its material has
 *   a grain. A band cell holds the band's thickness, or x for the material's usual band. `bandL1` and `bandL2`
 *   lie on the two edges that run along the length, `bandW1` and `bandW2` on the others.
 * - `value` is for the value objective.
 */
export type Column =
  | ('name' | 'material' | 'length' | 'width' | 'quantity' | 'weight' | 'class' | 'rotate' | 'value')
  | ('bandL1' | 'bandL2' | 'bandW1' | 'bandW2');
export type Cells = Partial<Record<Column, string>>;

/** The band's thickness on each edge, in the order of the band cells; null on a bare edge. */
export type Banding = [l1: number | null, l2: number | null, w1: number | null, w2: number | null];

/** What a sound line asks for. `length` and `width` are the size to cut, which allows for the bands. */
export interface LinePart extends Dimensions {
  material: number;
  kind: Kind;
  quantity: number;
  /** With its bands on; only on a banded part. */
  finished?: Required<Dimensions>;
  banding?: Banding;
  rotate?: boolean;
  class?: string;
  value?: number;
  /** Coil: what all its strips weigh. */
  weight?: number;
}

export interface OrderLine {
  id: number;
  cells: Cells;
  errors: Partial<Record<Column, Phrase>>;
  /** Absent while the line is blank or has errors; such a line is not planned. */
  part?: LinePart;
  /** Parts cut and not spoiled. */
  done: number;
  /** Parts that released plans have yet to cut. */
  released: number;
}

export interface OrderHead {
  /** The shop's own name for it; its id unless given. */
  reference: string;
  customer: string;
  due: Day | null;
  note: string;
  /** Of sizes typed without one. */
  unit: Unit;
}

export interface OrderSummary extends OrderHead {
  id: number;
  /** Whose decimal mark its cells are read with. */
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
}

export interface BandTotal {
  material: number;
  thickness: number;
  metres: number;
}

export interface Order extends OrderSummary {
  lines: OrderLine[];
  bands: BandTotal[];
}
