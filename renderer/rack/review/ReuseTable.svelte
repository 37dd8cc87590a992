<!-- What became of one material's leftovers, by size, with the smallest size that is worth keeping. -->
<script lang="ts">
  import type { Material, MaterialReuse } from '../../../electron/service/api.ts';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';

  const { reuse, material }: { reuse: MaterialReuse; material: Material } = $props();
  const app = useApp();
  const { t } = app;
  const format = $derived(app.formatStored(material.unit));
  const sizeOf = (length: number): string => format.dimensions({ length });

  const keepFrom = (min: number): Promise<unknown> =>
    app.attempt(() => app.call('materials.update', { ids: [material.id], changes: { leftovers: { min } } }));
</script>

<h3>{t('How often leftovers of {name} were used', { name: material.name })}</h3>
{#if reuse.smallestWorthKeeping}
  {@const size = sizeOf(reuse.smallestWorthKeeping)}
  <Notice>
    {t('Leftovers smaller than {size} are seldom of use in this shop.', { size })}
    {#snippet actions()}
      <Button size="small" onclick={() => keepFrom(reuse.smallestWorthKeeping!)}>
        {t('Keep only from {size}', { size })}
      </Button>
    {/snippet}
  </Notice>
{/if}
<table class="table">
  <thead>
    <tr>
      <th>{t('{kind, select, bar {Length} coil {Width} other {Shorter side}}', { kind: material.kind })}</th>
      <th class="number">{t('Used again')}</th>
      <th class="number">{t('Scrapped')}</th>
      <th class="number">{t('On the rack')}</th>
      <th class="number">{t('Share used')}</th>
    </tr>
  </thead>
  <tbody>
    {#each reuse.rows as { from, to, reused, scrapped, onRack, reuseShare } (from)}
      <tr>
        <td>
          {to
            ? t('{least} to {most}', { least: format.size(from), most: sizeOf(to) })
            : t('{size} or more', { size: sizeOf(from) })}
        </td>
        <td class="number">{reused}</td>
        <td class="number">{scrapped}</td>
        <td class="number">{onRack}</td>
        <td class="number">
          {reuseShare === undefined ? t('too new to say') : format.percent(reuseShare, 0)}
        </td>
      </tr>
    {/each}
  </tbody>
</table>
