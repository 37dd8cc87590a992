<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Material } from '../../electron/service/api.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import type { Sheet } from './sheet.svelte.ts';

  const { sheet, materials }: { sheet: Sheet; materials: Material[] } = $props();
  const app = useApp();
  const { t } = app;

  const totals = $derived.by(() => {
    const { parts, done, bands, unit } = sheet.order;
    const format = app.formatStored(unit);
    const coils = materials.some(({ id, kind }) => kind === 'coil' && sheet.order.materials.includes(id));
    const weight = coils ? sum(sheet.rows, (row) => sheet.lineOf(row)?.part?.weight ?? 0) : 0;
    const banding = bands.map(({ material, thickness, metres }) => {
      const name = materials.find(({ id }) => id === material)?.name ?? '';
      const band = thickness > 0 ? `${format.dimensions({ length: thickness })}, ${name}` : name;
      return t('{amount} of band ({band})', { amount: format.amount('bar', metres * 1000), band });
    });
    return [
      t('{count, plural, one {# line} other {# lines}}', { count: sheet.rows.length }),
      t('{count, plural, one {# part} other {# parts}}', { count: parts }),
      ...(done > 0 ? [t('{done} of {all} cut', { done, all: parts })] : []),
      ...(weight > 0 ? [format.weight(weight)] : []),
      ...banding,
    ].join(' · ');
  });
</script>

<div class="row muted small">
  <p class="grow clip" title={totals}>{totals}</p>
  {#if !sheet.saving}<Check />{/if}
  <span>{sheet.saving ? t('Saving…') : t('Saved')}</span>
</div>

<style>
  div {
    flex: none;
    gap: 4px;
    height: 32px;
    padding: 0 20px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
