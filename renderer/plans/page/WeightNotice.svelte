<!-- Lists the lines whose ordered weight cannot be met, with possible remedies and the nearest weight to accept. -->
<script lang="ts">
  import type { PlanDetail } from '../../../electron/service/api.ts';
  import { reasonWithSizes } from '../../../solver/describe/reason-sizes.ts';
  import { useApp } from '../../app/context.ts';
  import { Query } from '../../app/query.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { planAgain, planMaterialAgain } from '../actions.ts';
  import type { Cutting } from '../cutting.ts';

  const { plan, cutting }: { plan: PlanDetail; cutting: Cutting } = $props();
  const app = useApp();
  const { t } = app;
  const { job, format } = $derived(cutting);
  const { weight } = $derived(format);

  const short = $derived(
    cutting.plan.unplanned.flatMap((entry) => {
      const part = job.parts.find(({ id }) => id === entry.part)!;
      if (!part.weight || entry.weight === undefined || entry.aside) return [];
      const [least, most] = part.weight;
      const [below, above = Infinity] = [least - entry.weight, entry.nearestWeight];
      const nearest = below >= 1 && entry.weight <= above - most ? below : above;
      return {
        entry,
        part,
        source: cutting.parts[part.id],
        nearest: nearest < Infinity ? nearest : undefined,
      };
    }),
  );
  const isOpen = $derived(cutting.state === 'draft' && cutting.stale.length === 0);
  /** Changes only when the shortfall does, so that the trials are not run again with every change to the shop. */
  const asked = $derived(
    isOpen && short.length > 0 ? `${cutting.id} ${short.map(({ entry }) => entry.weight)}` : '',
  );
  const advice = new Query(() =>
    asked ? app.call('plans.weightAdvice', { job: parseInt(asked) }) : undefined,
  );

  const accept = (line: number, kilograms: number): Promise<void> =>
    app.attempt(async () => {
      await app.call('orders.acceptWeight', { line, weight: kilograms });
      await (plan.state === 'draft' ? planAgain(app, plan) : planMaterialAgain(app, cutting.id));
    });
</script>

{#each short as { entry, part, source, nearest } (part.id)}
  {@const coil = advice.data?.coils[part.id]}
  <Notice tone="warn">
    <p>
      <strong>
        {t('{name}, {size}, lacks {weight}:', {
          name: part.name ?? part.id,
          size: format.dimensions(part),
          weight: weight(entry.weight!),
        })}
      </strong>
      {t(reasonWithSizes(job, part, entry, format.size))}
    </p>
    {#if nearest !== undefined && source?.weight?.isRest}
      <p>{t('A wider tolerance would do.')}</p>
    {:else if nearest !== undefined && source?.weight}
      {@const share = nearest / source.weight.ordered - 1}
      <p>
        {share > 0
          ? t('A tolerance of {share} above would do.', {
              share: format.percent(Math.ceil(1e3 * share) / 1e3),
            })
          : t('A tolerance of {share} below would do.', {
              share: format.percent(Math.ceil(-1e3 * share) / 1e3),
            })}
      </p>
    {/if}
    {#if advice.data?.partRun.includes(part.id)}
      <p>{t('Stopping a coil part-way would do. The machine’s settings can allow that.')}</p>
    {/if}
    {#if coil}
      <p>
        {t('Another coil would do, {width} wide and of {least} to {most}.', {
          width: format.dimensions(coil),
          least: weight(coil.least),
          most: weight(coil.most),
        })}
      </p>
    {/if}
    {#snippet actions()}
      {#if isOpen && source && nearest !== undefined}
        <Button size="small" onclick={() => accept(source.line, nearest)}>
          {t('Accept {weight}', { weight: weight(nearest) })}
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/each}
