// What the reader is told and what it answers. Plain data: it crosses threads and transports.
import type { Defect, Job, Kind } from '../../solver/model/job.ts';
import type { Phrase } from '../../solver/model/phrase.ts';
import type { Profile } from '../../solver/model/profile.ts';

export const IMPORT_LIMITS = {
  fileBytes: 20_971_520,
  unpackedBytes: 150 * 2 ** 20,
  rows: 200_000,
  columns: 256,
  cells: 10_000_000,
  files: 20_000,
} as const;

export const BAND_FIELDS = ['bandLength1', 'bandLength2', 'bandWidth1', 'bandWidth2'] as const;

const SHARED_FIELDS = [
  ...(['length', 'width', 'size', 'thickness', 'unit', 'quantity', 'weight'] as const),
  ...(['material', 'profile', 'shape', 'diameter', 'grade', 'decor', 'kgPerMetre'] as const),
  ...(['grain', 'kind', 'type', 'enabled'] as const),
] as const;

const PART_FIELDS = [
  ...(['name', 'mark', 'assembly', 'note', 'order', 'customer', 'due', 'overs', 'maxQuantity'] as const),
  ...(['rotate', 'locked', 'oversize', ...BAND_FIELDS] as const),
  ...(['bandsLength', 'bandsWidth', 'bands', 'bandName', 'bandThickness'] as const),
  ...(['angleStart', 'angleEnd', 'angles', 'class', 'under', 'over', 'tolerance', 'heaviest'] as const),
] as const;

const STOCK_FIELDS = [
  ...(['id', 'leftover', 'buyable', 'cost', 'costPerMetre', 'costPerSquareMetre', 'costPerTonne'] as const),
  ...(['place', 'lot', 'lotAssumed', 'since', 'supplier'] as const),
  ...(['leadDays', 'pack', 'minimum', 'defects'] as const),
] as const;

/** What a column can mean. */
export const FIELDS = [...SHARED_FIELDS, ...PART_FIELDS, ...STOCK_FIELDS] as const;
export type Field = (typeof FIELDS)[number];

export const UNUSED_FIELDS: Readonly<Record<Target, readonly Field[]>> = {
  orders: STOCK_FIELDS,
  stock: PART_FIELDS,
};

/** One entry for each column of the file; null leaves the column out. */
export type Columns = (Field | null)[];

