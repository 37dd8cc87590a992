// What the reader is told and what it answers. Plain data: it crosses threads and transports.
import type { Job, Kind } from '../../solver/model/job.ts';
import type { Phrase } from '../../solver/model/phrase.ts';

export const IMPORT_LIMITS = {
  fileBytes: 20_971_520,
  unpackedBytes: 150 * 2 ** 20,
  rows: 200_000,
  columns: 256,
} as const;

export const BAND_FIELDS = ['bandLength1', 'bandLength2', 'bandWidth1', 'bandWidth2'] as const;

/** What a column can mean. */
export const FIELDS = [
  ...(['name', 'length', 'width', 'size', 'thickness', 'unit', 'quantity', 'weight', 'material'] as const),
  ...(['rotate', 'locked', 'grain', 'class', 'order', 'customer', 'due', 'enabled', 'type'] as const),
  ...BAND_FIELDS,
  ...(['id', 'kind', 'leftover', 'buyable', 'cost', 'place', 'lot', 'since'] as const),
] as const;
export type Field = (typeof FIELDS)[number];

export const UNUSED_FIELDS: Readonly<Record<Target, readonly Field[]>> = {
  orders: ['id', 'kind', 'leftover', 'buyable', 'cost', 'place', 'lot', 'since'],
  stock: ['rotate', 'locked', 'class', 'order', 'customer', 'due', ...BAND_FIELDS],
};

/** One entry for each column of the file; null leaves the column out. */
export type Columns = (Field | null)[];

export const READ_UNITS = ['mm', 'cm', 'm', 'in', 'ft'] as const;
export type ReadUnit = (typeof READ_UNITS)[number];
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export type Target = 'orders' | 'stock';

/** The planner's corrections and answers. The command line has a flag of the same name for each. */
export interface Answers {
  /** The unit of bare numbers. */
  unit?: ReadUnit;
  decimal?: DecimalMark;
  dates?: DateOrder;
  encoding?: string;
  sheet?: string;
  columns?: Columns;
}

export interface ReadOptions extends Answers {
  target?: Target;
  /** The unit of bare numbers when neither the file nor `unit` tells; millimetres unless given. */
  usualUnit?: ReadUnit;
  /** Answers given for earlier files, by their signature. */
  remembered?: Readonly<Record<string, Answers>>;
}

/** A part, or a piece of stock. Sizes are in millimetres, weights in kilograms, dates YYYY-MM-DD. */
export interface Row {
  line: number;
  name: string;
  length?: number;
  width?: number;
  thickness?: number;
  /** Absent on strips that are ordered by weight, and on stock that is bought as needed. */
  quantity?: number;
  weight?: number;
  material?: string;
  kind?: Kind;
  rotate?: boolean;
  /** Stock only: its material has a grain. */
  grain?: boolean;
  bands?: [boolean, boolean, boolean, boolean];
  class?: string;
  order?: string;
  customer?: string;
  due?: string;
  id?: string;
  leftover?: boolean;
  buyable?: boolean;
  /** Stock only: the unit that its own row names. */
  unit?: ReadUnit;
  cost?: number;
  place?: string;
  lot?: string;
  since?: string;
}

export interface Skipped {
  line: number;
  reason: Phrase;
}

/** Something that the file leaves open. The rows are provisional until it is answered. */
export interface Question {
  option: keyof Answers;
  cause: Phrase;
  choices: { value: string; label: Phrase }[];
}

export interface Reading {
  rows: Row[];
  /** Stock that a parts list brings along. */
  stock: Row[];
  skipped: Skipped[];
  /** Whatever was decided that the planner may want to check. */
  notes: Phrase[];
  questions: Question[];
  /** The program that wrote the file, if it was recognised. */
  tool?: string;
  /** A workbook's sheets, and the one that was read. */
  sheets: string[];
  sheet?: string;
  columns: { header: string; field: Field | null; samples: string[] }[];
  /** The unit in which bare numbers were read; absent if there were none. */
  unit?: ReadUnit;
  /** The same for all files with these headers; absent without headers. */
  signature?: string;
  /** If the file is an Offcut job. */
  job?: Job;
}

/** What the steps of a reading have to tell. */
export type Remarks = Pick<Reading, 'skipped' | 'notes' | 'questions'>;
