// Panel plans as one Pattern Exchange file in its CSV form, which beam saws read. docs/guide/export.md lists the records.
import type { PartSource, StockSource } from '../../../../db/types/plans.ts';
import { layOut, namedParts, type Layout, type NamedPart } from '../../../../solver/describe/index.ts';
import type { Warning } from '../../../../solver/describe/index.ts';
import { amountsCut } from '../../../../solver/model/figures.ts';
import { InputError } from '../../../../solver/model/input-error.ts';
import type { Job } from '../../../../solver/model/job.ts';
import { numeral, phrase } from '../../../../solver/model/phrase.ts';
import type { PlanPattern } from '../../../../solver/model/plan.ts';
import { convertSize } from '../../../../solver/model/size-text.ts';
import { sum, type Unit } from '../../../../solver/model/size.ts';
import { cutRows, trimsByPhase, type CutRow } from './cut-rows.ts';
import { record, safeText, type Field } from './text.ts';

/** One material's verified plan, with the shop's data that its job does not hold. */
export interface PtxSource {
  job: Job;
  plan: { patterns: readonly PlanPattern[] };
  material?: { name: string; unit: Unit; thickness?: number; grain?: boolean };
  parts?: Record<string, PartSource>;
  stock?: Record<string, StockSource>;
  /** The rack ids of the plan's leftovers. */
  labels?: Record<string, string[]>;
}

const RECORDS = ['PARTS_REQ', 'PARTS_INF', 'BOARDS', 'MATERIALS', 'OFFCUTS', 'PATTERNS'] as const;
type Name = (typeof RECORDS)[number];

const JOB = 1;
const MOST_QUANTITY = 99_999;
const MOST_CUTS = 5000;
const LONGEST = { mm: 9999.9, in: 999.9 };
const MOST_RECORDS: [Name, number][] = [
  ['PARTS_REQ', 9999],
  ['BOARDS', 5000],
  ['OFFCUTS', 7500],
  ['PATTERNS', 5000],
];

function checkedQuantity(count: number, name: string): number {
  if (count <= MOST_QUANTITY) return count;
  const values = { most: MOST_QUANTITY, count, name };
  throw new InputError(
    phrase(
      'A PTX file holds quantities up to {most, number}, and this plan has {count, number} of {name}.',
      values,
    ),
  );
}

function checkRecords(name: Name | 'CUTS', count: number, most: number): void {
  if (count <= most) return;
  const values = { most, count, name };
  throw new InputError(
    phrase(
      'A PTX file holds {most, number} {name} records in a row, and this plan needs {count, number}. Plan fewer orders at a time.',
      values,
    ),
  );
}

const own = <T>(facts: Record<string, T> | undefined, id: string): T | undefined =>
  facts && Object.hasOwn(facts, id) ? facts[id] : undefined;

/** The records of a file as they are added. Each gets the next index of its kind. */
class Records {
  readonly unit: 'mm' | 'in';
  readonly lines = Object.fromEntries(RECORDS.map((name): [Name, string[]] => [name, []])) as Record<
    Name,
    string[]
  >;

  constructor(unit: 'mm' | 'in') {
    this.unit = unit;
  }

  add(name: Name, ...fields: Field[]): number {
    return this.lines[name].push(record(name, JOB, this.lines[name].length + 1, ...fields));
  }

  size(size: number | undefined, given: Unit = 'mm'): number | undefined {
    return size && convertSize(size, given, this.unit);
  }
}

function addPart(
  file: Records,
  source: PtxSource,
  material: number,
  named: NamedPart,
  made: number,
  turns: boolean,
): number {
  const { part, name, mark } = named;
  const { finished, banding, bandNames, reference, assembly, note } = own(source.parts, part.id) ?? {};
  const [length, width] = [part.length, part.width].map((side) => file.size(side, source.job.unit));
  const most = checkedQuantity(part.maxQuantity ?? part.quantity, name);
  const short = Math.max(0, part.quantity - made);
  // prettier-ignore
  const index = file.add('PARTS_REQ',
    safeText(name), material, length, width, part.quantity, most - part.quantity, short, turns ? 0 : 1, made, 0, short);
  const bands = [0, 1, 2, 3].map((edge) => {
    const thickness = banding?.[edge];
    return safeText(bandNames?.[edge] ?? (typeof thickness === 'number' ? `${thickness} mm` : ''), 200);
  });
  const text = (words: string | undefined): string => safeText(words, 200);
  const blank = (count: number): Field[] => Array<Field>(count).fill(undefined);
  // prettier-ignore
  file.add('PARTS_INF',
    text(name), 1, file.size(finished?.length) ?? length, file.size(finished?.width) ?? width, text(reference), ...bands,
    ...blank(7), text(part.stack), text(mark), text(assembly), text(note), ...blank(5), text(part.id));
  return index;
}

