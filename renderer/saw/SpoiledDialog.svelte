<script lang="ts" module>
  import type { NamedPart } from '../../solver/describe/index.ts';
  import { phrase } from '../../solver/model/phrase.ts';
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
  import { untrack } from 'svelte';
  import { useApp } from '../app/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import WeightField from '../ui/WeightField.svelte';

  const { cutting, onclose }: { cutting: Cutting; onclose: () => void } = $props();
  const { t, call, toast } = useApp();
  const choices = untrack(() => partsCut(cutting));

  let chosen = $state.raw(choices[0]);
  let weight = $state<number>();
  let quantity = $state<number | undefined>(1);

  const labelOf = ({ mark, name, part }: NamedPart): string =>
    [mark, cutting.parts[part.id].assembly, name, cutting.format.dimensions(part), cutting.orderOf(part.id)]
      .filter(Boolean)
      .join(' · ');

  async function record(): Promise<void> {
    const operation = await call('orders.spoil', {
      line: cutting.parts[chosen.part.id].line,
      quantity: quantity!,
      weight,
    });
    toast(phrase('{quantity} × {name} is needed again', { quantity: quantity!, name: chosen.name }), {
      undo: () => call('undo', operation),
    });
  }
</script>

<Dialog title={t('A part is spoiled')} submitLabel={t('Record')} onsubmit={record} {onclose}>
  <p class="muted">{t('It counts as waste and is needed again: the next plan of its order will have it.')}</p>
  <SelectField
    label={t('Part')}
    options={choices.map((value) => ({ value, label: labelOf(value) }))}
    bind:value={chosen}
  />
  <NumberField label={t('How many')} min={1} whole required bind:value={quantity} />
  {#if cutting.finished?.length}
    <WeightField
      label={t('Weight')}
      hint={t('Left empty, they weigh the average of their line.')}
      bind:value={weight}
    />
  {/if}
</Dialog>
