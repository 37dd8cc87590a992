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
  import { messages } from './messages.ts';

  let { choices = $bindable(), count }: { choices: LabelChoices; count: number } = $props();
  const app = useApp();
  const { t } = app;

  function nameOf({ name, paper, label, rows, columns }: LabelStock): string {
    const size = `${app.format.number(label.width, 1)} × ${app.format.number(label.height, 1)} mm`;
    const sheet = paper ? `${t(messages.papers[paper])}, ${columns} × ${rows}` : t(messages.roll);
    return [sheet, size, name].filter(Boolean).join(' · ');
  }
  const stock: LabelStock = $derived(LABEL_STOCKS[choices.stock]);
</script>

<SelectField
  label={t(messages.stock)}
  hint={stock.name}
  bind:value={choices.stock}
  options={Object.entries(LABEL_STOCKS).map(([id, each]) => ({
    value: id as LabelStockId,
    label: nameOf(each),
  }))}
  onchange={() => (choices.start = undefined)}
/>
<SelectField
  label={t(messages.symbology)}
  bind:value={choices.symbology}
  options={[
    { value: 'qr', label: t(messages.qr) },
    { value: 'code128', label: 'Code 128' },
  ]}
/>
{#if stock.paper}
  <NumberField
    label={t(messages.start)}
    hint={t(messages.startHint)}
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
      label={t(messages.first)}
      placeholder="1"
      bind:value={choices.first}
      whole
      min={1}
      max={count}
    />
    <NumberField
      label={t(messages.last)}
      placeholder={String(Math.min(count, (choices.first ?? 1) - 1 + MOST_LABELS))}
      bind:value={choices.last}
      whole
      min={1}
      max={count}
    />
  </div>
{/if}
{#if count > MOST_LABELS}<p class="small">{t(messages.mostLabels(MOST_LABELS))}</p>{/if}
<p class="small muted">{t(messages.trueSize)}</p>

<style>
  .range {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
    align-items: start;
  }
</style>
