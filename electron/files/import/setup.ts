// The initial settings of a new material: the values from the file, and defaults for the rest.
import type { ShopMachine } from '../../../db/types/catalogue.ts';
import type { ImportMachine, ImportMaterial, ImportStock } from '../../../db/types/imports.ts';
import { materialDefaults } from '../../../db/catalogue/material-defaults.ts';
import type { Dimensions, Kind } from '../../../solver/model/job.ts';
import { phrase, say, type Language, type Phrase } from '../../../solver/model/phrase.ts';
import { profileFits, unitWeight, type Profile } from '../../../solver/model/profile.ts';
import type { Unit } from '../../../solver/model/size.ts';
import { plainWords } from '../read/grid.ts';
import { sectionOf, weightInName } from '../read/values/section-text.ts';
import type { Row } from '../reading.ts';
import type { Group } from './groups.ts';
import type { ImportRequest, SetupChanges } from './request.ts';

/** A row of the table of materials. */
export interface Setup {
  unit: Unit;
  /** The size that it is bought in. Absent if the shop or the file has its stock. */
  stock?: Dimensions & { weight?: number; cost?: number };
  /** The weight of a piece is known, so it can be priced by the tonne. */
  isWeighed: boolean;
  /** The number of parts that do not fit that size. */
  tooLarge: number;
  /** Absent if the import creates a machine for its kind. */
  machine?: number;
  /** The smallest leftover to keep. */
  smallest?: number;
  grain: boolean;
  section?: Profile;
  /** It has mitred parts, and the planner must enter the height of its section. */
  asksHeight: boolean;
}

export interface Surroundings {
  unit: Unit;
  machines: readonly ShopMachine[];
  request: Omit<ImportRequest, 'data'>;
  /** The rows of stock that come in with the file. */
  pieces: ReadonlySet<Row>;
  /** Each row of stock names the unit of its material, as the rack's own export does. */
  namesUnits: boolean;
}

const MACHINE_NAMES: Record<Kind, Phrase> = {
  bar: phrase('Saw'),
  panel: phrase('Panel saw'),
  coil: phrase('Slitter'),
};

/** In kg/m³. A section or a coil is weighed as steel unless its name says otherwise. */
const DENSITIES: readonly [RegExp, number][] = [
  [/\b(al+u\w*|almg\w*|en aw|aw ?[1-7]\d{3}|[1-7]\d{3} ?[th]\d+|606[013]|6082)\b/, 2700],
  [/\b(brass|latao|laton|laiton|messing|ottone)\b/, 8500],
  [/\b(copper|cobre|cuivre|kupfer|rame)\b/, 8940],
  [/\b(u?pvc)\b/, 1400],
];

function unitOf({ rows, material }: Group, { unit, namesUnits }: Surroundings): Unit {
  const written = rows.find((row) => row.unit !== 'mm')?.unit ?? rows[0].unit;
  if (material) return material.unit;
  if (written === 'in' || written === 'ft') return 'in';
  return (namesUnits && written) || unit;
}

/** If the file gives impossible wall thicknesses, the section keeps only its outer sizes. */
function sectionIn({ rows, name }: Group): Profile | undefined {
  const [{ profile }] = rows;
  const section =
    rows.find((row) => row.section)?.section ?? sectionOf(profile ?? name.replace(/ \p{L}\d\S*$/u, ''));
  if (section) return profileFits(section) ? section : { ...section, wall: undefined, flange: undefined };
  const { width, thickness } = rows[0];
  return width && thickness ? { shape: 'other', height: width, width: thickness } : undefined;
}

const kgPerMetreOf = (rows: readonly Row[]): number | undefined =>
  rows.find((row) => row.kgPerMetre)?.kgPerMetre ?? weightInName(rows[0].profile ?? '');

function fits(row: Row, stock: Dimensions, kind: Kind, turns: boolean): boolean {
  const { length = 0, width = 0 } = row;
  if (kind === 'coil') return (width || length) <= stock.width!;
  if (kind === 'bar') return length <= stock.length!;
  const fitsAs = (along: number, across: number): boolean => along <= stock.length! && across <= stock.width!;
  return fitsAs(length, width) || ((row.rotate ?? turns) && fitsAs(width, length));
}

