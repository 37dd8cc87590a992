<script lang="ts">
  import type { Kind, Trim } from '../../solver/model/job.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import type { Unit } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import SizeField from '../ui/SizeField.svelte';

  const trimNames: Record<Kind, Phrase[]> = {
    bar: [phrase('At the start'), phrase('At the end, in the clamp')],
    coil: [phrase('First edge'), phrase('Second edge')],
    panel: [
      phrase('Start of the length'),
      phrase('End of the length'),
      phrase('Start of the width'),
      phrase('End of the width'),
    ],
  };

  interface Props {
    kind: Kind;
    unit?: Unit;
    value: Trim | undefined;
    onchange: (trim: Trim) => void;
  }
  const { kind, unit, value = 0, onchange }: Props = $props();
  const { t } = useApp();
  const edges = $derived(
    trimNames[kind].map((_, at) => (typeof value === 'number' ? value : (value[at] ?? 0))),
  );
</script>

{#each trimNames[kind] as name, at (at)}
  <SizeField
    label={t(name)}
    {unit}
    allowZero
    value={edges[at]}
    onchange={(size = 0) => onchange(edges.with(at, size) as Trim)}
  />
{/each}
