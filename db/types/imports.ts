import type { Dimensions, Job, Kind } from '../../solver/model/job.ts';
import type { Unit } from '../../solver/model/size.ts';
import type { Day, Instant, Undoable } from './catalogue.ts';
import type { Banding, OrderHead } from './orders.ts';

/** Names its material. One that the shop lacks is created, of the kind that `materials` or the row's sizes give. */
interface ImportRow extends Dimensions {
  material: string;
}

/** Its sizes are the finished ones if it has `banding`. */
export interface ImportLine extends ImportRow {
  name?: string;
  quantity?: number;
  weight?: number;
  class?: string;
  rotate?: boolean;
  value?: number;
  banding?: Banding;
}

export interface ImportStock extends ImportRow {
  /** Received. Without it the size can be bought as needed. */
  quantity?: number;
  buyable?: boolean;
  cost?: number;
  weight?: number;
  place?: string;
  lot?: string;
}

export interface ImportLeftover extends ImportRow {
  id?: string;
  quantity?: number;
  weight?: number;
  place?: string;
  lot?: string;
  since?: Day;
}

export interface ImportBatch {
  fileName: string;
  /** A hash of the content, by which `imports.seen` knows it again. */
  fingerprint: string;
  /** How to create these materials if they are new. */
  materials?: { name: string; kind: Kind; unit?: Unit; thickness?: number; grain?: boolean }[];
  orders?: (Partial<OrderHead> & { lines: ImportLine[] })[];
  stock?: ImportStock[];
  leftovers?: ImportLeftover[];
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

export interface PastImport {
  fileName: string;
  at: Instant;
}
