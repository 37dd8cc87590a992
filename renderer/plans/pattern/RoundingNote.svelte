<!-- Says what the mark before a size means, if any of `sizes` has it. -->
<script lang="ts">
  import { useApp } from '../../app/context.ts';
  import type { Format } from '../../app/format.ts';
  import { roundingNote } from '../../print/rounding-note.ts';

  const { format, sizes }: { format: Format; sizes: readonly (number | undefined)[] } = $props();
  const { t } = useApp();
</script>

{#if [...new Set(sizes)].some((size) => size && format.isRounded(size))}
  <p class="muted small">{t(roundingNote([format]))}</p>
{/if}

<style>
  p {
    padding: 4px 0;
  }
</style>