function addBoards(
  file: Records,
  source: PtxSource,
  material: number,
  layouts: readonly Layout[],
): Map<string, number> {
  const { job } = source;
  const indexes = [...Map.groupBy(layouts, ({ stock }) => stock)].map(([stock, cut]): [string, number] => {
    const [length, width] = [stock.length, stock.width].map((side) => file.size(side, job.unit)!);
    if (Math.max(length, width) > LONGEST[file.unit]) {
      const values = {
        most: numeral(LONGEST[file.unit]),
        size: numeral(Math.max(length, width)),
        unit: file.unit,
      };
      throw new InputError(
        phrase('A PTX file holds sizes up to {most} {unit}, and a sheet measures {size}.', values),
      );
    }
    const facts = own(source.stock, stock.id);
    const code = facts ? (facts.leftover ?? `${length}x${width}`) : stock.id;
    const used = checkedQuantity(
      sum(cut, ({ count }) => count),
      code,
    );
    const onHand = Math.min(stock.quantity ?? Infinity, MOST_QUANTITY);
    const type = !stock.leftover ? 0 : job.stock.includes(stock) ? 1 : 2;
    // prettier-ignore
    return [stock.id, file.add('BOARDS',
      safeText(code), material, length, width, onHand, used, stock.cost, 0, safeText(facts?.lot), undefined,
      Number(source.material?.grain ?? false), type, safeText(facts?.place), undefined, undefined, 1)];
  });
  return new Map(indexes);
}

function addMaterial(
  file: Records,
  source: PtxSource,
  code: string,
  layouts: readonly Layout[],
  rows: CutRow[][],
): number {
  const { job, material } = source;
  const size = (value: number): Field => file.size(value, job.unit);
  const kerf = size(job.machine?.kerf ?? 0);
  // A saw uses these trims where a pattern has none of its own, so each is the smallest of all patterns.
  const trims = layouts
    .map(trimsByPhase)
    .reduce((least, each) => least.map((trim, at) => Math.min(trim, each[at])));
  const deepest = rows.flat().reduce((most, { phase }) => Math.max(most, phase), 2);
  const turned = layouts.some(({ firstCut }) => firstCut === 'width');
  // prettier-ignore
  return file.add('MATERIALS',
    code, safeText(material?.name ?? job.material), file.size(material?.thickness), job.machine?.book ?? 1, kerf, kerf,
    ...trims.map(size), 0, 0, 0, deepest, 0, Number(turned), 0, undefined, Number(material?.grain ?? false));
}

/** Work that yields wherever it may be paused. */
type Steps<Result> = Generator<void, Result>;

/** Adds one material's records, and returns the cuts of each of its patterns. */
function* addPlan(file: Records, source: PtxSource, code: string): Steps<string[][]> {
  const { job, plan } = source;
  const layouts = layOut(job, plan.patterns);
  const rows: CutRow[][] = [];
  for (const layout of layouts) yield void rows.push(cutRows(layout));
  const material = addMaterial(file, source, code, layouts, rows);
  const boards = addBoards(file, source, material, layouts);
  const made = amountsCut(job, plan.patterns);
  const turned = new Set(
    layouts.flatMap(({ pieces }) => pieces.flatMap(({ part, rotated }) => (rotated ? part : []))),
  );
  const parts = new Map<string, number>();
  for (const [id, named] of namedParts(job)) {
    const { part } = named;
    // A part too long for the format fits no sheet either, and the job's description counts it as not planned.
    if (file.size(Math.max(part.length!, part.width!), job.unit)! > LONGEST[file.unit]) continue;
    parts.set(
      id,
      addPart(file, source, material, named, made.get(id)!, part.rotate === true || turned.has(part)),
    );
    yield;
  }

  const cuts: string[][] = [];
  for (const [at, { stock, count, book, firstCut }] of layouts.entries()) {
    const type = firstCut === 'width' ? 1 : 0;
    const pattern = file.add('PATTERNS', boards.get(stock.id), type, count, Math.ceil(count / book), book);
    const itemOf = ({ item }: CutRow): Field => {
      if (item?.type !== 'leftover') return item ? parts.get(item.part.id) : 0;
      const ids = own(source.labels, item.id);
      const [length, width] = [item.dx, item.dy].map((side) => file.size(side, job.unit));
      const [name, grain] = [ids?.length === 1 ? ids[0] : item.id, Number(source.material?.grain ?? false)];
      // prettier-ignore
      return `X${file.add('OFFCUTS',
        safeText(name), material, length, width, count, grain, undefined, 2, safeText(ids?.join(' ')))}`;
    };
    checkRecords('CUTS', rows[at].length, MOST_CUTS);
    // prettier-ignore
    cuts.push(rows[at].map((row, index) => record('CUTS',
      JOB, pattern, index + 1, 0, row.phase + (row.waste ? 90 : 0), file.size(row.size, job.unit), row.repeat,
      itemOf(row), row.item ? count * row.pieces : 0)));
    yield;
  }
  return cuts;
}

