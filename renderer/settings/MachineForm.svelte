<script lang="ts">
  import { untrack } from 'svelte';
  import type { Material, ShopMachine } from '../../electron/service/api.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { words } from '../app/words.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { binder, Draft } from './draft.svelte.ts';
  import { messages } from './messages.ts';
  import RecordForm from './RecordForm.svelte';
  import { firstCuts, rules as says } from './rule-messages.ts';
  import TrimFields from './TrimFields.svelte';

  const { opened, materials }: { opened: ShopMachine; materials: Material[] } = $props();
  const app = useApp();
  const { t } = app;

  const draft = new Draft(
    untrack(() => opened),
    (value) => app.call('machines.save', value),
  );
  const { id, name, kind, rules } = $derived(draft.value);
  const rule = binder(
    () => rules,
    (changes) => draft.change({ rules: { ...rules, ...changes } }),
  );
  const cut = $derived(materials.filter(({ machine }) => machine === id));
  const unit = $derived(cut[0]?.unit);
  const noLimit = $derived({ placeholder: t(says.noLimit), whole: true, min: 1 });
</script>

<RecordForm {name} refusal={draft.refusal} ondelete={() => app.call('machines.delete', { id })}>
  <div class="fields">
    <TextField label={t(words.name)} value={name} onchange={(text) => draft.change({ name: text })} />
    <SizeField {...says.kerf(t)} {unit} allowZero placeholder="0" {...rule('kerf')} />
  </div>
  <p class="muted">
    {t(
      cut.length > 0 ? messages.cuts(cut.map((material) => material.name).join(', ')) : messages.cutsNothing,
    )}
  </p>
</RecordForm>

<Section title={t(says.trim)} text={t(says.trimText)}>
  <div class="fields"><TrimFields {kind} {unit} {...rule('trim')} /></div>
</Section>

{#if kind === 'panel'}
  <Section title={t(says.panelCuts)}>
    <div class="fields">
      <SelectField
        {...says.stages(t)}
        options={[
          { value: 2, label: t(says.twoStages) },
          { value: 3, label: t(says.threeStages) },
        ]}
        {...rule('stages')}
        value={rules.stages ?? 3}
      />
      <SelectField
        label={t(says.firstCut)}
        options={choicesOf(firstCuts, t)}
        {...rule('firstCut')}
        value={rules.firstCut ?? 'any'}
      />
    </div>
    <Checkbox
      {...says.trimmingCut(t)}
      checked={!rules.exact}
      onchange={(allowed) => rule('exact').onchange(!allowed)}
    />
  </Section>
{/if}

<Section title={t(says.limits)}>
  <div class="fields">
    <NumberField {...says.maxOpenStacks(t)} {...noLimit} {...rule('maxOpenStacks')} />
    {#if kind !== 'panel'}<NumberField {...says.maxPieces(t)} {...noLimit} {...rule('maxPieces')} />{/if}
    <NumberField
      {...says.setupCost(t)}
      placeholder="0"
      suffix={app.settings.currency}
      {...rule('setupCost')}
    />
  </div>
</Section>
