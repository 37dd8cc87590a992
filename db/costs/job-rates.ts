// The rates of a job's machine and bands. They are recorded at the first cut, so later changes do not affect its cost.
import { listBands } from '../catalogue/bands.ts';
import { listMachines } from '../catalogue/machines.ts';
import { fromJson, type Store } from '../store.ts';
import type { Band, ShopMachine } from '../types/catalogue.ts';

export interface JobRates {
  machine?: ShopMachine;
  bands: Band[];
}

export function presentRates(store: Store, material: number): JobRates {
  const machine = store.number('SELECT machine_id FROM materials WHERE id = ?', material);
  return { machine: listMachines(store).find(({ id }) => id === machine), bands: listBands(store) };
}

export function recordRates(store: Store, job: number, material: number): void {
  store.run('REPLACE INTO job_rates VALUES (?, ?)', job, JSON.stringify(presentRates(store, material)));
}

export const recordedRates = (store: Store, job: number): JobRates | undefined =>
  fromJson(store.column<string>('SELECT rates FROM job_rates WHERE job_id = ?', job)[0] ?? null);
