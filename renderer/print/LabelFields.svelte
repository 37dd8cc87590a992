<!-- Which labels to print, and on what. -->
<script lang="ts" module>
  import type { Symbology } from './labels/label-pages.ts';
  import { LABEL_STOCKS, type LabelStock, type LabelStockId } from './labels/stocks.ts';

  export const MOST_LABELS = 3000;

  /** The stock and the barcode are remembered; the rest holds for one print. */
  export interface LabelChoices {
    stock: LabelStockId;
    symbology: Symbology;
    start?: number;
    first?: number;
    last?: number;
  }
</script>

<script lang="ts">
  import { useApp } from '../app/context.ts';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { PAPER_NAMES } from './names.ts';

  let { choices = $bindable(), count }: { choices: LabelChoices; count: number } = $props();
  const app = useApp();
  const { t } = app;

  function nameOf({ name, paper, label, rows, columns }: LabelStock): string {
    const size = `${app.format.number(label.width, 1)} × ${app.format.number(label.height, 1)} mm`;
    const sheet = paper ? `${t(PAPER_NAMES[paper])}, ${columns} × ${rows}` : t('Roll');
    return [sheet, size, name].filter(Boolean).join(' · ');
  }
  const stock: LabelStock = $derived(LABEL_STOCKS[choices.stock]);
</script>

<SelectField
  label={t('Labels')}
  hint={stock.name}
  bind:value={choices.stock}
  options={Object.entries(LABEL_STOCKS).map(([id, each]) => ({
    value: id as LabelStockId,
    label: nameOf(each),
  }))}
  onchange={() => (choices.start = undefined)}
/>
<SelectField
  label={t('Barcode')}
  bind:value={choices.symbology}
  options={[
    { value: 'qr', label: t('QR code') },
    { value: 'code128', label: 'Code 128' },
  ]}
/>
{#if stock.paper}
  <NumberField
    label={t('Start at position')}
    hint={t('For a part-used sheet, counted along the rows.')}
    placeholder="1"
    bind:value={choices.start}
    whole
    min={1}
    max={stock.rows * stock.columns}
  />
{/if}
{#if count > 1}
  <div class="range">
    <NumberField
      label={t('From label')}
      placeholder="1"
      bind:value={choices.first}
      whole
      min={1}
      max={count}
    />
    <NumberField
      label={t('To label')}
      placeholder={String(Math.min(count, (choices.first ?? 1) - 1 + MOST_LABELS))}
      bind:value={choices.last}
      whole
      min={1}
      max={count}
    />
  </div>
{/if}
{#if count > MOST_LABELS}<p class="small">
    {t('At most {most} labels are printed at a time.', { most: MOST_LABELS })}
  </p>{/if}
<p class="small muted">{t('Print at 100%, without “fit to page”.')}</p>

<style>
  .range {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
    align-items: start;
  }
</style>
