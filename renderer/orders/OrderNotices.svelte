<!-- Notices about problems that affect planning an order. Each disappears when its cause is fixed. -->
<script lang="ts">
  import type { Column, Material, OrderForecast } from '../../electron/service/api.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import BandDialog from '../settings/BandDialog.svelte';
  import MaterialSetupDialog from '../settings/MaterialSetupDialog.svelte';
  import OrderReady from '../today/OrderReady.svelte';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { UNNAMED_BAND } from './cell-text.ts';
  import { isBand } from './columns.ts';
  import DueDateNotice from './DueDateNotice.svelte';
  import type { Sheet } from './sheet.svelte.ts';
  import SurplusDialog from './SurplusDialog.svelte';

  const {
    sheet,
    materials,
    forecast,
    onquote,
  }: { sheet: Sheet; materials: Material[]; forecast: OrderForecast | undefined; onquote: () => void } =
    $props();
  const app = useApp();
  const { t } = app;
  let newMaterial = $state<string>();

  const unknownMaterial = $derived.by(() => {
    if (materials.length === 0) return sheet.rows[0]?.cells.material ?? '';
    if (sheet.order.invalidLines === 0) return undefined;
    return sheet.rows.find((row) => row.cells.material && sheet.lineOf(row)?.errors.material)?.cells.material;
  });
  let newBand = $state<string>();
  const unknownBand = $derived.by(() => {
    for (const row of sheet.order.invalidLines > 0 ? sheet.rows : []) {
      const { errors = {}, cells = {} } = sheet.lineOf(row) ?? {};
      const column = (Object.keys(errors) as Column[]).find(isBand);
      if (column && !UNNAMED_BAND.test(cells[column]!)) return cells[column];
    }
    return undefined;
  });
  const MOST_SHORT_LINES = 3;
  /** The lines that lack the least weight, because they are the ones that a planner may accept. */
  const shortLines = $derived(
    (sheet.order.linesByWeight === 0 ? [] : sheet.rows)
      .flatMap((row, at) => {
        const line = sheet.lineOf(row);
        if (!line?.part?.window || line.cut === 0 || line.done + line.released > 0) return [];
        return { line, number: at + 1, lacking: line.part.window[0] - line.delivered };
      })
      .sort((a, b) => a.lacking - b.lacking)
      .slice(0, MOST_SHORT_LINES),
  );
  let clearing = $state(false);
  const unwanted = $derived(sum(sheet.order.surplus, ({ quantity }) => quantity));
  const quoted = $derived(
    sheet.order.quoted === undefined
      ? ''
      : t('Quoted at {price}.', { price: app.format.money(sheet.order.quoted) }),
  );
  const tooLarge = $derived(sheet.order.sets.find(({ fits }) => !fits));
</script>

<div class="column">
  {#if sheet.refusal}
    <Notice tone="bad">
      {t(sheet.refusal)}
      {#snippet actions()}
        <Button size="small" onclick={() => (sheet.refusal = undefined)}>{t('Close')}</Button>
      {/snippet}
    </Notice>
  {/if}
  <DueDateNotice {sheet} />
  {#if unknownMaterial !== undefined}
    <Notice tone="warn">
      {unknownMaterial
        ? t('The shop has no material “{name}”.', { name: unknownMaterial })
        : t('The shop has no material yet.')}
      {#snippet actions()}
        <Button size="small" onclick={() => (newMaterial = unknownMaterial)}>{t('Add material…')}</Button>
      {/snippet}
    </Notice>
  {/if}
  {#if unknownBand}
    <Notice tone="warn">
      {t('The shop has no band “{name}”.', { name: unknownBand })}
      {#snippet actions()}
        <Button size="small" onclick={() => (newBand = unknownBand)}>{t('Add band…')}</Button>
      {/snippet}
    </Notice>
  {/if}
  {#if tooLarge}
    {@const material = materials.find(({ id }) => id === tooLarge.material)}
    <Notice tone="warn">
      {t(
        'The set “{name}” is one piece of {size}, which fits no sheet of {material}. Join it the other way, or make it two sets.',
        {
          name: tooLarge.name,
          size: app.formatStored(material?.unit).dimensions(tooLarge),
          material: material?.name,
        },
      )}
    </Notice>
  {/if}
  {#each shortLines as { line, number, lacking } (line.id)}
    {@const weight = (kilograms: number): string => app.format.weight(kilograms, sheet.order.weightUnit)}
    <Notice>
      {t('Line {number} has {delivered} and lacks {lacking}. Plan the rest, or accept what it has.', {
        number,
        delivered: weight(line.delivered),
        lacking: weight(lacking),
      })}
      {#snippet actions()}
        <Button
          size="small"
          onclick={() => app.attempt(() => app.call('orders.acceptWeight', { line: line.id, weight: 0 }))}
        >
          {t('Accept the weight delivered')}
        </Button>
      {/snippet}
    </Notice>
  {/each}
  {#if forecast && (forecast.delay || forecast.waitsFor)}<OrderReady {forecast} />{/if}
  {#if unwanted > 0}
    <Notice tone="warn">
      {t('{count, plural, one {# cut part is} other {# cut parts are}} no longer wanted.', {
        count: unwanted,
      })}
      {#snippet actions()}
        <Button size="small" onclick={() => (clearing = true)}>{t('To rack or scrap…')}</Button>
      {/snippet}
    </Notice>
  {/if}
  {#if sheet.order.hold}
    <Notice tone="warn">
      {t('This order is on hold: it is left out of new plans and of what to buy.')}
      {#snippet actions()}
        <Button size="small" onclick={() => sheet.update({ hold: false })}>{t('Take off hold')}</Button>
      {/snippet}
    </Notice>
  {/if}
  {#if sheet.order.enquiry}
    <Notice>
      {t('This is an enquiry: it can be planned and quoted, but reserves nothing until it is accepted.')}
      {quoted}
      {#snippet actions()}
        <Button size="small" onclick={onquote}>{t('Quote…')}</Button>
        <Button size="small" onclick={() => sheet.update({ enquiry: false })}>
          {t('Accept as an order')}
        </Button>
      {/snippet}
    </Notice>
  {:else if quoted && sheet.order.state === 'done'}
    <Notice tone="neutral">
      {quoted}
      {#snippet actions()}
        <Button size="small" onclick={onquote}>{t('Quoted against booked…')}</Button>
      {/snippet}
    </Notice>
  {/if}
</div>

{#if newMaterial !== undefined}
  <MaterialSetupDialog name={newMaterial} onclose={() => (newMaterial = undefined)} />
{/if}

{#if newBand}<BandDialog band={{ name: newBand }} onclose={() => (newBand = undefined)} />{/if}
{#if clearing}<SurplusDialog
    surplus={sheet.order.surplus}
    {materials}
    onclose={() => (clearing = false)}
  />{/if}

<style>
  div {
    flex: none;
    gap: 6px;
    padding: 0 20px 8px;
    background: var(--surface);
  }
  div:not(:has(:global(*))) {
    display: none;
  }
</style>
