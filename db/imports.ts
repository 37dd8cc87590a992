// Whatever a file brings, as one operation.
import type { Dimensions, Job, Kind } from '../solver/model/job.ts';
import { phrase, say, type Language } from '../solver/model/phrase.ts';
import { convertSize, sizeText } from '../solver/model/size-text.ts';
import type { Unit } from '../solver/model/size.ts';
import { SHOP_LIMITS } from './limits.ts';
import { findMaterial, saveMaterial } from './materials.ts';
import { catalogueOf, rereadLines, saveLines } from './orders/lines.ts';
import { createOrder } from './orders/orders.ts';
import { BAND_COLUMNS, type Notation } from './orders/read-line.ts';
import { outlook } from './periods.ts';
import { addMaterialOf, knownMaterial, materialNameOf } from './plans/job-file.ts';
import { refuse } from './refusal.ts';
import { getSettings } from './settings.ts';
import { dimensionsOf, exact, jobInMillimetres } from './sizes.ts';
import { addPieces, expectDelivery } from './stock/deliveries.ts';
import { beginOperation, noteDetail, type Created, type Operation } from './stock/ledger.ts';
import { addLeftovers } from './stock/leftovers.ts';
import { stockOfSize } from './stock/new-stock.ts';
import { nameKey, withoutNulls, type Store } from './store.ts';
import type { Material, StockLevel, StockSize } from './types/catalogue.ts';
import type {
  ImportBatch,
  ImportLeftover,
  ImportLine,
  ImportResult,
  ImportStock,
  PastImport,
} from './types/imports.ts';
import type { Cells } from './types/orders.ts';

type ImportOrder = NonNullable<ImportBatch['orders']>[number];

/** The cells that a planner would have typed for this line. */
function cellsOf(line: ImportLine, { name, kind }: Material, { unit, language }: Notation): Cells {
  const number = (value?: number): string | undefined =>
    value === undefined ? undefined : sizeText(value, 'mm', language);
  const size = (mm?: number | null): string | undefined => {
    if (!mm) return undefined;
    const inUnit = convertSize(mm, 'mm', unit);
    return convertSize(inUnit, unit, 'mm') === exact(mm)
      ? sizeText(inUnit, unit, language)
      : `${number(mm)} mm`;
  };
  const [no, yes] = [say(phrase('no'), language), say(phrase('yes'), language)];
  // A band of unknown thickness is ticked.
  const bands = (line.banding ?? []).map((band, edge) => [BAND_COLUMNS[edge], band === 0 ? 'x' : size(band)]);
  return withoutNulls({
    name: line.name,
    material: name,
    length: kind === 'coil' ? undefined : size(line.length),
    width: kind === 'bar' ? undefined : size(kind === 'coil' ? (line.width ?? line.length) : line.width),
    quantity: number(line.quantity),
    weight: number(line.weight),
    class: line.class,
    rotate: kind !== 'panel' || line.rotate === undefined ? undefined : line.rotate ? yes : no,
    value: number(line.value),
    ...Object.fromEntries(bands),
  });
}

const kindOf = ({ length, width }: Dimensions): Kind => (length && width ? 'panel' : width ? 'coil' : 'bar');

class Import {
  readonly created: Created = { orders: [], stock: [], expected: [], materials: [], machines: [] };
  readonly result: ImportResult;
  readonly #store: Store;
  readonly #operation: Operation;
  readonly #batch: ImportBatch;
  readonly #materials = new Map<string, Material>();
  readonly #orders: ImportOrder[];

  constructor(store: Store, operation: Operation, batch: ImportBatch) {
    this.#store = store;
    this.#operation = operation;
    this.#batch = batch;
    this.#orders = [...(batch.orders ?? [])];
    this.result = {
      operation: operation.id,
      orders: this.created.orders,
      lines: 0,
      stock: 0,
      leftovers: 0,
      newMaterials: [],
    };
  }

