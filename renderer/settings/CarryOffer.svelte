<!-- Offers the default carrying cost, once, for materials that keep leftovers and have none. -->
<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';

  const { materials, onanswered }: { materials: Material[]; onanswered: (taken: boolean) => unknown } =
    $props();
  const app = useApp();
  const { t } = app;
  const undecided = $derived(
    materials.filter(
      ({ leftovers, carryShare, horizon, objective }) =>
        leftovers &&
        (objective?.type ?? 'cost') === 'cost' &&
        (carryShare ?? horizon?.carryCost) === undefined,
    ),
  );

  const answer = (taken: boolean): Promise<void> =>
    app.attempt(async () => {
      for (const [kind, alike] of Map.groupBy(undecided, (material) => material.kind)) {
        const { carryShare } = await app.call('materials.usual', { kind, unit: alike[0].unit });
        const changes = { carryShare: taken ? carryShare : 0 };
        await app.call('materials.update', { ids: alike.map(({ id }) => id), changes });
      }
      await onanswered(taken);
    });
</script>

{#if undecided.length > 0}
  <Notice>
    {t(
      '{count, plural, one {Plans of {name} that look ahead count no cost for putting a leftover on the rack and cutting it again.} other {Plans of # materials that look ahead count no cost for putting a leftover on the rack and cutting it again.}}',
      { count: undecided.length, name: undecided[0].name },
    )}
    {t('With a small cost, they do this only when it saves money.')}
    {#snippet actions()}
      <Button size="small" onclick={() => answer(true)}>{t('Use the usual cost')}</Button>
      <Button size="small" variant="quiet" onclick={() => answer(false)}>{t('Count no cost')}</Button>
    {/snippet}
  </Notice>
{/if}
