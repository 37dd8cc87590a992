// A stand-in for the solver's worker: it reports one plan, and then dies or hangs as the job's material says.
import { parentPort } from 'node:worker_threads';
import { planJob } from '../../index.ts';

parentPort.on('message', async ({ task: { job } }) => {
  const plan = await planJob(job, { method: 'ffd' });
  parentPort.postMessage({ type: 'progress', plan });
  if (job.material === 'dies') process.exit(9);
  while (job.material === 'hangs');
  parentPort.postMessage({ type: 'done', result: plan });
});
