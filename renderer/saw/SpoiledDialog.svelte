<script lang="ts" module>
  import type { NamedPart } from '../../solver/describe/index.ts';
  import type { Cutting } from '../plans/cutting.ts';

  /** The parts of order lines that have been cut, the latest pattern's first. */
  export function partsCut({ layouts, cut, parts }: Cutting): NamedPart[] {
    const named = layouts.flatMap((layout, at) => (cut[at] > 0 ? layout.parts : [])).reverse();
    return [...new Map(named.map((entry) => [entry.part.id, entry])).values()].filter(
      ({ part }) => parts[part.id],
    );
  }
</script>

<script lang="ts">
  import SpoilDialog from '../rack/lots/SpoilDialog.svelte';

  const { cutting, onclose }: { cutting: Cutting; onclose: () => void } = $props();

  const labelOf = ({ mark, name, part }: NamedPart): string =>
    [mark, cutting.parts[part.id].assembly, name, cutting.format.dimensions(part), cutting.orderOf(part.id)]
      .filter(Boolean)
      .join(' · ');
</script>

<SpoilDialog
  parts={partsCut(cutting).map((each) => ({
    line: cutting.parts[each.part.id].line,
    label: labelOf(each),
    name: each.name,
  }))}
  {onclose}
/>
