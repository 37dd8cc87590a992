<!-- A piece's defects, laid over the element that draws the piece. -->
<script lang="ts">
  import type { Defect, Dimensions } from '../../../solver/model/job.ts';

  interface Props {
    piece: Dimensions;
    defects?: readonly Partial<Defect>[];
    numbered?: boolean;
  }
  const { piece, defects = [], numbered }: Props = $props();

  const share = (size: number, whole = 1): string => `${Math.min(100, (100 * size) / whole)}%`;
</script>

{#each defects as { x, length, y = 0, width }, at (at)}
  {#if x !== undefined && length && (width || !piece.width)}
    <span
      style:left={share(x, piece.length)}
      style:top={share(y, piece.width)}
      style:width={share(length, piece.length)}
      style:height={share(width ?? 1, piece.width)}
    >
      {#if numbered}<b>{at + 1}</b>{/if}
    </span>
  {/if}
{/each}

<style>
  span {
    position: absolute;
    display: flex;
    align-items: center;
    justify-content: center;
    min-width: 3px;
    min-height: 3px;
    background: var(--bad);
    pointer-events: none;
  }
  b {
    padding: 0 3px;
    border-radius: 3px;
    background: var(--bad);
    color: var(--surface);
    font-size: 11px;
    line-height: 14px;
  }
</style>
