<!-- Asks which lots a whole plan was cut from: one for each size of stock, or one for each pattern. -->
<script lang="ts">
  import type { Input, PlanDetail } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import LotField from './LotField.svelte';
  import { lotsToChoose } from './lots.ts';

  const { plan }: { plan: PlanDetail } = $props();
  const app = useApp();
  const { t } = app;

  const onHand = app.query(() => app.call('stock.lots'));
  const sizes = $derived(
    plan.jobs.flatMap((job) =>
      job.job.stock.flatMap((entry) => {
        const patterns = (job.plan?.patterns ?? []).flatMap(({ stock, count, period = 1 }, at) =>
          stock === entry.id && period === 1 && count > job.cut[at] ? { at, left: count - job.cut[at] } : [],
        );
        const lots = patterns.length > 0 && lotsToChoose(job, entry.id, onHand.data?.lots ?? []);
        const size = app.formatIn(job.material.unit, job.job.unit).dimensions(entry);
        return lots
          ? {
              key: `${job.id} ${entry.id}`,
              job: job.id,
              name: `${job.material.name} · ${size}`,
              patterns,
              lots,
            }
          : [];
      }),
    ),
  );
  const named = $state<Record<string, string | undefined>>({});
  const byPattern = $state<Record<string, boolean>>({});

  export const taken = (): Input<'plans.book'>['taken'] =>
    sizes.flatMap(({ key, job, patterns }) =>
      patterns.flatMap(({ at }) => {
        const lot = named[byPattern[key] ? `${key} ${at}` : key]?.trim();
        return lot ? { job, pattern: at, lot } : [];
      }),
    );
</script>

{#if sizes.length > 0}
  <h3>{t('Lots that were taken')}</h3>
  <p class="muted small">
    {t('Pick, type or scan them. Otherwise the oldest on hand is booked, and marked as assumed.')}
  </p>
  <table class="table">
    <tbody>
      {#each sizes as { key, name, patterns, lots } (key)}
        <tr>
          <th scope="row">{name}</th>
          <td>
            {#if !byPattern[key]}<LotField label={name} hideLabel {lots} bind:lot={named[key]} />{/if}
          </td>
          <td class="number">
            {#if patterns.length > 1}
              <Button
                size="small"
                variant="quiet"
                aria-pressed={byPattern[key] === true}
                onclick={() => (byPattern[key] = !byPattern[key])}
              >
                {t('By pattern')}
              </Button>
            {/if}
          </td>
        </tr>
        {#each byPattern[key] ? patterns : [] as { at, left } (at)}
          {@const label = t('Pattern {number}', { number: at + 1 })}
          <tr>
            <td class="muted">{label} · ×{left}</td>
            <td colspan="2">
              <LotField label="{name}, {label}" hideLabel {lots} bind:lot={named[`${key} ${at}`]} />
            </td>
          </tr>
        {/each}
      {/each}
    </tbody>
  </table>
{/if}