export const READ_UNITS = ['mm', 'cm', 'm', 'in', 'ft'] as const;
export type ReadUnit = (typeof READ_UNITS)[number];
export const DECIMAL_MARKS = ['point', 'comma'] as const;
export type DecimalMark = (typeof DECIMAL_MARKS)[number];
export const DATE_ORDERS = ['dmy', 'mdy'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const SQUARE_ANGLES = ['0', '90'] as const;
/** Two angles without a sign: both lean inwards, as on a frame, or the same way. */
export const MITRE_LEANS = ['inwards', 'alike'] as const;

export const HIDDEN_ROWS = ['skip', 'include'] as const;
/** What a blank material under a filled one means. */
export const BLANK_MATERIALS = ['above', 'empty'] as const;

export type Target = 'orders' | 'stock';

/** The planner's corrections and answers. The command line has flags of the same names. */
export interface Answers {
  /** The unit of bare numbers. */
  unit?: ReadUnit;
  decimal?: DecimalMark;
  dates?: DateOrder;
  encoding?: string;
  sheet?: string;
  columns?: Columns;
  /** The angle that the file gives a square end. */
  square?: (typeof SQUARE_ANGLES)[number];
  mitres?: (typeof MITRE_LEANS)[number];
  /** Whether the hidden rows of a workbook are read. They are skipped by default. */
  hidden?: (typeof HIDDEN_ROWS)[number];
  blanks?: (typeof BLANK_MATERIALS)[number];
  /** Which of the file's orders revises the order in the shop. Only the window asks this. */
  order?: string;
}

export interface ReadOptions extends Answers {
  /** DSTV files are named after their marks. */
  fileName?: string;
  /** Parts, unless the headers plainly are those of a stock list. */
  target?: Target;
  /** What a square end is called where the file does not show it; 0 unless given. */
  usualSquare?: 0 | 90;
  /** The unit of bare numbers when neither the file nor `unit` tells; millimetres unless given. */
  usualUnit?: ReadUnit;
  /** Answers given for earlier files, by their signature. */
  remembered?: Readonly<Record<string, Answers>>;
}

/** In the order L1, L2, W1, W2: the two edges along the length, then the two across. */
export type Edges<Value> = [Value, Value, Value, Value];
/** Degrees off square, signed as in a job file. */
export type Angles = [start: number, end: number];

/** A part, or a piece of stock. Sizes are in millimetres, weights in kilograms, dates YYYY-MM-DD. */
export interface Row {
  line: number;
  /** Where several files are read at once. */
  file?: string;
  /** Its mark, if it has no other name. */
  name: string;
  mark?: string;
  assembly?: string;
  note?: string;
  length?: number;
  width?: number;
  thickness?: number;
  /** The sizes already allow for the bands. */
  cutSize?: boolean;
  /** The sizes are headed as raw ones, so they already hold any oversize. */
  isRaw?: boolean;
  /** Added to its sizes, to be trimmed or planed off later. */
  oversize?: number;
  /** Absent on strips that are ordered by weight, and on stock that is bought as needed. */
  quantity?: number;
  /** So many more may be cut. */
  overs?: number;
  weight?: number;
  /** How far the weight may be missed, in percent. */
  under?: number;
  over?: number;
  /** The heaviest finished coil. */
  heaviest?: number;
  /** With its profile and its grade. */
  material?: string;
  profile?: string;
  grade?: string;
  section?: Profile;
  kgPerMetre?: number;
  kind?: Kind;
  rotate?: boolean;
  /** Its material has a grain. */
  grain?: boolean;
  bands?: Edges<boolean>;
  /** Null on a bare edge, and where the file does not tell. */
  bandThickness?: Edges<number | null>;
  bandNames?: Edges<string | null>;
  /** In the `plane` that the cuts span: the section's height unless given. */
  angles?: Angles;
  plane?: 'width';
  /** Of a part that is mitred in both planes: those across the width. */
  sideAngles?: Angles;
  class?: string;
  order?: string;
  customer?: string;
  due?: string;
  id?: string;
  leftover?: boolean;
  buyable?: boolean;
  /** The unit that its sizes were written in. */
  unit?: ReadUnit;
  cost?: number;
  /** What `cost` is the price of; a piece unless given. */
  costPer?: 'metre' | 'squareMetre' | 'tonne';
  place?: string;
  lot?: string;
  lotAssumed?: boolean;
  since?: string;
  supplier?: string;
  leadDays?: number;
  pack?: number;
  minimum?: number;
  /** Knots and other places that no part may hold. */
  defects?: Defect[];
}

export interface Skipped {
  line: number;
  file?: string;
  reason: Phrase;
  /** Set if the row is a part that could not be read or is hidden. A revision does not remove its line. */
  unread?: Pick<Row, 'mark' | 'order'> & { name?: string };
}

/** Something that the file leaves open. The rows are provisional until it is answered. */
export interface Question {
  option: keyof Answers;
  cause: Phrase;
  choices: { value: string; label: Phrase }[];
  /** In a question about columns: the cells confirm the guessed columns, so they can be suggested. */
  suggests?: boolean;
}

export interface Reading {
  rows: Row[];
  /** Stock that a parts list brings along. */
  stock: Row[];
  skipped: Skipped[];
  /** Whatever was decided that the planner may want to check. */
  notes: Phrase[];
  questions: Question[];
  /** Questions that have a default answer. The window asks them, and the command line prints them as notes. */
  doubts: Question[];
  /** How many rows of the list are hidden in its workbook. */
  hiddenRows?: number;
  /** The program that wrote the file, if it was recognised. */
  tool?: string;
  /** A workbook's sheets, and the one that was read. */
  sheets: string[];
  sheet?: string;
  /** `ignored`: it holds data and was not used. */
  columns: { header: string; field: Field | null; samples: string[]; ignored?: boolean }[];
  /** The headers are those of a stock list. */
  isStock?: boolean;
  /** How angle columns were read; `mitres` only where no angle has a sign. */
  angles?: Pick<Answers, 'square' | 'mitres'>;
  /** The unit in which bare numbers were read; absent if there were none. */
  unit?: ReadUnit;
  /** The same for all files with these headers; absent without headers. */
  signature?: string;
  /** If the file is an Offcut job. */
  job?: Job;
}

export const emptyReading = (): Reading => ({
  rows: [],
  stock: [],
  skipped: [],
  notes: [],
  questions: [],
  doubts: [],
  sheets: [],
  columns: [],
});

/** What the steps of a reading have to tell. */
export type Remarks = Pick<Reading, 'skipped' | 'notes' | 'questions'>;
