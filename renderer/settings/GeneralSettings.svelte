<script lang="ts">
  import type { Settings } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { unitNames } from '../app/words.ts';
  import Checkbox from '../ui/Checkbox.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { LANGUAGE_CHOICES } from './names.ts';

  const themes = {
    system: phrase('As the computer'),
    light: phrase('Light'),
    dark: phrase('Dark'),
  };

  const periodLengths = {
    day: phrase('Days'),
    week: phrase('Weeks'),
    month: phrase('Months'),
  };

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
      { value: '', label: t('No sign') },
      ...codes.map((code) => ({ value: code, label: `${code} · ${names.of(code)}` })),
    ];
  });
</script>

<Section title={t('Shop')}>
  <div class="fields">
    <TextField
      label={t('Shop name')}
      hint={t('Printed on every page.')}
      value={shopName}
      onchange={set('shopName')}
    />
    <SelectField label={t('Currency')} value={currency} options={currencies} onchange={set('currency')} />
    <SelectField
      label={t('Paper')}
      value={paper}
      options={[
        { value: 'A4', label: 'A4' },
        { value: 'Letter', label: t('Letter') },
      ]}
      onchange={set('paper')}
    />
  </div>
</Section>

<Section
  title={t('Units')}
  text={t('Any size can be typed with a unit of its own: 1450, 1.45 m or 4\' 9 1/2".')}
>
  <div class="fields">
    <SelectField
      label={t('New orders and materials')}
      value={unit}
      options={choicesOf(unitNames, t)}
      onchange={set('unit')}
    />
  </div>
  <Checkbox label={t('Show inches as feet and inches')} checked={feet} onchange={set('feet')} />
</Section>

<Section title={t('Planning', { context: 'heading' })}>
  <div class="fields">
    <SelectField
      label={t('Periods are')}
      hint={t('Due dates place orders in them.')}
      value={periodLength}
      options={choicesOf(periodLengths, t)}
      onchange={set('periodLength')}
    />
    <NumberField
      label={t('Longest search')}
      hint={t('For each material. It ends sooner once no plan can be better.')}
      suffix="s"
      value={planSeconds}
      onchange={set('planSeconds')}
      min={1}
      max={3600}
      required
    />
  </div>
</Section>

<Section title={t('Language and look')}>
  <div class="fields">
    <SelectField
      label="Language · Idioma"
      value={app.language}
      options={LANGUAGE_CHOICES}
      onchange={set('language')}
    />
    <SelectField label={t('Theme')} value={theme} options={choicesOf(themes, t)} onchange={set('theme')} />
  </div>
</Section>
