<script lang="ts">
  import { untrack } from 'svelte';
  import type { Material, ShopMachine } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { binder, Draft } from './draft.svelte.ts';
  import MachineHours from './MachineHours.svelte';
  import MachineRates from './MachineRates.svelte';
  import More from './More.svelte';
  import RecordForm from './RecordForm.svelte';
  import SlitterFields from './SlitterFields.svelte';
  import TrimFields from './TrimFields.svelte';

  const firstCuts = {
    any: phrase('Either way'),
    length: phrase('Along the length'),
    width: phrase('Along the width'),
  };

  const { opened, materials }: { opened: ShopMachine; materials: Material[] } = $props();
  const app = useApp();
  const { t } = app;

  const draft = new Draft(
    untrack(() => opened),
    (value, base) => app.call('machines.save', { ...value, base: { ...base } }),
  );
  const { id, name, kind, rules } = $derived(draft.value);
  const rule = binder(
    () => rules,
    (changes) => draft.change({ rules: { ...rules, ...changes } }),
  );
  const own = binder(() => draft.value, draft.change);
  const cut = $derived(materials.filter(({ machine }) => machine === id));
  const unit = $derived(cut[0]?.unit);
  const noLimit = $derived({ placeholder: t('no limit'), whole: true, min: 1 });
</script>

<RecordForm {name} refusal={draft.refusal} ondelete={() => app.call('machines.delete', { id })}>
  <div class="fields">
    <TextField label={t('Name')} value={name} onchange={(text) => draft.change({ name: text })} />
    <SizeField
      label={t('Kerf')}
      hint={t('The width of material that one cut removes.')}
      {unit}
      allowZero
      placeholder="0"
      {...rule('kerf')}
    />
  </div>
  {#if kind === 'bar'}<Checkbox
      label={t('Double-mitre saw')}
      hint={t(
        'It has two heads, and cuts both ends of a piece at once. Cut sheets list lengths and angles for it.',
      )}
      checked={draft.value.doubleMitre}
      onchange={own('doubleMitre').onchange}
    />{/if}
  <p class="muted">
    {cut.length > 0
      ? t('Cuts {materials}.', { materials: cut.map((material) => material.name).join(', ') })
      : t('It cuts nothing yet: choose it under Materials.')}
  </p>
</RecordForm>

<Section
  title={t('Trim')}
  text={kind === 'coil'
    ? t('Lost at each edge of a master coil, its own cut included.')
    : t('Lost at each edge of new stock, its own cut included. Leftovers are not trimmed again.')}
>
  <div class="fields"><TrimFields {kind} {unit} {...rule('trim')} /></div>
  {#if kind === 'coil'}<Checkbox
      label={t('Remainder coils are trimmed again')}
      checked={draft.value.retrim}
      onchange={own('retrim').onchange}
    />{/if}
</Section>

{#if kind === 'panel'}
  <Section title={t('Cuts')}>
    <div class="fields">
      <SelectField
        label={t('Stages')}
        hint={t('Each stage cuts across the one before.')}
        options={[
          { value: 2, label: t('2: strips, then parts') },
          { value: 3, label: t('3: strips, blocks, parts') },
        ]}
        {...rule('stages')}
        value={rules.stages ?? 3}
      />
      <SelectField
        label={t('First cuts run')}
        options={choicesOf(firstCuts, t)}
        {...rule('firstCut')}
        value={rules.firstCut ?? 'any'}
      />
    </div>
    <Checkbox
      label={t('Allow a last trimming cut')}
      hint={t('A part may then be narrower than its strip, which saves material.')}
      checked={!rules.exact}
      onchange={(allowed) => rule('exact').onchange(!allowed)}
    />
  </Section>
  <Section title={t('Edge banding')}>
    <div class="fields">
      <SizeField
        label={t('Milled off first')}
        hint={t('Added to the size to cut at each banded edge.')}
        placeholder="0"
        {unit}
        allowZero
        {...own('milling')}
      />
      <SizeField
        label={t('Overhang')}
        hint={t('The extra length of band that each edge needs.')}
        placeholder="0"
        {unit}
        allowZero
        {...own('overhang')}
      />
    </div>
  </Section>
{:else if kind === 'coil'}
  <SlitterFields {draft} />
{/if}

<Section title={t('Limits and set-up')}>
  <div class="fields">
    <NumberField
      label={t('Room for stacks')}
      hint={t('The number of pallets beside the machine. No plan has more open stacks.')}
      {...noLimit}
      {...rule('maxOpenStacks')}
    />
    {#if kind !== 'panel'}<NumberField
        label={t('Most pieces at once')}
        hint={t('From one bar or coil, its leftover included: the knife limit.')}
        {...noLimit}
        {...rule('maxPieces')}
      />{/if}
    <NumberField
      label={t('Cost of a set-up')}
      hint={t('Counted for each pattern. A higher cost gives fewer patterns.')}
      placeholder="0"
      suffix={app.settings.currency}
      {...rule('setupCost')}
    />
  </div>
  {#if kind !== 'coil'}
    <More
      label={kind === 'panel' ? t('Sawing in books') : t('Sawing in bundles')}
      values={[rules.book, rules.cycleCost]}
    >
      <div class="fields">
        <NumberField
          label={kind === 'panel' ? t('Sheets in a book') : t('Bars in a bundle')}
          hint={t('The most that are sawn together.')}
          placeholder="1"
          whole
          min={1}
          max={1000}
          {...rule('book')}
        />
        <NumberField
          label={t('Cost of a cycle')}
          hint={t('Counted each time that the saw is loaded. A higher cost gives fuller loads.')}
          placeholder="0"
          suffix={app.settings.currency}
          {...rule('cycleCost')}
        />
      </div>
    </More>
  {/if}
</Section>

<Section
  title={t('Working time')}
  text={t('The Today screen schedules the work with these hours and rates.')}
>
  <MachineHours {draft} />
  <MachineRates {draft} />
</Section>
