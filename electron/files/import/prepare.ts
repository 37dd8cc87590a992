// Builds the preview and the batch to store from a file and the shop's data. It does not access the shop file, so any
// thread can run it.
import { createHash } from 'node:crypto';
import { SHOP_LIMITS } from '../../../db/limits.ts';
import type { Band, Material, Settings, ShopMachine } from '../../../db/types/catalogue.ts';
import type { ImportBatch, ImportMachine, RevisedOrder } from '../../../db/types/imports.ts';
import { phrase, type Language } from '../../../solver/model/phrase.ts';
import type { Unit } from '../../../solver/model/size.ts';
import { readList } from '../read/read-list.ts';
import {
  FIELDS,
  UNUSED_FIELDS,
  type Answers,
  type Field,
  type Reading,
  type ReadUnit,
  type Row,
} from '../reading.ts';
import { BandMatcher, type BandUse } from './bands.ts';
import { cellsGiven, misfit, ordersOf, rackOf, unusedValues, type Placed } from './batch.ts';
import { groupByMaterial, type Group } from './groups.ts';
import type { ImportRequest } from './request.ts';
import { keepRevisedRows, revisionFacts } from './revised-rows.ts';
import { materialOf, newMachines, setupOf, stockOf, type Setup, type Surroundings } from './setup.ts';

const [ROWS_SHOWN, SKIPPED_SHOWN] = [200, 10_000];
const TEXTS = [
  'name',
  'mark',
  'assembly',
  'note',
  'material',
  'grade',
  'order',
  'customer',
  'class',
  'id',
  'place',
  'lot',
  'supplier',
] as const;
/** Room is left for a thickness after the name of a material or a band. */
const ROOM = 30;

/** The planner's corrections of earlier files. */
export interface ImportMemory {
  /** By the signature of a file's headers. */
  answers: [string, Answers][];
  /** Material ids, by the names that files use for them. */
  materials: [string, number][];
}

export interface ShopFacts {
  materials: Material[];
  machines: ShopMachine[];
  bands: Band[];
  settings: Pick<Settings, 'unit' | 'squareAngle'>;
  language: Language;
  memory: ImportMemory;
  /** The order that the file revises. */
  revised?: RevisedOrder;
}

export interface FilePreview extends Omit<Reading, 'stock' | 'job' | 'signature'> {
  /** The full counts. `rows` and `skipped` hold only the first entries. */
  rowCount: number;
  skippedCount: number;
  stockCount: number;
  withStock: boolean;
  /** Absent if every row names its order. */
  orderName?: string;
  groups: (Pick<Group, 'key' | 'label' | 'newName' | 'choice' | 'kind' | 'name'> & {
    rows: number;
    setup: Setup;
  })[];
  materials: Pick<Material, 'id' | 'name'>[];
  machines: Pick<ShopMachine, 'id' | 'name' | 'kind'>[];
  newMachines: ImportMachine[];
  bands: BandUse[];
  /** The file is a job file, which includes the rules of its material. */
  wholeJob: boolean;
  /** The meanings that the planner can choose for a column. */
  fields: Field[];
}

export interface Prepared {
  preview: FilePreview;
  batch: ImportBatch;
  signature?: string;
  /** The name of each group's material, by its key. */
  names: [key: string, name: string][];
}

/** Shortens texts that are longer than the shop allows for a name. */
function shortenTexts({ rows, stock, notes }: Reading): void {
  let first: number | undefined;
  for (const row of [...rows, ...stock]) {
    const short = (text: string, most: number): string => {
      if (text.length <= most) return text;
      first ??= row.line;
      return `${text.slice(0, most - 1).toWellFormed()}…`;
    };
    for (const field of TEXTS)
      if (row[field])
        row[field] = short(row[field], SHOP_LIMITS.nameLength - (field === 'material' ? ROOM : 0));
    row.bandNames &&= row.bandNames.map(
      (name) => name && short(name, SHOP_LIMITS.nameLength - ROOM),
    ) as Row['bandNames'];
  }
  if (first !== undefined)
    notes.push(phrase('Very long texts were shortened, first on line {first}.', { first }));
}

const isInches = (unit?: ReadUnit): boolean => unit === 'in' || unit === 'ft';

