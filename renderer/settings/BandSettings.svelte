<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import type { Band } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Section from '../ui/Section.svelte';
  import BandDialog from './BandDialog.svelte';

  const app = useApp();
  const { t } = app;
  const bands = app.query(() => app.call('bands.list'));
  const format = $derived(app.formatStored(app.settings.unit === 'in' ? 'in' : 'mm'));
  const size = (value?: number): string =>
    value === undefined ? '–' : `${format.fineSize(value)} ${format.unitName}`;
  let editing = $state.raw<Partial<Band>>();
</script>

<Section
  title={t('Edge bands')}
  text={t('Type a band’s name on an edge of a part, and its thickness is taken off the size to cut.')}
>
  {#snippet actions()}
    <Button icon={Plus} onclick={() => (editing = {})}>{t('Add a band')}</Button>
  {/snippet}
  {#if bands.data?.length}
    <table class="table">
      <thead>
        <tr>
          <th>{t('Name')}</th>
          <th class="number">{t('Thickness')}</th>
          <th class="number">{t('Width')}</th>
          <th class="number">{t('Price per metre')}</th>
          <td></td>
        </tr>
      </thead>
      <tbody>
        {#each bands.data as band (band.id)}
          <tr>
            <th scope="row">{band.name}</th>
            <td class="number">{size(band.thickness)}</td>
            <td class="number">{size(band.width)}</td>
            <td class="number">{band.price === undefined ? '–' : format.money(band.price)}</td>
            <td class="number">
              <Button
                variant="quiet"
                size="small"
                icon={Pencil}
                label={t('Change {name}', { name: band.name })}
                onclick={() => (editing = band)}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</Section>

{#if editing}<BandDialog band={editing} onclose={() => (editing = undefined)} />{/if}
