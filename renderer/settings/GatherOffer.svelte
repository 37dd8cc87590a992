<!-- Offers to gather leftovers, once, for materials that were created before this option existed. -->
<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  const { materials, onanswered }: { materials: Material[]; onanswered: (gather: boolean) => unknown } =
    $props();
  const app = useApp();
  const { t } = app;
  const undecided = $derived(
    materials.filter(({ leftovers }) => leftovers && leftovers.gather === undefined),
  );

  const answer = (gather: boolean): Promise<void> =>
    app.attempt(async () => {
      await app.call('materials.gather', { ids: undecided.map(({ id }) => id), gather });
      await onanswered(gather);
    });
</script>

{#if undecided.length > 0}
  <Notice>
    {t(
      '{count, plural, one {Plans of {name} can gather what remains into few, large leftovers, from the same stock.} other {Plans of # materials can gather what remains into few, large leftovers, from the same stock.}}',
      { count: undecided.length, name: undecided[0].name },
    )}
    {#if undecided.some(({ kind }) => kind === 'panel')}
      {t('Sheets then also get the usual limits, so that small pieces stay off the rack.')}
    {/if}
    {#snippet actions()}
      <Button size="small" onclick={() => answer(true)}>{t('Gather leftovers')}</Button>
      <Button size="small" variant="quiet" onclick={() => answer(false)}>{t('Keep as it is')}</Button>
    {/snippet}
  </Notice>
{/if}
