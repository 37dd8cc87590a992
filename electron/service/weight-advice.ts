// Advises how to complete the lines whose weight a plan does not meet. Each suggestion is confirmed by a trial plan.
import type { WeightAdvice } from '../../db/types/plans.ts';
import type { Job, Part, Stock } from '../../solver/model/job.ts';
import type { Plan } from '../../solver/model/plan.ts';
import { trimsOf } from '../../solver/model/rules.ts';

type Search = (job: Job) => Promise<Plan>;

/** Each coil tried needs a search. */
const MOST_COILS_TRIED = 5;

/** Returns the weight range of one more coil like `model` that, slit for this part alone, gives the missing weight. */
async function anotherCoil(
  job: Job,
  model: Stock,
  part: Part,
  lacking: number,
  search: Search,
): Promise<WeightAdvice['coils'][string] | undefined> {
  const [least, most] = part.weight!;
  const window: Part['weight'] = [lacking, most - least + lacking];
  const [width, kerf, [start, end]] = [model.width!, job.machine?.kerf ?? 0, trimsOf(job, model)];
  // The most strips waste least; the search finds out whether knives and classes allow them.
  const fitting = Math.floor((width - start - end + kerf) / (part.width! + kerf));
  for (const strips of new Set([Math.min(fitting, job.machine?.maxPieces ?? Infinity), 1])) {
    const [lightest, heaviest] = window.map((weight) => (weight * width) / (strips * part.width!));
    const coil = { width, least: Math.ceil(lightest), most: Math.floor(heaviest) };
    if (fitting < 1 || coil.least > coil.most) continue;
    const stock = [{ id: 'another', width, weight: coil.least, quantity: 1, trim: model.trim }];
    const { unplanned } = await search({
      ...job,
      stock,
      parts: [{ ...part, weight: window, period: undefined }],
    });
    if (unplanned.length === 0) return coil;
  }
  return undefined;
}

export async function adviseOnWeights(
  job: Job,
  plan: Plan | undefined,
  search: Search,
): Promise<WeightAdvice> {
  const advice: WeightAdvice = { partRun: [], coils: {} };
  const short = plan?.unplanned.filter(({ weight }) => weight !== undefined) ?? [];
  if (!plan || short.length === 0) return advice;

  if (!job.machine?.partRun) {
    const { unplanned } = await search({ ...job, machine: { ...job.machine, partRun: {} } });
    const stillShort = new Set(unplanned.map(({ part }) => part));
    const wasShort = new Set(plan.unplanned.map(({ part }) => part));
    if (stillShort.isSubsetOf(wasShort)) advice.partRun = [...wasShort.difference(stillShort)];
  }
  const [model] = job.stock.filter(({ leftover }) => !leftover).sort((a, b) => b.width! - a.width!);
  for (const { part: id, weight } of model ? short.slice(0, MOST_COILS_TRIED) : []) {
    const coil = await anotherCoil(
      job,
      model,
      job.parts.find((part) => part.id === id)!,
      weight!,
      search,
    );
    if (coil) advice.coils[id] = coil;
  }
  return advice;
}
