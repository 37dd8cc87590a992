<!-- The status of a line: its error, its progress, its size to cut, or its allowed weights. -->
<script lang="ts">
  import Link from '@lucide/svelte/icons/link';
  import type { Column, OrderLine, WeightUnit } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import type { Format } from '../app/format.ts';
  import Badge from '../ui/Badge.svelte';
  import MitreShape from './MitreShape.svelte';

  interface Props {
    line: OrderLine;
    /** The format of the line's material. */
    format: Format;
    /** Whether the order's cells are in another unit, so that this one must be named. */
    namesUnit: boolean;
    weightUnit: WeightUnit;
  }
  const { line, format, namesUnit, weightUnit }: Props = $props();
  const { t } = useApp();
  const { part, done, cut, released, delivered } = $derived(line);
  /** An empty cell may be about to be filled. */
  const fault = $derived(Object.entries(line.errors).find(([column]) => line.cells[column as Column])?.[1]);
  const EDGES = ['top', 'bottom', 'left', 'right'];
  const weight = (kilograms: number): string => format.weight(kilograms, weightUnit);

  const size = $derived.by(() => {
    if (!part) return '';
    if (namesUnit) return format.dimensions(part);
    return [part.length, part.width].flatMap((side) => (side ? format.size(side) : [])).join(' × ');
  });
  const progress = $derived.by(() => {
    if (!part || cut === 0) return undefined;
    if (part.window) return t('{weight} delivered', { weight: weight(delivered) });
    if (done < part.quantity) return t('{done} of {all} cut', { done, all: part.quantity });
    const overs = Math.min(cut, part.maxQuantity ?? 0) - part.quantity;
    return overs > 0
      ? t('Cut, {overs, plural, one {# over} other {# overs}}', { overs })
      : t('Cut', { context: 'state of a part' });
  });
  const note = $derived.by(() => {
    if (part?.window)
      return t('{least} to {most}', {
        least: weight(part.window[0]).replace(/\s\D+$/, ''),
        most: weight(part.window[1]),
      });
    if (part?.finished) return t('cut {size}', { size });
    if (part?.meanLength) return t('{size} overall', { size });
    return namesUnit ? size : '';
  });
</script>

{#if fault}
  <span class="clip small fault" title={t(fault)}>{t(fault)}</span>
{:else if part}
  {#if part.set}
    <span class="set" title={t('Matched set {name}', { name: part.set.name })}><Link /></span>
  {:else if part.banding}
    <i
      style={EDGES.map((edge, at) => (part.banding?.[at] === null ? '' : `border-${edge}: 2.5px solid`)).join(
        ';',
      )}
    ></i>
  {:else if part.meanLength}
    <MitreShape angles={part.angles ?? part.sideAngles!} />
  {/if}
  {#if part.hold && done < part.quantity}
    <Badge tone="warn">{t('On hold')}</Badge>
  {:else if progress}
    <span title={note}><Badge tone={done < part.quantity ? 'accent' : 'good'}>{progress}</Badge></span>
  {:else if released > 0}
    <span title={note}><Badge tone="accent">{t('Released')}</Badge></span>
  {:else}
    <span class="clip muted small" title={note}>{note}</span>
  {/if}
{/if}

<style>
  .fault {
    color: var(--bad);
  }
  .set {
    display: flex;
    flex: none;
    justify-content: center;
    width: 20px;
    color: var(--accent);
  }
  i {
    flex: none;
    width: 20px;
    height: 13px;
    border: 1px solid var(--line-strong);
    color: var(--accent);
  }
</style>
