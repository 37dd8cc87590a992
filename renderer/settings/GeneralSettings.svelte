<script lang="ts">
  import type { Material, Settings } from '../../electron/service/api.ts';
  import { numeral, phrase } from '../../solver/model/phrase.ts';
  import { unitWeight } from '../../solver/model/profile.ts';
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

  const weightUnits = { kg: phrase('Kilograms'), t: phrase('Tonnes'), lb: phrase('Pounds') };

  const app = useApp();
  const { t } = app;
  const { shopName, unit, feet, currency, theme, paper, periodLength, planSeconds } = $derived(app.settings);

  const { metricStep, inchStep, squareAngle, weightUnit, weightUnder, weightOver } = $derived(app.settings);

  const set =
    <Key extends keyof Settings>(key: Key) =>
    (value: Settings[Key] | undefined): Promise<unknown> =>
      app.attempt(() => app.call('settings.update', { [key]: value }));

  const materials = app.query(() => app.call('materials.list'));
  const has = (test: (material: Material) => unknown): boolean => materials.data?.some(test) ?? false;
  const units = $derived([unit, ...(materials.data ?? []).map((material) => material.unit)]);

  /** The current step is always a choice, even if it was set through the service. */
  const stepChoices = (
    steps: number[],
    current: number,
    label: (step: number) => string,
  ): { value: number; label: string }[] =>
    [...new Set([...steps, current])].map((value) => ({ value, label: label(value) }));
  const inches = (step: number): string =>
    t('{size} in', { size: Number.isInteger(Math.log2(step)) ? `1/${1 / step}` : numeral(step) });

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
    <TextField
      label={t('Address')}
      hint={t('Printed on quotes.')}
      value={app.settings.shopAddress ?? ''}
      onchange={set('shopAddress')}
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
    {#if units.some((each) => each !== 'in')}
      <SelectField
        label={t('Show metric sizes to')}
        hint={t('≈ marks a rounded size. Plans use the exact one.')}
        value={metricStep}
        options={stepChoices([1, 0.5, 0.1, 0.01], metricStep, (step) => `${t(numeral(step))} mm`)}
        onchange={set('metricStep')}
      />
    {/if}
    {#if units.includes('in')}
      <SelectField
        label={t('Show inches to')}
        hint={t('≈ marks a rounded size. Plans use the exact one.')}
        value={inchStep}
        options={stepChoices([1 / 8, 1 / 16, 1 / 32, 1 / 64, 0.01, 0.001], inchStep, inches)}
        onchange={set('inchStep')}
      />
    {/if}
    {#if has((material) => material.kind === 'coil' || unitWeight(material))}
      <SelectField
        label={t('Weights')}
        value={weightUnit}
        options={choicesOf(weightUnits, t)}
        onchange={set('weightUnit')}
      />
    {/if}
    {#if has(({ section }) => section)}
      <SelectField
        label={t('A square end is')}
        hint={t('This applies to new orders only.')}
        value={squareAngle}
        options={[
          { value: 0, label: '0°' },
          { value: 90, label: '90°' },
        ] as const}
        onchange={set('squareAngle')}
      />
    {/if}
  </div>
  <Checkbox label={t('Show inches as feet and inches')} checked={feet} onchange={set('feet')} />
</Section>

{#if has(({ kind }) => kind === 'coil')}
  <Section title={t('Orders by weight')} text={t('A line may give tolerances of its own.')}>
    <div class="fields">
      <NumberField
        label={t('Tolerance below')}
        percent
        max={99}
        required
        value={weightUnder}
        onchange={set('weightUnder')}
      />
      <NumberField
        label={t('Tolerance above')}
        percent
        max={1000}
        required
        value={weightOver}
        onchange={set('weightOver')}
      />
    </div>
  </Section>
{/if}

<Section title={t('Planning', { context: 'heading' })}>
  <div class="fields">
    <SelectField
      label={t('Periods are')}
      hint={t('An order belongs to the period of its due date.')}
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