  /** Orders come last, since a line may need the weight of a coil in the same file. */
  run(language: Language): void {
    for (const job of this.#batch.jobs ?? []) this.#addJob(job);
    for (const row of this.#batch.stock ?? []) this.#addStock(row);
    for (const row of this.#batch.leftovers ?? []) this.#addLeftovers(row);
    for (const { lines } of this.#orders) for (const line of lines) this.#materialOf(line);
    for (const { id } of this.#materials.values()) rereadLines(this.#store, id);
    const catalogue = catalogueOf(this.#store);
    const shopUnit = getSettings(this.#store).unit;
    for (const { lines, ...head } of this.#orders) {
      const unit: Unit = head.unit ?? shopUnit;
      const id = createOrder(this.#store, { ...head, unit }, language);
      const typed = lines.map((line) => ({
        cells: cellsOf(line, this.#materialOf(line), { unit, language }),
      }));
      saveLines(this.#store, id, { lines: typed }, catalogue);
      this.created.orders.push(id);
      this.result.lines += lines.length;
    }
  }

  #noteNew(material: Material): Material {
    this.created.materials.push(material.id);
    if (material.machine) this.created.machines.push(material.machine);
    this.result.newMaterials.push(material.name);
    return material;
  }

  #materialOf(row: Dimensions & { material: string }): Material {
    const key = nameKey(row.material);
    let material = this.#materials.get(key) ?? findMaterial(this.#store, row.material);
    if (!material) {
      const given = this.#batch.materials?.find(({ name }) => nameKey(name) === key);
      const {
        name = row.material,
        kind = kindOf(row),
        unit = getSettings(this.#store).unit,
        ...rest
      } = given ?? {};
      material = this.#noteNew(saveMaterial(this.#store, { name, kind, unit, ...rest }));
    }
    this.#materials.set(key, material);
    return material;
  }

  #addSize(row: ImportStock & Pick<StockSize, 'trim'>): StockLevel {
    const { buyable = row.quantity === undefined } = row;
    const { stock, added } = stockOfSize(this.#store, {
      ...row,
      material: this.#materialOf(row).id,
      buyable,
    });
    if (added) this.created.stock.push(stock.id);
    this.result.stock++;
    return stock;
  }

  #addStock(row: ImportStock & Pick<StockSize, 'trim'>): void {
    const stock = this.#addSize(row);
    if (row.quantity)
      addPieces(this.#store, this.#operation, stock, { quantity: row.quantity, lot: row.lot });
  }

  #addLeftovers(row: ImportLeftover): void {
    const most = SHOP_LIMITS.leftoversAtOnce;
    this.result.leftovers += row.quantity ?? 1;
    if (this.result.leftovers > most) refuse('An import holds at most {most} leftovers.', { most });
    addLeftovers(this.#store, this.#operation, { ...row, material: this.#materialOf(row).id });
  }

  #addJob(file: Job): void {
    if (!knownMaterial(this.#store, file)) this.#noteNew(addMaterialOf(this.#store, file));
    const { stock, parts } = jobInMillimetres(file);
    const material = materialNameOf(file);
    const periods = outlook(this.#store);
    for (const { leftover, period = 1, quantity, cost, trim, ...entry } of stock) {
      const row = { material, ...dimensionsOf(entry), quantity };
      if (leftover) this.#addLeftovers(row);
      else if (period === 1 || !quantity) this.#addStock({ ...row, cost, trim });
      else {
        const { id } = this.#addSize({ ...row, cost, trim });
        const day = periods.span(period).starts;
        this.created.expected.push(expectDelivery(this.#store, { stock: id, quantity, day }).id);
      }
    }
    const isDated = parts.some(({ period }) => period !== undefined);
    for (const [period, due] of Map.groupBy(parts, (part) => part.period ?? 1)) {
      const lines = due.map((part) => ({
        ...part,
        weight: undefined,
        material,
        name: part.name ?? part.id,
        rotate: part.rotate ?? false,
      }));
      this.#orders.push({ unit: file.unit ?? 'mm', due: isDated ? periods.span(period).ends : null, lines });
    }
  }
}

export function applyImport(store: Store, batch: ImportBatch, language: Language): ImportResult {
  const operation = beginOperation(store, 'import');
  const run = new Import(store, operation, batch);
  run.run(language);
  noteDetail(store, operation, { created: run.created });
  store.insert('imports', {
    operation_id: operation.id,
    fingerprint: batch.fingerprint,
    file_name: batch.fileName,
  });
  return run.result;
}

export const pastImport = (store: Store, fingerprint: string): PastImport | null =>
  store.get<PastImport>(
    `SELECT file_name AS fileName, at FROM imports JOIN operations ON id = operation_id
     WHERE fingerprint = ? AND undone_by IS NULL ORDER BY id DESC`,
    fingerprint,
  ) ?? null;
