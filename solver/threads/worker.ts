// The entry of a solver thread. An error other than bad input ends the thread, and the planner reports it.
import { parentPort, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { Clock } from '../engine/search/clock.ts';
import { loadHighs } from '../lp/highs.ts';
import { InputError } from '../model/input-error.ts';
import type { CuttingOrder, Plan } from '../model/plan.ts';
import type { Exchange, Finding } from '../plan-period.ts';
import { solve } from '../solve.ts';
import { sequencePatterns } from '../stacks/index.ts';
import { FLAGS, type Reply, type Request } from './protocol.ts';
import { hurriedTimer } from './stall.ts';

const reply = (message: Reply): void => parentPort!.postMessage(message);

function exchangeOver(port: MessagePort): Exchange {
  let notBefore = 0;
  return {
    send: (finding) => port.postMessage(finding),
    receive: () => {
      const findings: Finding[] = [];
      if (performance.now() < notBefore) return findings;
      for (let next = receiveMessageOnPort(port); next; next = receiveMessageOnPort(port)) {
        findings.push(next.message as Finding);
      }
      notBefore = performance.now() + 1;
      return findings;
    },
  };
}

function work({ task, deadline, flags, findings }: Request): Plan | CuttingOrder {
  const seconds = Math.max(0, deadline - Date.now()) / 1000;
  const stopped = (): boolean => Atomics.load(flags, FLAGS.stop) !== 0;
  if (task.type === 'sequence') return sequencePatterns(task.job.patterns, new Clock(seconds, stopped));
  const { job, options, lane, quietSeconds } = task;
  const onProgress = (plan: Plan): void => reply({ type: 'progress', plan });
  const exchange = findings && exchangeOver(findings);
  const timer = hurriedTimer(() => Atomics.load(flags, FLAGS.hurry) !== 0);
  return solve(job, { ...options, seconds, onProgress }, { lane, stopped, timer, quietSeconds, exchange });
}

function answer(request: Request): void {
  try {
    reply({ type: 'done', result: work(request) });
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reply({ type: 'refused', phrase: error.phrase });
  } finally {
    request.findings?.close();
  }
}

void loadHighs().then(() => parentPort!.on('message', answer));
