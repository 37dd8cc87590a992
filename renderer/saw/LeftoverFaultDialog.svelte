<!-- Corrects the rack when a leftover is smaller than it is on record, or cannot be found. -->
<script lang="ts" module>
  import type { Dimensions } from '../../solver/model/job.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { convertSize } from '../../solver/model/size-text.ts';
  import type { Cutting } from '../plans/cutting.ts';

  /** With its id on the rack, and its size in millimetres. */
  type Leftover = Dimensions & { id: string };

  /** The leftovers that the plan has made, the newest first, and those that it has yet to cut. */
  export function leftoversInUse({ job, made, layouts, cut, stockFacts }: Cutting): Leftover[] {
    const inMillimetres = (size?: number): number | undefined =>
      size && convertSize(size, job.unit ?? 'mm', 'mm');
    const fresh = made.filter(({ onRack }) => onRack).reverse();
    return [
      ...fresh,
      ...layouts.flatMap(({ stock }, at) => {
        const id = stockFacts(stock).name;
        return id && !cut[at]
          ? [{ id, length: inMillimetres(stock.length), width: inMillimetres(stock.width) }]
          : [];
      }),
    ];
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { useApp } from '../app/context.ts';
  import Doubts from '../rack/Doubts.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';

  const { cutting, onclose }: { cutting: Cutting; onclose: () => void } = $props();
  const { t, call, toast, formatStored } = useApp();
  const choices = untrack(() => leftoversInUse(cutting));
  const unit = $derived(cutting.material.unit);

  let chosen = $state.raw(choices[0]);
  let fault = $state<'short' | 'missing'>('short');
  let length = $derived(chosen.length);
  let width = $derived(chosen.width);
  let doubts: Doubts;

  async function record(): Promise<false | void> {
    const { id } = chosen;
    const pieces = [{ id, material: cutting.material.id, length, width }];
    if (fault === 'short' && !(await doubts.accepted(await call('rack.doubts', { pieces })))) return false;
    const { operation } = await (fault === 'missing'
      ? call('rack.missing', { ids: [id] })
      : call('rack.update', { id, length, width }));
    if (operation === undefined) return;
    toast(
      fault === 'missing'
        ? phrase('{id} is recorded as missing', { id })
        : phrase('{id} has its real size now', { id }),
      {
        undo: () => call('undo', { operation }),
      },
    );
  }
</script>

<Dialog title={t('A leftover is short or missing')} submitLabel={t('Record')} onsubmit={record} {onclose}>
  <SelectField
    label={t('Leftover')}
    options={choices.map((value) => ({
      value,
      label: `${value.id} · ${formatStored(unit).dimensions(value)}`,
    }))}
    bind:value={chosen}
  />
  <div class="row">
    <Segmented
      label={t('What is wrong')}
      options={[
        { value: 'short', label: t('It is smaller') },
        { value: 'missing', label: t('It is missing') },
      ]}
      bind:value={fault}
    />
  </div>
  {#if fault === 'short'}
    <div class="fields">
      {#if chosen.length}<SizeField label={t('Real length')} {unit} required bind:value={length} />{/if}
      {#if chosen.width}<SizeField label={t('Real width')} {unit} required bind:value={width} />{/if}
    </div>
  {/if}
</Dialog>
<Doubts bind:this={doubts} />
