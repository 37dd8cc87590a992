<!-- Compares the drafts of the same orders, with one column for each. -->
<script lang="ts">
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import Copy from '@lucide/svelte/icons/copy';
  import type { PlanDetail, PlanSummary } from '../../../electron/service/api.ts';
  import { netFigures, proofInWords } from '../../../solver/describe/index.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { near } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Async from '../../ui/Async.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Empty from '../../ui/Empty.svelte';
  import { copy } from '../actions.ts';
  import { measuresOf, unplannedParts, type Measure } from './measures.ts';

  const { plan, onclose }: { plan: PlanDetail; onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  const MOST_OTHERS = 5;

  const ordersOf = ({ orders }: PlanSummary): string =>
    String(orders.map(({ id }) => id).sort((a, b) => a - b));

  const drafts = app.query(async () => {
    const { rows } = await app.call('plans.list', { states: ['draft'], order: plan.orders[0]?.id });
    const others = rows.filter((other) => other.id !== plan.id && ordersOf(other) === ordersOf(plan));
    return [
      plan,
      ...(await Promise.all(others.slice(0, MOST_OTHERS).map(({ id }) => app.call('plans.get', { id })))),
    ];
  });

  const unplanned: Measure = {
    label: phrase('Unplanned'),
    of: (_, plan) => unplannedParts(plan),
    text: String,
    better: 'less',
  };

  /** Whether a value is the best of its row, and better than some other. */
  function wins({ better }: Measure, value: number, row: (number | undefined)[]): boolean {
    const known = row.filter((other) => other !== undefined);
    const best = better === 'less' ? Math.min(...known) : Math.max(...known);
    return better !== undefined && near(value, best) && known.some((other) => !near(other, best));
  }
</script>

<Dialog title={t('Compare drafts')} width={Math.max(640, 240 + 220 * (drafts.data?.length ?? 0))} {onclose}>
  <Async query={drafts}>
    {#snippet children(all)}
      {#if all.length === 1}
        <Empty
          icon={Columns2}
          title={t('No other draft has these orders')}
          text={t(
            'Make a copy and change it, or plan the same orders with other settings. They will stand here side by side.',
          )}
        >
          <Button icon={Copy} onclick={() => copy(app, plan)}>{t('Make a copy')}</Button>
        </Empty>
      {:else}
        <table class="table">
          <thead>
            <tr>
              <td></td>
              {#each all as { id, stale } (id)}
                <th class="number">
                  {#if stale.length > 0}<Badge tone="warn">{t('Out of date')}</Badge>{/if}
                  {#if id === plan.id}{t('This plan')}{:else}<a href="#/plans/{id}">
                      {t('Plan {id}', { id })}
                    </a>{/if}
                </th>
              {/each}
            </tr>
          </thead>
          {#each plan.jobs as { id, material, job } (id)}
            {@const twins = all.map(({ jobs }) => jobs.find((other) => other.material.id === material.id))}
            {@const figures = twins.map((twin) => twin?.plan && netFigures(twin.job, twin.plan.patterns))}
            {@const partial = twins.some((twin) => twin?.plan?.status === 'partial')}
            <tbody>
              <tr class="material">
                <th scope="row"><strong>{material.name}</strong></th>
                {#each twins as twin, at (at)}
                  <td class="small proof">
                    {twin?.plan ? t(proofInWords(twin.job, twin.plan)) : '–'}
                    {#if twin?.edited}<p class="muted">{t('Changed by hand')}</p>{/if}
                  </td>
                {/each}
              </tr>
              {#each [...(partial ? [unplanned] : []), ...measuresOf(job, app.formatIn(material.unit, job.unit ?? 'mm'))] as measure, row (row)}
                {@const values = figures.map((own, at) => own && measure.of(own, twins[at]!.plan!))}
                <tr>
                  <th scope="row" class="muted">{t(measure.label)}</th>
                  {#each values as value, at (at)}
                    <td class="number">
                      {#if value !== undefined && wins(measure, value, values)}<Badge tone="good">
                          {t('best')}
                        </Badge>{/if}
                      {value === undefined ? '–' : measure.text(value)}
                    </td>
                  {/each}
                </tr>
              {/each}
            </tbody>
          {/each}
        </table>
      {/if}
    {/snippet}
  </Async>
</Dialog>

<style>
  .material {
    background: var(--sunken);
  }
  .proof {
    text-align: right;
  }
</style>
