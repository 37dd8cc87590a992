<!-- A part's colour and mark, as on the drawings. -->
<script lang="ts">
  import type { NamedPart } from '../../../solver/describe/index.ts';
  import { INK, partColour } from '../../diagrams/colour.ts';

  const { of }: { of: Pick<NamedPart, 'partIndex' | 'mark'> } = $props();
</script>

<span style:background={partColour(of.partIndex)} style:color={INK}>{of.mark}</span>

<style>
  span {
    display: inline-block;
    flex: none;
    min-width: 1.7em;
    padding: 0 0.25em;
    border-radius: 0.3em;
    font-size: 0.82em;
    font-weight: 600;
    line-height: 1.6;
    text-align: center;
  }
</style>
