<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import type { Goal, Horizon } from '../../solver/model/job.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { binder, type Draft } from './draft.svelte.ts';
  import { stackNames } from './names.ts';

  const goalNames = {
    cost: phrase('Least cost'),
    waste: phrase('Least waste'),
    value: phrase('Most value'),
  };

  const goalTexts = {
    cost: phrase('The cheapest stock that gives every part. Without prices, the least material.'),
    waste: phrase('The least material thrown away. A leftover that is kept is not waste.'),
    value: phrase('The most valuable parts that the stock can give. Order lines get a Value column.'),
  };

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

<Section title={t('What plans aim for')} text={t(goalTexts[type])}>
  {#snippet actions()}
    <Segmented
      label={t('What plans aim for')}
      value={type}
      options={choicesOf(goalNames, t)}
      onchange={(chosen) => draft.change({ objective: { type: chosen } })}
    />
  {/snippet}
  {#if type === 'cost'}
    <div class="fields">
      <NumberField
        label={t('Stock on hand may cost more by')}
        hint={t('Up to this limit, it is used before stock that must be bought.')}
        placeholder="0"
        percent
        max={1000}
        value={draft.value.onHandAllowance}
        onchange={(onHandAllowance) => draft.change({ onHandAllowance })}
      />
    </div>
  {:else if type === 'waste'}
    <div class="fields">
      <NumberField
        label={t('Waste beside a new leftover counts')}
        hint={t('Above 1, fewer leftovers are made.')}
        placeholder="1"
        suffix="×"
        {...goal('makeWeight')}
      />
      <NumberField
        label={t('Waste from a leftover counts')}
        hint={t('Below 1, the rack is used up sooner.')}
        placeholder="1"
        suffix="×"
        {...goal('useWeight')}
      />
    </div>
  {/if}
</Section>

<Section title={t('Stacks and looking ahead')}>
  <div class="fields">
    <SelectField
      label={t('A stack holds')}
      hint={t('The number of stacks is set for each machine.')}
      value={stackBy}
      options={[{ value: undefined, label: t('An assembly, or else a part') }, ...choicesOf(stackNames, t)]}
      onchange={(chosen) => draft.change({ stackBy: chosen })}
    />
    {#if draft.value.leftovers && type === 'cost'}
      {#if horizon?.carryCost === undefined}
        <NumberField
          label={t('Carrying a leftover costs')}
          hint={t('The cost of storing it and cutting it again, as a share of the price of a new piece.')}
          placeholder="0"
          percent
          max={1000}
          value={draft.value.carryShare}
          onchange={(carryShare = 0) => draft.change({ carryShare })}
        />
      {:else}
        <NumberField
          label={t('Carrying a leftover costs')}
          hint={t('The cost of storing it and cutting it again, as an amount of money.')}
          {...ahead('carryCost')}
        />
      {/if}
    {/if}
    <NumberField
      label={t('Parts may be cut early by')}
      hint={t('When a plan looks ahead.')}
      placeholder="0"
      suffix={t('periods', { context: 'unit' })}
      whole
      {...ahead('early')}
    />
    <NumberField
      label={t('Holding a part costs')}
      hint={t('A share of its material cost, for each period that it is cut early.')}
      placeholder="0"
      percent
      max={100}
      {...ahead('holdingCost')}
    />
  </div>
</Section>