/**
 * Returns the remembered answers. In a revision, a unit is dropped if it is imperial and the order is metric, or the
 * reverse.
 */
function answersFor({ memory, revised }: ShopFacts): Record<string, Answers> {
  const suits = ({ unit }: Answers): boolean => !revised || isInches(unit) === isInches(revised.unit);
  return Object.fromEntries(
    memory.answers.map(([key, old]) => [key, suits(old) ? old : { ...old, unit: undefined }]),
  );
}

const KEEPS_MATERIALS = phrase(
  'The list names no material. Lines keep theirs, and a new line takes that of the line above.',
);

/**
 * Returns one material of each kind from the revised order. They are placeholders, as the lines keep their own
 * materials.
 */
const oneOfEachKind = ({ materials, revised }: ShopFacts): number[] => [
  ...new Map(
    materials.filter(({ id }) => revised!.materials.includes(id)).map(({ kind, id }) => [kind, id]),
  ).values(),
];

/** Returns the rows that suit their materials, and adds the others to the skipped rows. */
function placeRows(
  reading: Reading,
  groups: readonly Group[],
  request: Omit<ImportRequest, 'data'>,
): [rows: Placed[], stock: Placed[]] {
  const groupOf = new Map(groups.flatMap((group) => group.rows.map((row) => [row, group])));
  const place = (rows: Row[], areParts: boolean): Placed[] =>
    rows.flatMap((row) => {
      if (!areParts) row.leftover ??= request.leftovers;
      const group = groupOf.get(row)!;
      const reason = misfit(group, row, areParts);
      const { line, file, name, mark } = row;
      if (reason) reading.skipped.push({ line, file, reason, unread: { name, mark } });
      return reason ? [] : { row, group };
    });
  const placed: [Placed[], Placed[]] = [
    place(reading.rows, request.target === 'orders'),
    place(reading.stock, false),
  ];
  if (!reading.skipped.some(({ file }) => file)) reading.skipped.sort((a, b) => a.line - b.line);
  return placed;
}

