<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import type { Material } from '../../electron/service/api.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import { messages } from './messages.ts';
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
      return t(messages.band(format.amount('bar', metres * 1000), band));
    });
    return [
      t(messages.lineCount(sheet.rows.length)),
      t(messages.parts(parts)),
      ...(done > 0 ? [t(messages.cutOf(done, parts))] : []),
      ...(weight > 0 ? [format.weight(weight)] : []),
      ...banding,
    ].join(' · ');
  });
</script>

<div class="row muted small">
  <p class="grow clip" title={totals}>{totals}</p>
  {#if !sheet.saving}<Check />{/if}
  <span>{t(sheet.saving ? messages.saving : messages.saved)}</span>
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
