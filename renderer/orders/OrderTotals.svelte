<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Material, OrderForecast } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { readyText, reasonsText } from '../today/forecast-words.ts';
  import type { Sheet } from './sheet.svelte.ts';

  const {
    sheet,
    materials,
    bandsByNumber,
    forecast,
  }: { sheet: Sheet; materials: Material[]; bandsByNumber: boolean; forecast: OrderForecast | undefined } =
    $props();
  const app = useApp();
  const { t } = app;

  const totals = $derived.by(() => {
    const { parts, done, overs, heldLines, bands, unit, weight, allWeighed, weightUnit } = sheet.order;
    const banding = bands.map((total, at) => {
      const material = materials.find(({ id }) => id === total.material);
      const format = app.formatStored(material?.unit ?? unit);
      const thickness =
        total.thickness > 0 ? [`${format.fineSize(total.thickness)} ${format.unitName}`.trim()] : [];
      const named = total.name && bandsByNumber ? `${at + 1} = ${total.name}` : total.name;
      const band = named ?? [...thickness, material?.name].join(', ');
      return t('{amount} of band ({band})', { amount: format.amount('bar', total.metres * 1000), band });
    });
    const tonnes = weightUnit === 'lb' ? app.format.weight(weight, 'lb') : app.format.tonnes(weight);
    // A line that is ordered by weight has no part count.
    const byWeight = sheet.order.linesByWeight > 0;
    return [
      t('{count, plural, one {# line} other {# lines}}', { count: sheet.rows.length }),
      ...(byWeight ? [] : [t('{count, plural, one {# part} other {# parts}}', { count: parts })]),
      ...(done > 0 && !byWeight ? [t('{done} of {all} cut', { done, all: parts })] : []),
      ...(overs > 0 ? [t('{overs, plural, one {# over} other {# overs}}', { overs })] : []),
      ...(heldLines > 0
        ? [t('{count, plural, one {# line on hold} other {# lines on hold}}', { count: heldLines })]
        : []),
      ...(weight > 0 ? [allWeighed ? tonnes : t('more than {weight}', { weight: tonnes })] : []),
      ...banding,
    ].join(' · ');
  });
</script>

<div class="row muted small">
  <p class="grow clip" title={totals}>{totals}</p>
  {#if forecast?.ready && !forecast.delay}
    <strong title={reasonsText(app, forecast)}>{readyText(app, forecast)}</strong>
  {/if}
  {#if !sheet.saving}<Check />{/if}
  <span>{sheet.saving ? t('Saving…') : t('Saved')}</span>
</div>

<style>
  strong {
    margin: 0 12px;
    white-space: nowrap;
  }
  div {
    flex: none;
    gap: 4px;
    height: 32px;
    padding: 0 20px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
