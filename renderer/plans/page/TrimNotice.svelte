<!--
  Offers a smaller trim for a stock size when a part, such as a worktop, fails to fit only because of the machine's
  trim.
-->
<script lang="ts">
  import type { PlanJob } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { planMaterialAgain } from '../actions.ts';

  type Offer = PlanJob['trimOffers'][number];

  const { job }: { job: PlanJob } = $props();
  const app = useApp();
  const { t } = app;
  const format = $derived(app.formatStored(job.material.unit));
  const sizes = app.query(() => app.call('stock.list', { material: job.material.id }));

  function trimInWords(trim: Offer['trim']): string {
    const [start, end = start, near, far] = [trim].flat().map((size) => format.size(size));
    const both = (a: string, b: string): string => `${a === b ? a : `${a} / ${b}`} ${format.unitName}`;
    return near === undefined
      ? both(start, end)
      : t('{ends} at the ends and {edges} at the long edges', {
          ends: both(start, end),
          edges: both(near, far),
        });
  }

  const accept = ({ stock, trim }: Offer): Promise<void> =>
    app.attempt(async () => {
      const {
        onHand: _onHand,
        reserved: _reserved,
        expected: _expected,
        ...size
      } = sizes.data!.find(({ id }) => id === stock)!;
      await app.call('stock.save', { ...size, trim });
      await planMaterialAgain(app, job.id);
    });
</script>

{#each job.trimOffers as offer (offer.stock)}
  {@const size = sizes.data?.find(({ id }) => id === offer.stock)}
  {#if size}
    <Notice>
      {t(
        '{count, plural, one {# line misses} other {# lines miss}} {size} only by the trim. A trim of {trim} would do. It would apply to every plan of this size.',
        { count: offer.parts.length, size: format.dimensions(size), trim: trimInWords(offer.trim) },
      )}
      {#snippet actions()}
        <Button size="small" onclick={() => accept(offer)}>{t('Set this trim')}</Button>
      {/snippet}
    </Notice>
  {/if}
{/each}