/** Writes sizes in inches if every material uses inches, and otherwise in mm. Bars and coils are skipped. */
export function* ptxSteps(
  all: readonly PtxSource[],
  title: string,
  warnings: readonly Warning[] = [],
): Steps<Uint8Array> {
  const panels = all.filter(({ job }) => job.kind === 'panel');
  const sources = panels.filter(({ plan }) => plan.patterns.length > 0);
  if (sources.length === 0)
    throw new InputError(phrase('A PTX file holds sheets to cut, and this plan has none.'));
  const inInches = sources.every(({ job, material }) => (material?.unit ?? job.unit) === 'in');
  const file = new Records(inInches ? 'in' : 'mm');

  // Saws identify materials by their codes, which they read in capitals and with underscores for spaces.
  const codes = sources.map(({ job, material }) => safeText(material?.name ?? job.material, 45) || 'PANEL');
  const read = codes.map((code) => code.toUpperCase().replaceAll(' ', '_'));
  const isShared = (at: number): boolean => read.indexOf(read[at]) !== read.lastIndexOf(read[at]);
  const cuts: string[][] = [];
  for (const [at, source] of sources.entries())
    cuts.push(...(yield* addPlan(file, source, isShared(at) ? `${codes[at]}-${at + 1}` : codes[at])));
  for (const [name, most] of MOST_RECORDS) checkRecords(name, file.lines[name].length, most);

  const unplanned = sum(panels, ({ job, plan }) => {
    const made = amountsCut(job, plan.patterns);
    return sum(job.parts, ({ id, quantity }) => Math.max(0, quantity - made.get(id)!));
  });
  const customers = new Set(
    sources.flatMap(({ parts = {} }) => Object.values(parts).map(({ customer }) => customer)),
  );
  const hasDefects = sources.some(({ job, plan }) =>
    job.stock.some(({ id, defects }) => defects?.length && plan.patterns.some(({ stock }) => stock === id)),
  );
  // A saw shows this short text with the job. The notes give each warning in full.
  const description = [
    ...new Set(warnings.map(({ title }) => title.en)),
    unplanned > 0 && `PARTS NOT PLANNED: ${unplanned}`,
    hasDefects && 'DEFECTS: SEE CUT SHEET',
  ]
    .filter(Boolean)
    .join(' / ');
  const notes = warnings.flatMap(
    ({ title, text }) => safeText(`${title.en}: ${text.en}`, Infinity).match(/.{1,250}/g) ?? [],
  );
  const lines = [
    record('HEADER', '1.13', safeText(title, 25), Number(inInches), 0, 1),
    record(
      'JOBS',
      JOB,
      safeText(title),
      description,
      undefined,
      undefined,
      safeText([...customers].join(' / '), 100),
      1,
    ),
    ...notes.map((note, at) => record('NOTES', JOB, at + 1, note)),
    ...RECORDS.slice(0, -1).flatMap((name) => file.lines[name]),
    ...file.lines.PATTERNS.flatMap((pattern, at) => [pattern, ...cuts[at]]),
  ];
  return Buffer.from(`${lines.join('\r\n')}\r\n`);
}

/** Runs `ptxSteps` without pauses and returns the file. */
export function toPtx(all: readonly PtxSource[], title: string): Uint8Array {
  const steps = ptxSteps(all, title);
  for (let step = steps.next(); ; step = steps.next()) if (step.done) return step.value;
}
