<!-- All that a first plan needs, in one step: a material, the size it is bought in, and a machine to cut it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Material } from '../../electron/service/api.ts';
  import type { Dimensions, Kind } from '../../solver/model/job.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { choicesOf, recordChoices } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { kindNames, unitNames } from '../app/words.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import DimensionFields from '../ui/DimensionFields.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { machineNames } from './names.ts';

  const nameExamples: Record<Kind, Phrase> = {
    bar: phrase('Tube 40×40×2'),
    panel: phrase('White MDF 18'),
    coil: phrase('Steel 1008'),
  };

  interface Props {
    name?: string;
    /** A material that has only its name and kind so far, as after an import. */
    existing?: Material;
    oncreated?: (material: Material) => unknown;
    onclose: () => void;
  }
  const props: Props = $props();
  const { existing, name: given = existing?.name ?? '', oncreated, onclose } = untrack(() => ({ ...props }));
  const app = useApp();
  const { t } = app;

  let name = $state(given);
  let kind = $state<Kind>(existing?.kind ?? 'bar');
  let unit = $state(existing?.unit ?? app.settings.unit);
  let size = $state.raw<Dimensions>({});
  let cost = $state<number>();
  let weight = $state<number>();
  let grain = $state(existing?.grain ?? false);
  let bandThickness = $state(existing?.bandThickness);
  const defaults = app.query(() => app.call('materials.usual', { kind, unit }));
  let kerf: number | undefined = $derived(defaults.data?.machine.kerf);
  let trim = $state<number>();
  let smallest = $derived((existing?.leftovers ?? defaults.data?.leftovers)?.min);

  const machines = app.query(() => app.call('machines.list'));
  const suited = $derived(machines.data?.filter((machine) => machine.kind === kind) ?? []);
  let machine: number | undefined = $derived(existing?.machine ?? suited[0]?.id);
  /** Saved before a later step was refused, so a second try must not add it again. */
  let id = existing?.id;

  async function create(): Promise<void> {
    const saw =
      suited.length > 0
        ? machine
        : (await app.call('machines.save', { name: t(machineNames[kind]), kind, rules: { kerf, trim } })).id;
    const leftovers =
      smallest === undefined
        ? undefined
        : { ...(existing?.leftovers ?? defaults.data?.leftovers), min: smallest };
    const ofKind =
      kind === 'panel' ? { grain, bandThickness } : { bore: existing?.bore ?? defaults.data?.bore };
    const material = await app.call('materials.save', {
      ...existing,
      id,
      name,
      kind,
      unit,
      machine: saw,
      leftovers,
      carryShare: existing?.carryShare ?? defaults.data?.carryShare,
      ...ofKind,
      whole: true,
    });
    id = material.id;
    await app.call('stock.save', { material: id, ...size, cost, weight, buyable: true });
    await oncreated?.(material);
  }
</script>

<Dialog
  title={existing ? t('Set up {material}', { material: given }) : t('Add a material')}
  submitLabel={existing ? undefined : t('Add')}
  onsubmit={create}
  {onclose}
>
  {#if !existing}
    <div class="fields">
      <TextField label={t('Name')} placeholder={t(nameExamples[kind])} required bind:value={name} />
      <SelectField label={t('Unit')} options={choicesOf(unitNames, t)} bind:value={unit} />
    </div>
    <Segmented
      label={t('Kind')}
      options={choicesOf(kindNames, t)}
      bind:value={kind}
      onchange={() => ([size, weight] = [{}, undefined])}
    />
  {/if}
  <h3>{t('One new piece')}</h3>
  <div class="fields">
    <DimensionFields {kind} {unit} bind:value={size} />
    {#if kind === 'coil'}<NumberField
        label={t('Weight of one coil')}
        suffix="kg"
        min={0.1}
        bind:value={weight}
      />{/if}
    <NumberField
      label={t('Price of one')}
      placeholder={t('optional')}
      suffix={app.settings.currency}
      bind:value={cost}
    />
  </div>
  {#if kind === 'panel'}<Checkbox
      label={t('It has a grain')}
      hint={t('The grain runs along the length, and a part turns only if its line says so.')}
      bind:checked={grain}
    />{/if}
  <h3>{t('Cutting')}</h3>
  <div class="fields">
    {#if suited.length > 0}
      <SelectField label={t('Machine')} options={recordChoices(suited)} bind:value={machine} />
    {:else}
      <SizeField
        label={t('Kerf')}
        hint={t('The width of material that one cut removes.')}
        {unit}
        allowZero
        bind:value={kerf}
      />
      <SizeField
        label={t('Trim')}
        hint={t('Lost at each edge of new stock.')}
        placeholder="0"
        {unit}
        allowZero
        bind:value={trim}
      />
    {/if}
    <SizeField
      label={t('Smallest leftover')}
      hint={t('Anything smaller is waste.')}
      {unit}
      placeholder={t('keep none')}
      bind:value={smallest}
    />
    {#if kind === 'panel'}<SizeField
        label={t('Usual edge band')}
        hint={t('Taken off a part’s size at each banded edge.')}
        {unit}
        allowZero
        bind:value={bandThickness}
      />{/if}
  </div>
</Dialog>
