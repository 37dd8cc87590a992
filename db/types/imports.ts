import type { Defect, Dimensions, Job, Kind } from '../../solver/model/job.ts';
import type { Unit } from '../../solver/model/size.ts';
import type { Band, Day, Instant, Material, StockSize, Undoable } from './catalogue.ts';
import type { Banding, EndAngles, LineWords, OrderHead, RevisionOptions } from './orders.ts';

/** Names its material. One that the shop lacks is created, of the kind that `materials` or the row's sizes give. */
interface ImportRow extends Dimensions {
  material: string;
}

export interface ImportLine extends ImportRow, LineWords {
  quantity?: number;
  overs?: number;
  weight?: number;
  /** How far the weight may be missed, in percent. */
  under?: number;
  over?: number;
  maxCoil?: number;
  class?: string;
  rotate?: boolean;
  oversize?: number;
  value?: number;
  /** A thickness of 0 is the material's default band. */
  banding?: Banding;
  /** The name of the band on each edge. It overrides the thickness. */
  bandNames?: [string | null, string | null, string | null, string | null];
  /** Its sizes already allow for its bands. Otherwise they are the finished ones. */
  cutSize?: boolean;
  angles?: EndAngles;
  sideAngles?: EndAngles;
}

export type ImportOrder = Partial<OrderHead> & { lines: ImportLine[] };

interface ImportPiece extends ImportRow {
  quantity?: number;
  weight?: number;
  place?: string;
  lot?: string;
  supplier?: string;
  /** Bar, panel: knots and other places that no part may hold. Each of the row's pieces has them. */
  defects?: Defect[];
}

/** Its `quantity` is counted in. Without one the size can be bought as needed. */
export interface ImportStock
  extends ImportPiece, Pick<StockSize, 'cost' | 'price' | 'leadDays' | 'pack' | 'minimum'> {
  buyable?: boolean;
  /** Only with `defects`, which make each piece one with an id. */
  id?: string;
  since?: Day;
  lotAssumed?: boolean;
}

/** A master coil; its `id` is its number. */
export interface ImportCoil extends ImportPiece {
  id?: string;
  since?: Day;
  pricePerTonne?: number;
}

export interface ImportLeftover extends ImportCoil {
  lotAssumed?: boolean;
}

export interface ImportMaterial extends Pick<
  Material,
  | 'name'
  | 'kind'
  | 'thickness'
  | 'grain'
  | 'grade'
  | 'section'
  | 'kgPerMetre'
  | 'density'
  | 'bandThickness'
  | 'machine'
> {
  unit?: Unit;
  /** Sets the material up for planning: it gets a machine, and with `smallestLeftover` the default leftover rules. */
  ready?: boolean;
  smallestLeftover?: number;
}

export interface ImportMachine {
  name: string;
  kind: Kind;
  kerf?: number;
  trim?: number;
}

export type ImportBand = Pick<Band, 'name' | 'thickness' | 'width'>;

export interface ImportBatch {
  fileName: string;
  /** A hash of the content, which `imports.seen` uses to recognise the file. */
  fingerprint: string;
  /** The shop's new unit, which its first import may set. */
  shopUnit?: Unit;
  /** The details for creating new materials. An existing material only gets a missing section, grade or kg/m. */
  materials?: ImportMaterial[];
  /** At most one for each kind. */
  machines?: ImportMachine[];
  /** Those that the shop lacks are created. */
  bands?: ImportBand[];
  orders?: ImportOrder[];
  /** The lines of `orders` revise this order, and make no new one. */
  revises?: RevisionOptions & {
    order: number;
    /** The file names no materials, so the order's lines keep theirs. */
    keepMaterials?: boolean;
  };
  stock?: ImportStock[];
  leftovers?: ImportLeftover[];
  coils?: ImportCoil[];
  /** Job files: the parts become orders, the stock goes on the rack, and a new material takes the rules. */
  jobs?: Job[];
}

export interface ImportResult extends Undoable {
  orders: number[];
  lines: number;
  stock: number;
  leftovers: number;
  newMaterials: string[];
}

/** An order that a file may be the revision of. */
export interface RevisionOffer {
  id: number;
  reference: string;
}

/** What the importer needs to know of the order that a file revises. */
export interface RevisedOrder extends Pick<OrderHead, 'reference' | 'customer' | 'due' | 'unit'> {
  materials: number[];
  /** Other orders have its reference, as when one file became an order for each customer or due date. */
  hasNamesakes: boolean;
  /** The due dates of those that have its customer too. */
  otherDues: Day[];
}

export interface PastImport {
  fileName: string;
  at: Instant;
}
