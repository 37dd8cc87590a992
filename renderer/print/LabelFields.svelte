<!-- The fields that choose the labels to print and the label stock. -->
<script lang="ts" module>
  import type { Symbology } from './labels/label-pages.ts';
  import { LABEL_STOCKS, type LabelStock, type LabelStockId, type Offset } from './labels/stocks.ts';

  export const MOST_LABELS = 3000;

  /** The stock, the barcode and the offsets are remembered; the rest holds for one print. */
  export interface LabelChoices {
    stock: LabelStockId;
    symbology: Symbology;
    offsets: Partial<Record<LabelStockId, Offset>>;
    testPage?: boolean;
    start?: number;
    first?: number;
    last?: number;
  }
</script>

<script lang="ts">
  import { useApp } from '../app/context.ts';
  import Checkbox from '../ui/Checkbox.svelte';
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
  const offset = $derived(choices.offsets[choices.stock] ?? { x: 0, y: 0 });
  const MOST_OFFSET = 10;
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
<Checkbox
  label={t('Test page')}
  hint={choices.testPage
    ? t('Each frame should lie in the middle of its label. If not, move it.')
    : undefined}
  bind:checked={choices.testPage}
/>
{#if choices.testPage || offset.x !== 0 || offset.y !== 0}
  <div class="range">
    {#each [['x', t('Move right')], ['y', t( 'Move down', { context: 'label offset' } )]] as const as [axis, label] (axis)}
      <NumberField
        {label}
        suffix="mm"
        value={offset[axis]}
        min={-MOST_OFFSET}
        max={MOST_OFFSET}
        onchange={(value = 0) => (choices.offsets[choices.stock] = { ...offset, [axis]: value })}
      />
    {/each}
  </div>
{/if}
<p class="small muted">{t('Print at 100%, without “fit to page”.')}</p>

<style>
  .range {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 12px;
    align-items: start;
  }
</style>
