// What the service knows of a plan, as the printed pages want it.
import type { PlanDetail } from '../../electron/service/api.ts';
import { asTold } from '../../solver/describe/index.ts';
import type { App } from '../app/app.svelte.ts';
import type { PrintJob } from './source.ts';

/** The materials that have a plan. */
export const printJobs = ({ jobs }: PlanDetail, formatIn: App['formatIn']): PrintJob[] =>
  jobs.flatMap((stored) => {
    if (!stored.plan) return [];
    const { job, ...told } = asTold(stored, stored.plan);
    const { name, unit } = stored.material;
    return { ...stored, ...told, job: { ...job, material: name }, format: formatIn(unit, job.unit ?? 'mm') };
  });
