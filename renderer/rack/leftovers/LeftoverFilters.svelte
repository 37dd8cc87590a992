<script lang="ts">
  import type { RackQuery } from '../../../electron/service/api.ts';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import SearchField from '../../ui/SearchField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import type { Catalogue } from '../catalogue.ts';
  import FilterBar from '../FilterBar.svelte';
  import { readFits } from './read-fits.ts';

  interface Props {
    catalogue: Catalogue;
    material: number | undefined;
    chosen: RackQuery;
    coils?: boolean;
    onfound: (id: string) => void;
  }
  let { catalogue, material = $bindable(), chosen = $bindable(), coils, onfound }: Props = $props();
  const app = useApp();
  const { t } = app;

  let fitsText = $state('');
  const unit = $derived(catalogue.materials.find(({ id }) => id === material)?.unit);
  const format = $derived(app.formatStored(unit));
  const fits = $derived(fitsText.trim() ? readFits(fitsText, format) : undefined);
  // The typed size is read again when another material brings another unit.
  $effect(() => {
    if (JSON.stringify(fits?.value) !== JSON.stringify(chosen.fits))
      chosen = { ...chosen, fits: fits?.value };
  });

  const periods = app.query(() => app.call('periods.list'));
  const moments = $derived([
    { value: undefined, label: t('As it is now') },
    ...(periods.data ?? [])
      .filter(({ closed }) => closed)
      .map(({ id, ends }) => ({ value: id, label: t('At the end of {day}', { day: app.format.date(ends) }) }))
      .reverse(),
  ]);

  export function clear(): void {
    fitsText = '';
    chosen = {};
  }

  /** A scanner types the id and presses Enter; the text is then selected, so that the next scan replaces it. */
  async function find(input: HTMLInputElement): Promise<void> {
    const id = input.value.trim();
    if (!id) return;
    input.select();
    const story = await app.attempt(() => app.call('rack.find', { id }));
    if (story) onfound(story.leftover.id);
    else if (story === null && /^l-?\d+$/i.test(id)) app.toast(phrase('No leftover has the id {id}', { id }));
  }
</script>

<FilterBar
  materials={catalogue.materials.filter(({ id, kind }) => !coils || kind === 'coil' || id === material)}
  bind:material
>
  <div class="row search">
    <SearchField
      label={coils ? t('Scan or type a number, place or heat') : t('Scan or type an id, place or lot')}
      bind:value={() => chosen.text ?? '', (text) => (chosen = { ...chosen, text })}
      onkeydown={({ key, currentTarget }) => key === 'Enter' && find(currentTarget)}
      {@attach (input: HTMLElement) =>
        void (document.activeElement?.matches('[type=radio]') || input.focus())}
    />
  </div>
  <input
    type="search"
    maxlength="60"
    aria-label={t('What fits')}
    aria-invalid={fits?.fault ? true : undefined}
    placeholder={coils ? t('At least how wide?') : t('What fits 840 × 300?')}
    bind:value={fitsText}
  />
  <span class="grow clip small" class:muted={!fits?.fault} class:wrong={fits?.fault} role="status">
    {fits?.fault ? t(fits.fault) : fits && format.dimensions(fits.value)}
  </span>
  {#if moments.length > 1}
    <SelectField
      label={t('As it stood')}
      hideLabel
      options={moments}
      value={chosen.period}
      onchange={(period) => (chosen = { ...chosen, period })}
    />
  {/if}
</FilterBar>

<style>
  .search {
    width: 380px;
  }
  input {
    width: 215px;
  }
  .wrong {
    color: var(--bad);
  }
</style>
