// Finds or creates the materials, machines and bands that an import names.
import type { Dimensions, Job, Kind } from '../../solver/model/job.ts';
import { findBand, saveBand } from '../catalogue/bands.ts';
import { saveMachine } from '../catalogue/machines.ts';
import { findMaterial, saveMaterial } from '../catalogue/materials.ts';
import { addMaterialOf, knownMaterial } from '../plans/job-file.ts';
import { getSettings, saveSettings } from '../settings.ts';
import { nameKey, withoutNulls, type Store } from '../store.ts';
import type { Material } from '../types/catalogue.ts';
import type { ImportBatch, ImportMaterial } from '../types/imports.ts';
import type { Created } from '../undo/steps.ts';
import { materialDefaults } from '../catalogue/material-defaults.ts';

const kindOf = ({ length, width }: Dimensions): Kind => (length && width ? 'panel' : width ? 'coil' : 'bar');

export class ImportCatalogue {
  readonly newMaterials: string[] = [];
  readonly #store: Store;
  readonly #created: Created;
  readonly #batch: ImportBatch;
  readonly #materials = new Map<string, Material>();
  readonly #machines = new Map<Kind, number>();

  constructor(store: Store, batch: ImportBatch, created: Created) {
    [this.#store, this.#batch, this.#created] = [store, batch, created];
    if (batch.shopUnit) {
      created.shopUnit = getSettings(store).unit;
      saveSettings(store, { unit: batch.shopUnit });
    }
    for (const band of batch.bands ?? [])
      if (!findBand(store, band.name)) (created.bands ??= []).push(saveBand(store, band).id);
  }

  /** The materials that rows have named so far. */
  get named(): Material[] {
    return [...new Map([...this.#materials.values()].map((material) => [material.id, material])).values()];
  }

  #noteNew(material: Material): Material {
    this.#created.materials.push(material.id);
    this.newMaterials.push(material.name);
    return material;
  }

  addMaterialOf(job: Job): void {
    if (knownMaterial(this.#store, job)) return;
    const { machine } = this.#noteNew(addMaterialOf(this.#store, job));
    if (machine) this.#created.machines.push(machine);
  }

  #machineFor(kind: Kind): number | undefined {
    const { name, kerf, trim } = this.#batch.machines?.find((machine) => machine.kind === kind) ?? {};
    if (name && !this.#machines.has(kind)) {
      const { id } = saveMachine(this.#store, { name, kind, rules: withoutNulls({ kerf, trim }) });
      this.#machines.set(kind, id);
      this.#created.machines.push(id);
    }
    return this.#machines.get(kind);
  }

  #create({
    ready,
    smallestLeftover: min,
    unit = getSettings(this.#store).unit,
    ...given
  }: ImportMaterial): Material {
    const rules = ready && {
      bore: materialDefaults(given.kind, unit).bore,
      carryShare: materialDefaults(given.kind, unit).carryShare,
      machine: given.machine ?? this.#machineFor(given.kind),
      leftovers: min === undefined ? undefined : { ...materialDefaults(given.kind, unit).leftovers, min },
    };
    return this.#noteNew(saveMaterial(this.#store, { ...given, unit, ...rules }));
  }

  /** Fills in the missing facts of an existing material from the file. */
  #complete(material: Material, { section, grade, kgPerMetre }: Partial<ImportMaterial> = {}): Material {
    const facts = withoutNulls<object>(material.kind === 'bar' ? { section, grade, kgPerMetre } : {});
    return Object.keys(facts).every((key) => key in material)
      ? material
      : saveMaterial(this.#store, { ...facts, ...material });
  }

  materialOf(row: Dimensions & { material: string }): Material {
    let material = this.#materials.get(row.material);
    if (material) return material;
    const given = this.#batch.materials?.find(({ name }) => nameKey(name) === nameKey(row.material));
    const known = findMaterial(this.#store, row.material);
    material = known
      ? this.#complete(known, given)
      : this.#create(given ?? { name: row.material, kind: kindOf(row) });
    this.#materials.set(row.material, material);
    return material;
  }
}
