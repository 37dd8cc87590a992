<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { Material, ShopMachine } from '../../electron/service/api.ts';
  import { choicesOf, recordChoices } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { unitNames } from '../app/words.ts';
  import StockSizeDialog from '../rack/new-stock/StockSizeDialog.svelte';
  import StockTable from '../rack/new-stock/StockTable.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import CoilClasses from './CoilClasses.svelte';
  import { binder, Draft } from './draft.svelte.ts';
  import GoalFields from './GoalFields.svelte';
  import LeftoverFields from './LeftoverFields.svelte';
  import More from './More.svelte';
  import RecordForm from './RecordForm.svelte';
  import SectionFields from './SectionFields.svelte';
  import WeightFields from './WeightFields.svelte';

  const { opened, machines }: { opened: Material; machines: ShopMachine[] } = $props();
  const app = useApp();
  const { t } = app;

  const draft = new Draft(
    untrack(() => opened),
    (value, base) => app.call('materials.save', { ...value, base: { ...base } }),
  );
  const field = binder(() => draft.value, draft.change);
  const { id, name, kind, unit, grain, band } = $derived(draft.value);
  const bands = app.query(() => (kind === 'panel' ? app.call('bands.list') : undefined));
  const stock = app.query(() => app.call('stock.list', { material: id }));
  const suited = $derived(machines.filter((machine) => machine.kind === kind));
  let addingSize = $state(false);
</script>

<RecordForm {name} refusal={draft.refusal} ondelete={() => app.call('materials.delete', { id })}>
  <div class="fields">
    <TextField label={t('Name')} {...field('name')} />
    <SelectField
      label={t('Machine')}
      options={recordChoices(suited, t('None: no kerf or trim'))}
      {...field('machine')}
    />
    <SelectField label={t('Unit')} options={choicesOf(unitNames, t)} {...field('unit')} />
    {#if kind !== 'bar'}<SizeField label={t('Thickness')} {unit} {...field('thickness')} />{/if}
    {#if kind !== 'coil'}
      <SizeField
        label={t('Oversize')}
        hint={t('Added to the size to cut, for parts that are trimmed or planed later.')}
        {unit}
        allowZero
        {...field('oversize')}
      />
    {/if}
    {#if kind === 'panel' && bands.data?.length}
      <SelectField
        label={t('Usual edge band')}
        hint={t('What an x on an edge stands for.')}
        options={recordChoices(bands.data, t('Only a thickness'))}
        {...field('band')}
      />
    {/if}
    {#if kind === 'panel' && band === undefined}
      <SizeField
        label={t('Usual band thickness')}
        hint={t('Taken off a part’s size at each banded edge.')}
        {unit}
        allowZero
        {...field('bandThickness')}
      />
    {/if}
  </div>
  {#if kind === 'panel'}
    <Checkbox
      label={t('It has a grain')}
      hint={t('The grain runs along the length, and a part turns only if its line says so.')}
      checked={grain}
      onchange={field('grain').onchange}
    />
  {/if}
  {#if kind === 'coil'}
    <WeightFields {draft} />
  {:else}
    <More
      label={kind === 'bar' ? t('Section, grade and weight') : t('Grade and weight')}
      values={[opened.section, opened.grade, opened.kgPerMetre, opened.kgPerSquareMetre, opened.density]}
    >
      {#if kind === 'bar'}<SectionFields {draft} />{/if}
      <WeightFields {draft} />
    </More>
  {/if}
</RecordForm>

<Section
  title={t('Stock sizes')}
  text={stock.data?.length === 0
    ? t('Add the sizes that you buy, so that plans have something to cut.')
    : undefined}
>
  {#snippet actions()}
    <Button icon={Plus} onclick={() => (addingSize = true)}>{t('Add a size')}</Button>
  {/snippet}
  {#if stock.data?.length}<StockTable materials={[draft.value]} stock={stock.data} />{/if}
</Section>
{#if kind === 'coil'}<CoilClasses {draft} />{/if}
<LeftoverFields {draft} />
<GoalFields {draft} />

{#if addingSize}<StockSizeDialog materials={[draft.value]} onclose={() => (addingSize = false)} />{/if}
