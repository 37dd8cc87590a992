import { phrase } from '../../../solver/model/phrase.ts';
import { parseJob, parsePlan } from '../../../solver/parse/index.ts';
import { verifyPlan } from '../../../solver/verify/index.ts';
import { type Context, EXIT, type ExitStatus, placed } from '../context.ts';
import { printFigures } from '../plan-report.ts';
import { nameOf, readJson } from '../user-files.ts';

export async function check(
  { terminal }: Context,
  jobFile: string,
  planFile: string,
  flags: { json?: boolean },
): Promise<ExitStatus> {
  const job = await readJson(jobFile, parseJob);
  const plan = await readJson(planFile, parsePlan);
  const faults = verifyPlan(job, plan);
  const valid = faults.length === 0;

  if (flags.json) terminal.json({ valid, faults: faults.map((fault) => terminal.text(fault)) });
  else if (!valid) for (const fault of faults) terminal.warn(placed(nameOf(planFile), fault));
  else {
    terminal.say(
      plan.unplanned.length > 0
        ? phrase('The plan is valid, but leaves parts unplanned.')
        : phrase('The plan is valid.'),
    );
    // The bound is the plan's own claim, which no check of its geometry can confirm.
    printFigures(terminal, job, { ...plan, bound: undefined });
  }
  if (!valid) return EXIT.badInput;
  return plan.unplanned.length > 0 ? EXIT.partial : EXIT.done;
}
