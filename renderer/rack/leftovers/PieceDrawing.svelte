<!-- A leftover to scale, inside the faint outline of a new piece. -->
<script lang="ts">
  import type { RackLeftover } from '../../../electron/service/api.ts';
  import type { Dimensions } from '../../../solver/model/job.ts';
  import DefectMarks from '../defects/DefectMarks.svelte';

  interface Props {
    piece: RackLeftover;
    outline: Required<Dimensions>;
    /** The room to draw in, in pixels. */
    width: number;
    height: number;
  }
  const { piece, outline, width, height }: Props = $props();

  const [whole, own] = $derived.by(() => {
    const scale = Math.min(width / outline.length, height / outline.width);
    return [outline, piece].map(({ length = 0, width: across = 0 }) => {
      if (piece.kind === 'panel') return [length * scale, across * scale];
      if (piece.kind === 'bar') return [(length / outline.length) * width, Math.min(height / 3, 20)];
      return [(across / outline.width) * width, Math.min(height * 0.66, 56)];
    });
  });
</script>

<div class={['whole', piece.kind]} aria-hidden="true" style:width="{whole[0]}px" style:height="{whole[1]}px">
  <div style:width="{own[0]}px" style:height="{own[1]}px">
    <DefectMarks {piece} defects={piece.defects} />
  </div>
</div>

<style>
  .whole {
    background: var(--hover);
  }
  .whole div {
    position: relative;
    border: 1px solid var(--good);
    background: color-mix(in srgb, var(--good) 24%, var(--surface));
  }
  .coil,
  .coil div {
    border-radius: 3px / 40%;
  }
</style>
