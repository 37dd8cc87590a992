// The options and results of the list reader. They are plain data, so they can pass between threads and processes.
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

/** The meanings that a column can have. */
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
/** The meanings that a blank material cell can have below a filled one. */
export const BLANK_MATERIALS = ['above', 'empty'] as const;

export type Target = 'orders' | 'stock';

/** The planner's corrections and answers. The command line has flags of the same names. */
export interface Answers {
  /** The unit of numbers that are written without one. */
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
  /** The default is parts, unless the headers clearly belong to a stock list. */
  target?: Target;
  /** The angle of a square end if the file does not show it. The default is 0. */
  defaultSquare?: 0 | 90;
  /** The unit of numbers without one, if neither the file nor `unit` gives it. The default is millimetres. */
  defaultUnit?: ReadUnit;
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
  /** Set if several files are read at once. */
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
  /** The headers call the sizes raw, so they already include any oversize. */
  isRaw?: boolean;
  /** Added to its sizes, to be trimmed or planed off later. */
  oversize?: number;
  /** Absent on strips that are ordered by weight, and on stock that is bought as needed. */
  quantity?: number;
  /** The number of extra pieces that may be cut. */
  overs?: number;
  weight?: number;
  /** The weight tolerance, in percent. */
  under?: number;
  over?: number;
  /** The heaviest finished coil. */
  heaviest?: number;
  /** The material's name, including its profile and its grade. */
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
  /** Null for an edge without a band, or if the file gives no thickness. */
  bandThickness?: Edges<number | null>;
  bandNames?: Edges<string | null>;
  /** The angles in `plane`, which by default is the section's height. */
  angles?: Angles;
  plane?: 'width';
  /** The angles across the width, for a part that is mitred in both planes. */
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
  /** The amount that `cost` pays for. The default is one piece. */
  costPer?: 'metre' | 'squareMetre' | 'tonne';
  place?: string;
  lot?: string;
  lotAssumed?: boolean;
  since?: string;
  supplier?: string;
  leadDays?: number;
  pack?: number;
  minimum?: number;
  /** Knots and other areas that parts must avoid. */
  defects?: Defect[];
}

export interface Skipped {
  line: number;
  file?: string;
  reason: Phrase;
  /** Set if the row is a part that could not be read or is hidden. A revision does not remove its line. */
  unread?: Pick<Row, 'mark' | 'order'> & { name?: string };
}

/** A question that the file does not answer. The rows are provisional until the planner answers it. */
export interface Question {
  option: keyof Answers;
  cause: Phrase;
  choices: { value: string; label: Phrase }[];
  /** In a question about columns: the cells confirm the guessed columns, so they can be suggested. */
  suggests?: boolean;
}

export interface Reading {
  rows: Row[];
  /** Stock that is included in a parts list. */
  stock: Row[];
  skipped: Skipped[];
  /** The reader's decisions that the planner may want to check. */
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
  /** The headers are those of an order list, but it was read as stock. */
  isOrders?: boolean;
  /** How angle columns were read; `mitres` only where no angle has a sign. */
  angles?: Pick<Answers, 'square' | 'mitres'>;
  /** The unit in which bare numbers were read; absent if there were none. */
  unit?: ReadUnit;
  /** The same for all files with these headers; absent without headers. */
  signature?: string;
  /** Set if the file is an Offcut job. */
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

/** The messages that the steps of reading collect. */
export type Remarks = Pick<Reading, 'skipped' | 'notes' | 'questions'>;
