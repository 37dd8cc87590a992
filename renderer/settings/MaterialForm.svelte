<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import type { Material, ShopMachine } from '../../electron/service/api.ts';
  import { choicesOf, recordChoices } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { unitNames, words } from '../app/words.ts';
  import { stockMessages } from '../rack/stock-messages.ts';
  import StockSizeDialog from '../rack/StockSizeDialog.svelte';
  import StockTable from '../rack/StockTable.svelte';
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
  import { messages } from './messages.ts';
  import RecordForm from './RecordForm.svelte';
  import { rules } from './rule-messages.ts';

  const { opened, machines }: { opened: Material; machines: ShopMachine[] } = $props();
  const app = useApp();
  const { t } = app;

  const draft = new Draft(
    untrack(() => opened),
    (value) => app.call('materials.save', value),
  );
  const field = binder(() => draft.value, draft.change);
  const { id, name, kind, unit, grain } = $derived(draft.value);
  const stock = app.query(() => app.call('stock.list', { material: id }));
  const suited = $derived(machines.filter((machine) => machine.kind === kind));
  let addingSize = $state(false);
</script>

<RecordForm {name} refusal={draft.refusal} ondelete={() => app.call('materials.delete', { id })}>
  <div class="fields">
    <TextField label={t(words.name)} {...field('name')} />
    <SelectField
      label={t(messages.machine)}
      options={recordChoices(suited, t(messages.noMachine))}
      {...field('machine')}
    />
    <SelectField label={t(words.unit)} options={choicesOf(unitNames, t)} {...field('unit')} />
    {#if kind !== 'bar'}<SizeField label={t(rules.thickness)} {unit} {...field('thickness')} />{/if}
    {#if kind === 'panel'}<SizeField {...rules.band(t)} {unit} allowZero {...field('bandThickness')} />{/if}
  </div>
  {#if kind === 'panel'}
    <Checkbox {...rules.grain(t)} checked={grain} onchange={field('grain').onchange} />
  {/if}
</RecordForm>

<Section
  title={t(messages.stockSizes)}
  text={stock.data?.length === 0 ? t(stockMessages.noSizes) : undefined}
>
  {#snippet actions()}
    <Button icon={Plus} onclick={() => (addingSize = true)}>{t(stockMessages.addSize)}</Button>
  {/snippet}
  {#if stock.data?.length}<StockTable materials={[draft.value]} stock={stock.data} />{/if}
</Section>
{#if kind === 'coil'}<CoilClasses {draft} />{/if}
<LeftoverFields {draft} />
<GoalFields {draft} />

{#if addingSize}<StockSizeDialog materials={[draft.value]} onclose={() => (addingSize = false)} />{/if}
