<!-- The menu of actions for one material of a plan. -->
<script lang="ts">
  import ArrowRightLeft from '@lucide/svelte/icons/arrow-right-left';
  import Check from '@lucide/svelte/icons/check';
  import Printer from '@lucide/svelte/icons/printer';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Send from '@lucide/svelte/icons/send';
  import SquareX from '@lucide/svelte/icons/square-x';
  import Warehouse from '@lucide/svelte/icons/warehouse';
  import type { PlanDetail, PlanJob, ShopMachine } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import PrintDialog from '../../print/PrintDialog.svelte';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import { planMaterialAgain, release, withdraw } from '../actions.ts';
  import { firstUncut } from '../cutting.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import PostDialog from '../page/PostDialog.svelte';

  interface Props {
    open: OpenPlan;
    plan: PlanDetail;
    job: PlanJob;
    machines: readonly ShopMachine[];
    text?: string;
  }
  const { open, plan, job, machines, text }: Props = $props();
  const app = useApp();
  const { t } = app;

  let dialog = $state<'print' | 'post'>();
  const onclose = (): void => (dialog = undefined);

  const items = $derived.by((): MenuItem[] => {
    const { id, state, stale, material, cut } = job;
    const isOneOfSeveral = plan.jobs.length > 1;
    const isOpen = state === 'draft' || state === 'released';
    const disabled = stale.length > 0 || firstUncut(job) < 0;
    const onlyOnHand =
      plan.request.byMaterial?.find((own) => own.material === material.id)?.onlyOnHand ??
      plan.request.onlyOnHand;
    const lacksStock = job.needs.some(({ toBuy, expected }) => toBuy || expected) || job.waits.length > 0;
    const others = machines.filter(
      ({ id: other, kind }) => kind === material.kind && other !== job.machine?.id,
    );
    const alone = [
      state === 'draft' && {
        label: t('Release'),
        icon: Send,
        disabled,
        onselect: () => release(app, plan, job),
      },
      { label: t('Print…'), icon: Printer, disabled: !job.plan, onselect: () => (dialog = 'print') },
      isOpen && { label: t('Book as cut…'), icon: Check, disabled, onselect: () => (dialog = 'post') },
      state === 'released' && {
        label: cut.some(Boolean) ? t('Close it half cut') : t('Back to draft'),
        icon: SquareX,
        onselect: () => withdraw(app, plan, job),
      },
      isOpen && { label: t('Plan again'), icon: RefreshCw, onselect: () => planMaterialAgain(app, id) },
    ];
    const anotherWay = [
      (onlyOnHand || lacksStock) && {
        label: onlyOnHand ? t('Allow buying') : t('Use only stock on hand'),
        icon: Warehouse,
        onselect: () => planMaterialAgain(app, id, { onlyOnHand: !onlyOnHand }),
      },
      ...others.map((machine) => ({
        label: t('Cut on {machine}', { machine: machine.name }),
        icon: ArrowRightLeft,
        onselect: () => planMaterialAgain(app, id, { machine: machine.id }),
      })),
    ];
    return [...(isOneOfSeveral ? alone : []), ...(isOpen ? anotherWay : [])].filter((item) => !!item);
  });
</script>

{#if items.length > 0}<Menu {text} {items} disabled={plan.state === 'planning'} />{/if}
{#if dialog === 'print'}
  <PrintDialog subject={{ type: 'plan', planId: plan.id, jobs: [job.id] }} {onclose} />
{:else if dialog === 'post'}
  <PostDialog {open} {plan} only={job} {onclose} />
{/if}
