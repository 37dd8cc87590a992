// Pattern Exchange: the parts and the boards of a beam saw's file. Its patterns are planned anew.
import { phrase } from '../../../../solver/model/phrase.ts';
import type { Edges, Row } from '../../reading.ts';
import { bandSizes } from '../values/band-text.ts';
import { swapSides } from '../rows/part.ts';
import {
  broken,
  countOn,
  CUT_OFF,
  nothingFound,
  numberOf,
  sizeOn,
  SKIPPED,
  type Format,
  type Found,
} from './records.ts';

interface PtxRecord {
  line: number;
  job: string;
  /** The fields after the record's name and the job's index. The first is the record's own index. */
  fields: string[];
}

/** Optimisers write such a number for a board that never runs out. */
const UNLIMITED = 9999;
const SQUARE_FOOT = 0.09290304;

const NOTES = {
  patterns: phrase('The patterns in the file were not taken over; its parts are planned anew.'),
  turned: phrase('Parts that must be turned are locked, with their length and width swapped.'),
  unnamed: phrase('The file does not describe every material that it uses; those go by their numbers.'),
};

const fieldsOf = (text: string): string[] =>
  [...text.matchAll(/(?:^|,)\s*(?:"((?:[^"]|"")*)"\s*(?=,|$)|([^,]*))/g)].map(([, inQuotes, bare]) =>
    (inQuotes?.replaceAll('""', '"') ?? bare).trim(),
  );

class PtxFile {
  readonly found: Found = nothingFound();
  readonly #records = new Map<string, PtxRecord[]>();
  readonly #indexed = new Map<string, string[]>();
  readonly #inches: boolean;

  constructor(lines: readonly string[]) {
    let inches = false;
    lines.forEach((text, at) => {
      const [name, job, ...fields] = /^\s*CUTS/.test(text) ? [] : fieldsOf(text);
      if (name === 'HEADER') inches = fields[1] === '1';
      if (!name) return;
      if (!this.#records.has(name)) this.#records.set(name, []);
      this.#records.get(name)!.push({ line: at + 1, job, fields });
      this.#indexed.set(`${name} ${job} ${name === 'JOBS' ? '' : fields[0]}`, fields);
    });
    this.#inches = inches;
    if (this.#records.has('PATTERNS')) this.found.notes.push(NOTES.patterns);
    for (const record of this.#records.get('PARTS_REQ') ?? []) this.#addPart(record);
    for (const record of this.#records.get('BOARDS') ?? []) this.#addBoard(record);
  }

  #find(name: string, job: string, index = ''): string[] {
    return this.#indexed.get(`${name} ${job} ${index}`) ?? [];
  }

  #piece({ line, job, fields }: PtxRecord, fieldsNeeded: number): Row {
    if (fields.length < fieldsNeeded) broken(line, CUT_OFF);
    const [, code, index, length, width] = fields;
    const unit = this.#inches ? 25.4 : 1;
    const [, material, , thickness] = this.#find('MATERIALS', job, index);
    if (!material) this.found.notes.push(NOTES.unnamed);
    return {
      ...{ line, name: code, kind: 'panel', unit: this.#inches ? 'in' : 'mm' },
      length: sizeOn(line, 'length', length, unit),
      width: sizeOn(line, 'width', width, unit),
      thickness: numberOf(thickness) > 0 ? sizeOn(line, 'thickness', thickness, unit) : undefined,
      material: material || `Material ${index}`,
    };
  }

  #addPart(record: PtxRecord): void {
    const { line, job, fields } = record;
    const row = this.#piece(record, 6);
    const [index, code, , , , required, surplus, , grain] = fields;
    row.quantity = countOn(line, required);
    if (row.quantity === 0) return void this.found.skipped.push({ line, reason: SKIPPED.zero });
    row.overs = countOn(line, surplus || '0') || undefined;
    row.rotate = !grain || grain === '0';

    const label = this.#find('PARTS_INF', job, index);
    const [jobName, , , , customer] = this.#find('JOBS', job);
    row.name = label[1] || code;
    row.mark = label[18] || undefined;
    row.note = label[20] || undefined;
    row.order = label[5] || jobName || undefined;
    row.customer = customer || undefined;
    row.assembly = label[19] || label[25] || undefined;
    const names = [6, 7, 8, 9].map((at) => label[at] || null) as Edges<string | null>;
    if (names.some(Boolean)) {
      row.bands = names.map(Boolean) as Edges<boolean>;
      row.bandThickness = names.map((name) => (name && bandSizes(name).thickness) || null) as Edges<
        number | null
      >;
      [row.bandNames, row.cutSize] = [names, true];
    }
    if (grain === '2') {
      swapSides(row);
      this.found.notes.push(NOTES.turned);
    }
    this.found.rows.push(row);
  }

  #addBoard(record: PtxRecord): void {
    const row = this.#piece(record, 5);
    const [, , , , , stock, , cost, , , , grain, type, bin, supplier, , method] = record.fields;
    const count = countOn(record.line, stock || String(UNLIMITED));
    const leftover = type === '1' || type === '2';
    const price = leftover || !(numberOf(cost) > 0) ? undefined : numberOf(cost);
    const byArea = price !== undefined && method !== '1';
    this.found.stock.push({
      ...{ ...row, leftover, buyable: !leftover },
      quantity: count < UNLIMITED ? count : undefined,
      cost: byArea && this.#inches ? Number((price / SQUARE_FOOT).toFixed(4)) : price,
      costPer: byArea ? 'squareMetre' : undefined,
      grain: grain === '1' || undefined,
      place: bin || undefined,
      supplier: supplier || undefined,
    });
  }
}

export const ptx: Format = {
  name: 'PTX',
  opens: (start) => /^\s*"?(HEADER"? *, *[\d.]+ *,|(JOBS|PARTS_REQ)"? *, *\d+ *,)/.test(start),
  read: (lines) => new PtxFile(lines).found,
};
