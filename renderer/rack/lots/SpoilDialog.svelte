<!-- Records spoiled parts, from an order or at the saw. It asks which lot or finished coil, if there are several. -->
<script lang="ts" module>
  export interface SpoilChoice {
    line: number;
    label: string;
    /** A short name for the message afterwards. */
    name?: string;
  }
</script>

<script lang="ts">
  import { untrack } from 'svelte';
  import { phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import WeightField from '../../ui/WeightField.svelte';
  import { lotInWords } from '../names.ts';
  import LotChoice from './LotChoice.svelte';

  const props: { parts: SpoilChoice[]; onclose: () => void } = $props();
  const { parts, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  let part = $state.raw(parts[0]);
  let count = $state<number | undefined>(1);
  let weight = $state<number>();
  let lot = $state<string>();
  let coil = $state<string>();

  const origins = app.query(() => app.call('lots.ofLine', { line: part.line }));
  const { lots, strips } = $derived(origins.data ?? { lots: [], strips: [] });
  const coilOptions = $derived([
    { value: undefined, label: t('Not known') },
    ...strips.map((strip) => ({
      value: strip.coils[0],
      label: [strip.coils.join(' + '), app.format.weight(strip.weight), lotInWords(app, strip)]
        .filter(Boolean)
        .join(' · '),
    })),
  ]);

  async function record(): Promise<void> {
    const { line, name } = part;
    const quantity = coil ? 1 : count!;
    app.toastUndoable(
      name
        ? phrase('{quantity} × {name} is needed again', { quantity, name })
        : phrase('{count, plural, one {# part is needed again} other {# parts are needed again}}', {
            count: quantity,
          }),
      await app.call('orders.spoil', { line, quantity, weight, ...(coil ? { coil } : { lot }) }),
    );
  }
</script>

<Dialog title={t('Record spoiled parts')} submitLabel={t('Record')} onsubmit={record} {onclose}>
  {#if parts.length > 1}
    <SelectField
      label={t('Part')}
      options={parts.map((value) => ({ value, label: value.label }))}
      bind:value={part}
      onchange={() => (lot = coil = undefined)}
    />
  {:else}
    <p><strong>{part.label}</strong></p>
  {/if}
  {#if strips.length > 1}
    <SelectField label={t('Which finished coil?')} options={coilOptions} bind:value={coil} />
  {/if}
  {#if !coil}
    <NumberField label={t('Quantity')} whole min={1} required bind:value={count} />
    <LotChoice {lots} hint={t('If it is not known, the lot that was cut last is assumed.')} bind:lot />
  {/if}
  {#if strips.length > 1}
    <WeightField
      label={t('Their weight')}
      hint={coil || lot
        ? t('If empty, the recorded weight is used.')
        : t('If empty, the average weight of the line’s strips is used.')}
      bind:value={weight}
    />
  {/if}
  <p class="muted">{t('They count as waste, and the next plan cuts them again.')}</p>
</Dialog>
