<script lang="ts">
  import { untrack } from 'svelte';
  import type { Band } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';

  const { band, onclose }: { band: Partial<Band>; onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  const base = untrack(() => ({ ...band }));
  const typed = $state({ name: '', ...base });
  const unit = $derived(app.settings.unit === 'in' ? 'in' : 'mm');

  const save = (): Promise<Band> => app.call('bands.save', { ...typed, thickness: typed.thickness!, base });
  const remove = (id: number): Promise<void> =>
    app.attempt(async () => {
      onclose();
      await app.call('bands.delete', { id });
    });
</script>

<Dialog title={band.name ?? t('Add a band')} onsubmit={save} {onclose}>
  <TextField label={t('Name')} required bind:value={typed.name} />
  <div class="fields">
    <SizeField
      label={t('Thickness')}
      hint={band.id ? t('Parts that are cut or released keep their size.') : undefined}
      {unit}
      required
      allowZero
      bind:value={typed.thickness}
    />
    <SizeField label={t('Width')} {unit} bind:value={typed.width} />
    <NumberField label={t('Price per metre')} suffix={app.settings.currency} bind:value={typed.price} />
  </div>
  {#snippet footer()}
    {#if band.id}
      <div class="grow"><Button variant="quiet" onclick={() => remove(band.id!)}>{t('Delete')}</Button></div>
    {/if}
  {/snippet}
</Dialog>