export async function prepareImport(
  bytes: Uint8Array,
  request: Omit<ImportRequest, 'data'>,
  shop: ShopFacts,
): Promise<Prepared> {
  const { target, name } = request;
  const reading = await readList(bytes, {
    ...{ ...request.answers, target, fileName: name },
    defaultUnit: shop.revised?.unit ?? shop.settings.unit,
    defaultSquare: shop.settings.squareAngle,
    remembered: answersFor(shop),
  });
  shortenTexts(reading);
  const revises = target === 'orders' ? request.revises : undefined;
  if (revises && shop.revised) keepRevisedRows(reading, shop.revised, request.answers);
  const { job, signature, stock: _, ...read } = reading;

  const stem = name.replace(/\.\w{1,4}$/, '').slice(0, 80) || '?';
  const leavesMaterials =
    revises !== undefined &&
    shop.revised!.materials.length > 1 &&
    !request.materials?.length &&
    reading.rows.every(({ material, thickness }) => !material && !thickness);
  const groups = groupByMaterial([...reading.rows, ...reading.stock], {
    materials: shop.materials,
    chosen: new Map(request.materials?.map(({ key, choice }) => [key, choice])),
    remembered: new Map(shop.memory.materials),
    unnamed: { key: `\n${signature ?? reading.tool ?? ''}`, name: stem },
    preferred: leavesMaterials ? oneOfEachKind(shop) : shop.revised?.materials,
  });
  const keepMaterials = leavesMaterials && groups.every(({ material }) => material);
  if (keepMaterials) reading.notes.push(KEEPS_MATERIALS);
  const [rows, stock] = placeRows(reading, groups, request);
  // If the shop already has a material, it probably has that material's stock too.
  const withStock = request.withStock ?? stock.every(({ group }) => !group.material);
  const [parts, pieces] = target === 'orders' ? [rows, withStock ? stock : []] : [[], rows];
  const wholeJob =
    !revises && target === 'orders' && job !== undefined && withStock && groups[0].kind === job.kind;
  const orderName = request.orderName?.trim() ?? stem;

  const around: Surroundings = {
    ...{ unit: shop.settings.unit, machines: shop.machines, request },
    pieces: new Set(pieces.map(({ row }) => row)),
    namesUnits: target === 'stock' && reading.columns.some(({ field }) => field === 'unit'),
  };
  const changes = new Map(request.setups?.map(({ key, setup }) => [key, setup]));
  const setups = new Map(
    groups.map((group) => [group, setupOf(group, changes.get(group.key) ?? {}, around)]),
  );
  const inUse = new Set([...parts, ...pieces].map(({ group }) => group));
  const used = new Map([...setups].filter(([group]) => inUse.has(group)));
  const whole = request.setups !== undefined && !wholeJob;
  const machines = whole ? newMachines(used, around, shop.language) : [];
  const bands = new BandMatcher(shop.bands, request.bands);
  const allInInches = (placed: readonly Placed[]): boolean =>
    placed.every(({ group }) => setups.get(group)!.unit === 'in');
  const isFirstImport = shop.materials.length === 0 && used.size > 0;
  const becomesInchShop = isFirstImport && shop.settings.unit !== 'in' && allInInches([...parts, ...pieces]);
  if (becomesInchShop)
    reading.notes.push(
      phrase('This first import is in inches, so the shop will work in inches. Settings can change that.'),
    );
  /** A revision reads numbers without a unit in the order's unit, so the order takes the unit of this list's numbers. */
  function unitOf(placed: readonly Placed[]): Unit | undefined {
    if (reading.unit ? isInches(reading.unit) : allInInches(placed)) return 'in';
    return reading.unit && shop.settings.unit === 'in' ? 'mm' : undefined;
  }
  const orders = ordersOf(parts, bands, {
    orderName,
    unitOf,
    enquiry: request.enquiry,
    addsUp: /KISS|BVBS/.test(reading.tool ?? ''),
  });
  const rack = rackOf(pieces);
  const defaultBand = (group: Group): number | undefined =>
    group.kind === 'panel' ? bands.defaultThickness : undefined;

  const batch: ImportBatch = {
    fileName: name.slice(0, SHOP_LIMITS.nameLength),
    fingerprint: createHash('sha256')
      .update(`${target}\n${reading.sheet ?? ''}\n`)
      .update(bytes)
      .digest('hex'),
    shopUnit: becomesInchShop ? 'in' : undefined,
    ...(wholeJob
      ? { jobs: [{ ...job, material: groups[0].name }] }
      : {
          ...{ ...rack, orders, machines, bands: bands.newBands },
          revises: revises && {
            ...revises,
            ...revisionFacts(reading),
            columns: cellsGiven(reading),
            keepMaterials,
          },
          materials: [...used].map(([group, setup]) => ({
            ...materialOf(group, setup, whole),
            bandThickness: defaultBand(group),
          })),
          stock: [
            ...rack.stock,
            ...(whole ? [...used].flatMap(([group, setup]) => stockOf(group, setup, request.byTonne)) : []),
          ],
        }),
  };
  const preview: FilePreview = {
    ...{ ...read, withStock, wholeJob, newMachines: machines, bands: bands.uses },
    notes: [...reading.notes, ...bands.notes, ...unusedValues(parts, pieces)],
    rows: rows
      .slice(0, ROWS_SHOWN)
      .map(({ row, group }) => (keepMaterials ? row : { ...row, material: group.name })),
    rowCount: rows.length,
    skipped: reading.skipped.slice(0, SKIPPED_SHOWN),
    skippedCount: reading.skipped.length,
    stockCount: stock.length,
    orderName: !wholeJob && !revises && parts.some(({ row }) => !row.order) ? orderName : undefined,
    groups: [...(keepMaterials ? [] : setups)].map(
      ([{ key, label, newName, choice, kind, name: title, rows: own }, setup]) => ({
        ...{ key, label, newName, choice, kind, setup },
        name: title,
        rows: own.length,
      }),
    ),
    materials: shop.materials.map(({ id, name: title }) => ({ id, name: title })),
    machines: shop.machines.map(({ id, name: title, kind }) => ({ id, name: title, kind })),
    fields: FIELDS.filter((field) => !UNUSED_FIELDS[target].includes(field)),
  };
  return { preview, batch, signature, names: groups.map((group) => [group.key, group.name]) };
}
