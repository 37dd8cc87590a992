// What a planner can do about a queue or a late order.
import type { MachineQueue, OrderForecast, ScheduledWork } from '../../electron/service/api.ts';
import { phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';
import { planMaterialAgain } from '../plans/actions.ts';
import type { MenuItem } from '../ui/Menu.svelte';

type Job = Pick<ScheduledWork, 'plan' | 'job'>;

export const placeOfJob = ({ plan, job }: Job): string => `plans/${plan}?job=${job}`;

/** Where the operator works through a machine's queue. */
export function placeOfSaw({ machine, queue }: MachineQueue): string {
  const [{ plan, job }] = queue.toSorted((a, b) =>
    (a.days[0]?.day ?? 'never').localeCompare(b.days[0]?.day ?? 'never'),
  );
  return `plans/${plan}/saw?job=${job}&machine=${machine ?? 0}`;
}

export const placeOfMachine = (machine: number | null): string =>
  machine === null ? 'settings/materials' : `settings/machines/${machine}?rates`;

/** An empty `jobs` sorts the queue by due date. */
export const reorder = (
  app: App,
  { machine, queue, reordered }: MachineQueue,
  jobs: number[],
): Promise<void> =>
  app.attempt(async () => {
    const before = reordered ? queue.map(({ job }) => job!) : [];
    await app.call('schedule.reorder', { machine, jobs });
    app.toast(phrase('The queue was reordered'), {
      undo: () => app.call('schedule.reorder', { machine, jobs: before }),
    });
  });

export function moveInQueue(app: App, machine: MachineQueue, job: number, to: number): Promise<void> {
  const others = machine.queue.map((work) => work.job!).filter((other) => other !== job);
  return reorder(app, machine, others.toSpliced(to, 0, job));
}

/** The material is planned again under the other machine's rules, and the new draft opens. */
export function otherMachines(
  app: App,
  all: readonly MachineQueue[],
  own: MachineQueue,
  job: number,
): MenuItem[] {
  const others = all.filter(({ machine, kind }) => kind && kind === own.kind && machine !== own.machine);
  return others.map(({ machine, name }) => ({
    label: app.t('Plan it again for {name}', { name }),
    onselect: () => planMaterialAgain(app, job, { machine: machine! }),
  }));
}

function helpOnMachine(
  app: App,
  { job, plan }: OrderForecast,
  own: MachineQueue,
  all: readonly MachineQueue[],
): MenuItem[] {
  const { t } = app;
  const at = own.queue.findIndex((work) => work.job === job);
  const items: (MenuItem | false)[] = [
    at > 0 && { label: t('Move to the front'), onselect: () => moveInQueue(app, own, job!, 0) },
    at >= 0 &&
      own.queue[at].orders.length > 1 && {
        label: t('Change the cutting order'),
        onselect: () => app.go(`stacks/${plan}?job=${job}`),
      },
    ...otherMachines(app, all, own, job!),
  ];
  return items.filter((item) => item !== false);
}

/** Actions that would help a late order, best first. Without `machines`, queue changes are left to the Today screen. */
export function helpFor(app: App, forecast: OrderForecast, machines?: readonly MachineQueue[]): MenuItem[] {
  const { t } = app;
  const { delay, order, job, enquiry } = forecast;
  const link = (label: string, place: string): MenuItem => ({ label, onselect: () => app.go(place) });
  const plan = job
    ? link(t('Open the plan'), placeOfJob(forecast))
    : link(t('Plan this order'), `plans/new?orders=${order}`);
  if (delay?.cause === 'noStock') return [link(t('Add a size'), `rack/stock?material=${delay.material}`)];
  if (!delay || enquiry) return [];
  if (delay.cause === 'material')
    return delay.waitsFor.source === 'expected'
      ? [link(t('See the delivery'), 'buying/expected'), plan]
      : [link(t('Order the material'), 'buying'), plan];
  if (delay.cause !== 'machine') return [plan];
  const own = machines?.find(({ machine }) => machine === delay.machine);
  if (!own) return [link(t('See the queue'), 'today')];
  const hours = link(t('Add working hours'), placeOfMachine(own.machine));
  return job ? [...helpOnMachine(app, forecast, own, machines!), hours] : [hours, plan];
}
