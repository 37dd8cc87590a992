<!-- Shown while angles are typed: a sketch of the part, and the meaning of each sign. -->
<script lang="ts">
  import type { Cells, LinePart } from '../../electron/service/api.ts';
  import { parseNumber } from '../../solver/model/size-text.ts';
  import { useApp } from '../app/context.ts';
  import type { Format } from '../app/format.ts';
  import MitreShape from './MitreShape.svelte';

  interface Props {
    cells: Cells;
    part: LinePart | undefined;
    fromAbove: boolean;
    square: 0 | 90;
    format: Format;
  }
  const { cells, part, fromAbove, square, format }: Props = $props();
  const { t } = useApp();

  const SAMPLES = [
    [45, -45],
    [-45, 45],
    [45, 45],
    [0, -30],
  ];
  /** Reads the angle from the cell, because a line has no part until its quantity is typed too. */
  function angleIn(text = ''): number {
    const { value } = parseNumber(text.replace(/[°º]$/, ''), '.');
    if (value === undefined) return 0;
    const angle = square === 90 ? (value < 0 ? -90 : 90) - value : value;
    return Math.abs(angle) < 90 ? angle : 0;
  }
  const angles = $derived(
    (fromAbove ? part?.sideAngles : part?.angles) ??
      (fromAbove ? [cells.sideAngle1, cells.sideAngle2] : [cells.angle1, cells.angle2]).map(angleIn),
  );
  const typed = (angle: number): string => `${format.number(square === 90 ? 90 - angle : angle)}°`;
</script>

<figure class="column small">
  <figcaption><strong>{fromAbove ? t('Seen from above') : t('Seen from the side')}</strong></figcaption>
  <div class="part">
    <span>{t('Start', { context: 'of a bar' })}<br /><strong>{typed(angles[0])}</strong></span>
    <div class="drawn muted">
      {fromAbove ? t('far side') : t('top', { context: 'of a bar' })}
      <MitreShape {angles} length={170} height={34} />
      {#if part}{t('{size} tip to tip', { size: format.dimensions(part) })}{:else}&nbsp;{/if}
    </div>
    <span>{t('End', { context: 'of a bar' })}<br /><strong>{typed(angles[1])}</strong></span>
  </div>
  <div class="samples muted">
    {#each SAMPLES as sample (sample)}
      <div class="drawn">
        <MitreShape angles={sample} length={56} height={14} />{sample.map(typed).join(' ')}
      </div>
    {/each}
  </div>
</figure>

<style>
  figure {
    position: absolute;
    right: 20px;
    bottom: 20px;
    z-index: 3;
    gap: 4px;
    padding: 10px 14px;
    border: 1px solid var(--line);
    border-radius: var(--radius-large);
    background: var(--surface);
    box-shadow: var(--shadow);
    pointer-events: none;
  }
  .part,
  .samples {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 12px;
    text-align: center;
  }
  .samples {
    padding-top: 8px;
    border-top: 1px solid var(--line);
  }
  .drawn {
    display: grid;
    justify-items: center;
    gap: 2px;
  }
</style>
