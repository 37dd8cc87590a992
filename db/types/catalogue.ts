// Every size in db/ and in the service is in millimetres with at most six decimals, which holds 1/64 inch
// exactly. Only a `Job` and its `Plan` count in a unit of their own. Weights are in kilograms.
import type { CoilClass, Dimensions, Goal, Horizon, Kind, LeftoverRules } from '../../solver/model/job.ts';
import type { Machine, Trim, Turn } from '../../solver/model/job.ts';
import type { Language } from '../../solver/model/phrase.ts';
import type { Profile } from '../../solver/model/profile.ts';
import type { Unit } from '../../solver/model/size.ts';

/** A calendar day, as 2027-03-04. */
export type Day = string;
/** An ISO 8601 instant. */
export type Instant = string;

export interface Page<Row> {
  rows: Row[];
  /** How many rows match, on all pages together. */
  total: number;
}

export interface Paging {
  offset?: number;
  /** 200 unless given. */
  limit?: number;
}

/** The result of any call that `undo` can reverse. */
export interface Undoable {
  operation: number;
}

export type PeriodLength = 'day' | 'week' | 'month';

export interface Settings {
  shopName: string;
  /** Printed on quotes. */
  shopAddress?: string;
  /** Null follows the system. */
  language: Language | null;
  /** The unit that new orders and materials start with. */
  unit: Unit;
  /** Inches are shown as feet and inches. */
  feet: boolean;
  /** Metric sizes are shown to this many mm, with a mark where that rounds them. Plans use the exact size. */
  metricStep: number;
  /** The same for inches, in inches: 1/32 is 0.03125. */
  inchStep: number;
  /** What a square end is called when angles are typed and shown. They are stored as degrees off square. */
  squareAngle: 0 | 90;
  /** The unit of weights in new orders. With pounds, all weights are shown in them. */
  weightUnit: 'kg' | 't' | 'lb';
  /** How far a delivery may fall below an ordered weight unless its line says otherwise, as a share of it. */
  weightUnder: number;
  /** And how far it may go above. */
  weightOver: number;
  /** An ISO 4217 code; empty for prices without a sign. */
  currency: string;
  theme: 'system' | 'light' | 'dark';
  paper: 'A4' | 'Letter';
  periodLength: PeriodLength;
  /** The time limit for each material of a plan. */
  planSeconds: number;
  backupsKept: number;
}

/** How fast a saw or a slitter works and what its work costs. Whatever is absent counts as nothing. */
export interface SawRates {
  /** Panel: the speed of the blade through the material. Coil: the speed of the line. */
  metresPerMinute?: number;
  /** For each cut, apart from its length. */
  secondsPerCut?: number;
  /** For each move of the fence or the stop, and each swing of a mitre saw. */
  secondsPerFence?: number;
  /** For each turn of a sheet, a strip or a bar. */
  secondsPerTurn?: number;
  /** For loading each piece of stock, or each book. Coil: for each change of coil. */
  secondsPerLoad?: number;
  /** Coil: for setting the knives to each pattern. */
  secondsPerSetup?: number;
  /** For quotes. Plans are not optimised for these. */
  costPerHour?: number;
  costPerCut?: number;
}

export interface ShopMachine {
  id: number;
  name: string;
  kind: Kind;
  /** The rules that the solver gets, including `book`, `cycleCost` and `partRun`. */
  rules: Machine;
  rates?: SawRates;
  /** Working hours on each day of the week, from Monday. Unless given, 8 from Monday to Friday. */
  hours?: number[];
  /** Panel: the depth that is milled off an edge before it is banded, and so is added to the size to cut. */
  milling?: number;
  /** Panel: the band that each edge takes beyond its own length. */
  overhang?: number;
  /** Coil: a remainder coil loses the edge trim again when it is slit. */
  retrim?: boolean;
  /** Bar: the saw has two heads, and cuts both ends of a piece at once. */
  doubleMitre?: boolean;
}

/** An edge band. */
export interface Band {
  id: number;
  name: string;
  thickness: number;
  width?: number;
  /** Of one metre. */
  price?: number;
}

