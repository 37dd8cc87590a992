// What the service knows of a plan, as the printed pages want it.
import type { PlanDetail } from '../../electron/service/api.ts';
import { asTold } from '../../solver/describe/index.ts';
import type { App } from '../app/app.svelte.ts';
import type { PrintJob } from './source.ts';

/** The materials that have a plan. */
export const printJobs = ({ jobs }: PlanDetail, formatIn: App['formatIn']): PrintJob[] =>
  jobs.flatMap((stored) => {
    if (!stored.plan) return [];
    const { name, unit } = stored.material;
    const format = formatIn(unit, stored.job.unit ?? 'mm');
    const { job, ...told } = asTold(stored, stored.plan, format.size);
    return { ...stored, ...told, job: { ...job, material: name }, format };
  });
