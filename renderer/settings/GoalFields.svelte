<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import type { Goal, Horizon } from '../../solver/model/job.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { binder, type Draft } from './draft.svelte.ts';
  import { goalNames, goalTexts, rules, stackNames } from './rule-messages.ts';

  const { draft }: { draft: Draft<Material> } = $props();
  const { t } = useApp();

  const { objective, horizon, stackBy } = $derived(draft.value);
  const type = $derived(objective?.type ?? 'cost');
  const goal = binder(
    (): Goal => objective ?? {},
    (changes) => draft.change({ objective: { ...objective, ...changes } }),
  );
  const ahead = binder(
    (): Horizon => horizon ?? {},
    (changes) => draft.change({ horizon: { ...horizon, ...changes } }),
  );
</script>

<Section title={t(rules.goal)} text={t(goalTexts[type])}>
  {#snippet actions()}
    <Segmented
      label={t(rules.goal)}
      value={type}
      options={choicesOf(goalNames, t)}
      onchange={(chosen) => draft.change({ objective: { type: chosen } })}
    />
  {/snippet}
  {#if type === 'waste'}
    <div class="fields">
      <NumberField {...rules.makeWeight(t)} placeholder="1" suffix="×" {...goal('makeWeight')} />
      <NumberField {...rules.useWeight(t)} placeholder="1" suffix="×" {...goal('useWeight')} />
    </div>
  {/if}
</Section>

<Section title={t(rules.atTheSaw)}>
  <div class="fields">
    <SelectField
      {...rules.stackBy(t)}
      value={stackBy ?? 'part'}
      options={choicesOf(stackNames, t)}
      onchange={(chosen) => draft.change({ stackBy: chosen })}
    />
    <NumberField {...rules.early(t)} placeholder="0" suffix={t(rules.periods)} whole {...ahead('early')} />
    <NumberField {...rules.holdingCost(t)} placeholder="0" percent max={100} {...ahead('holdingCost')} />
  </div>
</Section>
