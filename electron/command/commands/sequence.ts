import { phrase } from '../../../solver/model/phrase.ts';
import type { CuttingOrder, SequenceJob } from '../../../solver/model/plan.ts';
import { parseSequenceJob } from '../../../solver/parse/index.ts';
import { Planner } from '../../../solver/threads/planner.ts';
import { type Context, EXIT, type ExitStatus } from '../context.ts';
import { eachJob } from '../each-job.ts';
import { withProgress } from '../progress.ts';
import type { Terminal } from '../terminal.ts';

export interface SequenceFlags {
  json?: boolean;
  time?: number;
}

function printOrder(terminal: Terminal, { patterns }: SequenceJob, answer: CuttingOrder): void {
  const { order, openStacks, bound, status } = answer;
  terminal.table(
    [
      [phrase('Step'), phrase('Pattern'), phrase('Stacks')],
      ...order.map((pattern, step) => [String(step + 1), String(pattern + 1), patterns[pattern].join(', ')]),
    ],
    [0, 1],
  );
  const proof =
    status === 'optimal'
      ? phrase('No order needs fewer.')
      : phrase('No order needs fewer than {bound}.', { bound });
  terminal.say(phrase('\nOpen stacks: {openStacks}. {proof}', { openStacks, proof }));
}

export async function sequence(context: Context, file: string, flags: SequenceFlags): Promise<ExitStatus> {
  const { terminal, bundles } = context;
  const planner = new Planner({ workerFile: bundles.workerFile });
  planner.warmUp();
  try {
    return await eachJob({ ...context, file, json: flags.json }, async (value, { label, signal }) => {
      const job = parseSequenceJob(value);
      const answer = await withProgress(terminal, label, () =>
        planner.sequence(job, { seconds: flags.time, signal }),
      );
      if (flags.json) terminal.json(answer);
      else printOrder(terminal, job, answer);
      return EXIT.done;
    });
  } finally {
    await planner.close();
  }
}
