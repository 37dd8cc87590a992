import type { Job, Part } from '../../solver/model/job.ts';

export const barJob = (parts: Part[]): Job => ({
  format: 'offcut-job/1',
  kind: 'bar',
  material: 'Tube 40',
  stock: [{ id: '6m', length: 6000, cost: 62 }],
  parts,
  machine: { kerf: 3 },
  leftovers: { min: 2000 },
});

/** Two bars, the second of which leaves 4547. */
export const POSTS = barJob([{ id: 'post', length: 1450, quantity: 5 }]);
