<script lang="ts">
  import type { Settings } from '../../electron/service/api.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { unitNames } from '../app/words.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { LANGUAGE_CHOICES, messages, periodLengths, themes } from './messages.ts';

  const app = useApp();
  const { t } = app;
  const { shopName, unit, feet, currency, theme, paper, periodLength, planSeconds } = $derived(app.settings);

  const set =
    <Key extends keyof Settings>(key: Key) =>
    (value: Settings[Key] | undefined): Promise<unknown> =>
      app.attempt(() => app.call('settings.update', { [key]: value }));

  const currencies = $derived.by(() => {
    const names = new Intl.DisplayNames(app.language, { type: 'currency' });
    const codes = Intl.supportedValuesOf('currency');
    return [
      { value: '', label: t(messages.noCurrency) },
      ...codes.map((code) => ({ value: code, label: `${code} · ${names.of(code)}` })),
    ];
  });
</script>

<Section title={t(messages.shop)}>
  <div class="fields">
    <TextField
      label={t(messages.shopName)}
      hint={t(messages.shopNameHint)}
      value={shopName}
      onchange={set('shopName')}
    />
    <SelectField
      label={t(messages.currency)}
      value={currency}
      options={currencies}
      onchange={set('currency')}
    />
    <SelectField
      label={t(messages.paper)}
      value={paper}
      options={[
        { value: 'A4', label: 'A4' },
        { value: 'Letter', label: t(messages.letter) },
      ]}
      onchange={set('paper')}
    />
  </div>
</Section>

<Section title={t(messages.units)} text={t(messages.unitsText)}>
  <div class="fields">
    <SelectField
      label={t(messages.defaultUnit)}
      value={unit}
      options={choicesOf(unitNames, t)}
      onchange={set('unit')}
    />
  </div>
  <Checkbox label={t(messages.feet)} checked={feet} onchange={set('feet')} />
</Section>

<Section title={t(messages.planning)}>
  <div class="fields">
    <SelectField
      label={t(messages.periodLength)}
      hint={t(messages.periodLengthHint)}
      value={periodLength}
      options={choicesOf(periodLengths, t)}
      onchange={set('periodLength')}
    />
    <NumberField
      label={t(messages.seconds)}
      hint={t(messages.secondsHint)}
      suffix="s"
      value={planSeconds}
      onchange={set('planSeconds')}
      min={1}
      max={3600}
      required
    />
  </div>
</Section>

<Section title={t(messages.look)}>
  <div class="fields">
    <SelectField
      label="Language · Idioma"
      value={app.language}
      options={LANGUAGE_CHOICES}
      onchange={set('language')}
    />
    <SelectField
      label={t(messages.theme)}
      value={theme}
      options={choicesOf(themes, t)}
      onchange={set('theme')}
    />
  </div>
</Section>