/** What one stack holds. An assembly's stack is that of one order. */
export type StackBy = 'part' | 'order' | 'assembly';

export interface MaterialClass extends CoilClass {
  /** After rolling. */
  thickness?: number;
}

export interface Material {
  id: number;
  name: string;
  kind: Kind;
  /** The unit that its sizes are shown in. */
  unit: Unit;
  machine?: number;
  thickness?: number;
  /** Such as S355J2. */
  grade?: string;
  /** Bar: its cross-section. Without one no part can be mitred. */
  section?: Profile;
  /** Bar: overrides the turns that the section allows. */
  turns?: Turn[];
  /** Bar: overrides the weight calculated from section and density. Read weights through db/catalogue/weights.ts. */
  kgPerMetre?: number;
  /** Panel and coil: overrides the weight calculated from thickness and density. */
  kgPerSquareMetre?: number;
  /** In kg/m³. Steel's is taken for a coil or a section that gives none. */
  density?: number;
  /** Coil: the inside diameter of finished coils. */
  bore?: number;
  /** Panel: the grain runs along the length, so a part turns only if its line allows it. */
  grain?: boolean;
  /** Panel: the thickness of a band that is ticked without a figure. */
  bandThickness?: number;
  /** Panel: the id of the band that a tick stands for. It overrides `bandThickness`. */
  band?: number;
  /** Bar, panel: added to each side of a part that is trimmed or planed later, unless its line gives its own. */
  oversize?: number;
  classes?: MaterialClass[];
  /** Without them every remainder is waste. */
  leftovers?: LeftoverRules;
  objective?: Goal;
  horizon?: Horizon;
  /** The cost of storing and reusing a leftover, as a share of a new piece. `horizon.carryCost` overrides it. */
  carryShare?: number;
  /** Unless given: an assembly where lines have one, and otherwise a part. */
  stackBy?: StackBy;
  /**
   * Stock on hand is preferred to a purchase even if it costs this share more. At equal cost it is always preferred.
   */
  onHandAllowance?: number;
  /** Leftovers of this age are used before younger ones. */
  preferAfterDays?: number;
  /** Leftovers of this age are proposed for scrap. */
  scrapAfterDays?: number;
}

export type PriceBasis = 'piece' | 'metre' | 'squareMetre' | 'tonne';

/** A size of new stock. */
export interface StockSize extends Dimensions {
  id: number;
  material: number;
  /** Of one piece. With a `price` it follows from that: see `costOf` in db/catalogue/weights.ts. */
  cost?: number;
  /** The price in the supplier's unit. */
  price?: { amount: number; per: PriceBasis };
  /** Of one piece; a coil's nominal weight. */
  weight?: number;
  /** Whom it is bought from. */
  supplier?: string;
  /** Calendar days from ordering it to its delivery; 0 unless given. */
  leadDays?: number;
  /** It is bought in multiples of this many pieces. */
  pack?: number;
  /** Buying keeps this many pieces on hand beyond what orders need. */
  minimum?: number;
  place?: string;
  /** Overrides the machine's. */
  trim?: Trim;
  /** Plans may use more than is on hand. The rest is listed to buy, and is owed if it is cut before it is received. */
  buyable: boolean;
}

export interface StockLevel extends StockSize {
  onHand: number;
  /** Claimed by released plans. */
  reserved: number;
  expected: number;
}

/** A record to save: a new one has no id. */
export type Unsaved<Row extends { id: number }> = Omit<Row, 'id'> & { id?: number };

/** The defaults of a new material. Sizes are in mm, chosen to be round numbers in the material's unit. */
export interface MaterialDefaults {
  /** Of a coil. */
  bore?: number;
  leftovers: LeftoverRules;
  carryShare: number;
  /** The rules of a machine for it. */
  machine: Machine;
  /** The sizes that it is most often bought in, the commonest first. A coil's has a nominal weight. */
  stock: (Dimensions & { weight?: number })[];
}

export interface Backup {
  name: string;
  at: Instant;
  reason: 'daily' | 'manual' | 'migration' | 'restore' | 'replaced';
  bytes: number;
}