export function setupOf(group: Group, changes: SetupChanges, around: Surroundings): Setup {
  const { kind, rows, material } = group;
  const unit = unitOf(group, around);
  const defaults = materialDefaults(kind, unit);
  const known = kind === 'bar' ? (material?.section ?? sectionIn(group)) : undefined;
  const grain = changes.grain ?? rows.some((row) => row.grain);
  const setup: Setup = {
    ...{ unit, grain, tooLarge: 0 },
    isWeighed:
      kind === 'coil' ||
      (kind === 'bar' && unitWeight({ kind, section: known, kgPerMetre: kgPerMetreOf(rows) }) !== undefined),
    machine:
      around.machines.find((one) => one.kind === kind && one.id === changes.machine)?.id ??
      around.machines.find((one) => one.kind === kind)?.id,
    smallest: changes.smallest === null ? undefined : (changes.smallest ?? defaults.leftovers.min),
    section:
      known ?? (kind === 'bar' && changes.height ? { shape: 'other', height: changes.height } : undefined),
    asksHeight: kind === 'bar' && !known && rows.some((row) => row.angles),
  };
  if (
    material ||
    rows.some((row) => around.pieces.has(row) && !row.leftover) ||
    around.request.target === 'stock'
  )
    return setup;

  const parts = rows.filter((row) => !around.pieces.has(row));
  const misfits = (stock: Dimensions): number =>
    parts.filter((row) => !fits(row, stock, kind, !grain)).length;
  const best = defaults.stock.reduce((one, other) => (misfits(other) < misfits(one) ? other : one));
  const stock = {
    length: best.length && (changes.length ?? best.length),
    width: best.width && (changes.width ?? best.width),
    weight: best.weight && (changes.weight ?? best.weight),
    cost: changes.cost ?? undefined,
  };
  return { ...setup, stock, tooLarge: misfits(stock) };
}

/** Returns a new machine for each kind of new material that has no machine in the shop. */
export function newMachines(
  setups: ReadonlyMap<Group, Setup>,
  around: Surroundings,
  language: Language,
): ImportMachine[] {
  const lacking = [...setups].filter(([{ material }, { machine }]) => !material && machine === undefined);
  return [...Map.groupBy(lacking, ([{ kind }]) => kind)].map(([kind, [[, { unit }]]]) => {
    const { kerf = materialDefaults(kind, unit).machine.kerf, trim } =
      around.request.machines?.find((one) => one.kind === kind) ?? {};
    const title = say(MACHINE_NAMES[kind], language);
    const isTaken = around.machines.some(({ name }) => name.toLowerCase() === title.toLowerCase());
    return { name: isTaken ? `${title} (2)` : title, kind, kerf, trim: trim || undefined };
  });
}

/** With `whole`, the material gets a machine and leftover rules, so that it can be planned at once. */
export function materialOf({ name, kind, rows }: Group, setup: Setup, whole: boolean): ImportMaterial {
  const { unit, section, machine, smallest, grain } = setup;
  const facts = {
    ...{ name, kind, unit, section },
    thickness: rows[0].thickness,
    grade: rows[0].grade,
    density: kind === 'panel' ? undefined : DENSITIES.find(([words]) => words.test(plainWords(name)))?.[1],
    kgPerMetre: kind === 'bar' ? kgPerMetreOf(rows) : undefined,
    grain: (kind === 'panel' && grain) || undefined,
  };
  return whole ? { ...facts, ready: true, machine, smallestLeftover: smallest } : facts;
}

export function stockOf({ name }: Group, { stock, isWeighed }: Setup, byTonne = false): ImportStock[] {
  if (!stock) return [];
  const { cost, ...size } = stock;
  const priced =
    byTonne && isWeighed && cost !== undefined
      ? { price: { amount: cost, per: 'tonne' as const } }
      : { cost };
  return [{ material: name, ...size, ...priced, buyable: true }];
}
