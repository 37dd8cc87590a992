// What the service knows of a plan, as the printed pages want it.
import type { PlanDetail, PlanJob } from '../../electron/service/api.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { convertSize } from '../../solver/model/size-text.ts';
import { sum, type Unit } from '../../solver/model/size.ts';
import type { Format } from '../app/format.ts';
import type { Bands } from '../diagrams/drawing.ts';
import type { PrintJob } from './source.ts';

function printJob(
  { job, material, parts, stock, needs, labels, bands }: PlanJob,
  plan: Plan,
  format: Format,
): PrintJob {
  const lines = Object.entries(parts);
  const toBuy = new Map(needs.map((need) => [need.stock, need.toBuy]));
  const rolledTo = (thickness: number): string =>
    format.dimensions({ length: convertSize(thickness, 'mm', job.unit ?? 'mm') });
  return {
    job: { ...job, material: material.name },
    plan,
    format,
    grain: material.grain,
    bands: Object.fromEntries(
      lines.map(([id, { banding }]): [string, Bands | undefined] => [
        id,
        banding && [banding[0] !== null, banding[1] !== null, banding[2] !== null, banding[3] !== null],
      ]),
    ),
    bandMetres: sum(bands, ({ metres }) => metres),
    parts: new Map(lines.map(([id, { reference, customer }]) => [id, { order: reference, customer }])),
    stock: new Map(
      Object.entries(stock).map(([id, { leftover = '', place, lot, weight }]) => {
        return [id, { name: leftover, place, lot, weight, toBuy: toBuy.get(id) }];
      }),
    ),
    rackIds: new Map(Object.entries(labels)),
    classNames: new Map(
      material.classes?.map(({ id, thickness }) => [
        id,
        thickness && rolledTo(thickness) !== id ? `${id} (${rolledTo(thickness)})` : id,
      ]),
    ),
  };
}

/** The materials that have a plan. */
export const printJobs = ({ jobs }: PlanDetail, formatIn: (unit: Unit) => Format): PrintJob[] =>
  jobs.flatMap((job) => (job.plan ? printJob(job, job.plan, formatIn(job.job.unit ?? 'mm')) : []));
