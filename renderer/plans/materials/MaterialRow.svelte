<script lang="ts">
  import type { PlanDetail, PlanJob, ShopMachine } from '../../../electron/service/api.ts';
  import { proofInWords } from '../../../solver/describe/index.ts';
  import { isPriced } from '../../../solver/model/rules.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Badge from '../../ui/Badge.svelte';
  import { cuttingOf, machineSeconds } from '../cutting.ts';
  import { stockCount } from '../names.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import StateBadge from '../StateBadge.svelte';
  import MaterialMenu from './MaterialMenu.svelte';

  interface Props {
    open: OpenPlan;
    plan: PlanDetail;
    job: PlanJob;
    machines: readonly ShopMachine[];
  }
  const { open, plan, job, machines }: Props = $props();
  const app = useApp();
  const { t, format } = $derived(app);

  const found = $derived(open.planOf(job));
  const cutting = $derived(found && cuttingOf(job, found, app));
  const seconds = $derived(cutting && machineSeconds(cutting));
  const toBuy = $derived(job.state === 'planning' ? 0 : sum(job.needs, (need) => need.toBuy));
  const [wait] = $derived(job.state === 'planning' ? [] : job.waits);
  const progress = $derived({
    state: job.state === 'planning' && !open.isSearching(job) ? ('draft' as const) : job.state,
    stale: job.stale,
    pieces: sum(found?.patterns ?? [], ({ count, period = 1 }) => (period === 1 ? count : 0)),
    piecesCut: sum(job.cut, Number),
  });
</script>

<tr>
  <th scope="row"><a href="#/plans/{plan.id}?job={job.id}">{job.material.name}</a></th>
  <td class="number">{cutting && t(stockCount(job.job.kind, cutting.figures.stockPieces))}</td>
  <td class="number">{cutting && isPriced(job.job) ? format.money(cutting.figures.cost) : ''}</td>
  <td class="number">{toBuy > 0 ? format.number(toBuy) : ''}</td>
  <td>{job.machineName}</td>
  <td class="number">{seconds ? format.duration(seconds) : ''}</td>
  <td class="small" class:muted={found?.status !== 'partial'} class:short={found?.status === 'partial'}>
    {#if found}{t(proofInWords(job.job, found))}{:else if job.failure}{t('This material has no plan')}{/if}
  </td>
  <td>
    <span class="row states">
      <StateBadge plan={progress} />
      {#if wait}
        <Badge tone={wait.daysLate > 0 ? 'warn' : 'neutral'}>
          {t('Waits until {day}', { day: format.date(wait.until) })}
        </Badge>
      {/if}
    </span>
  </td>
  <td class="number"><MaterialMenu {open} {plan} {job} {machines} /></td>
</tr>

<style>
  a {
    color: inherit;
    font-weight: 600;
    text-decoration: none;
    overflow-wrap: anywhere;
  }
  a:hover {
    color: var(--accent);
    text-decoration: underline;
  }
  .short {
    color: var(--warn);
  }
  .states {
    flex-wrap: wrap;
    gap: 4px;
  }
</style>
