<!-- The rates from which a machine's time and cost are calculated. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import type { SawRates, ShopMachine } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import NumberField from '../ui/NumberField.svelte';
  import { binder, type Draft } from './draft.svelte.ts';
  import More from './More.svelte';

  const { draft }: { draft: Draft<ShopMachine> } = $props();
  const app = useApp();
  const { t } = app;
  const { kind, rates = {} } = $derived(draft.value);

  function change(changes: Partial<SawRates>): void {
    const next = { ...rates, ...changes };
    draft.change({ rates: Object.values(next).some((rate) => rate !== undefined) ? next : undefined });
  }
  const rate = binder((): SawRates => rates, change);
  const seconds = { suffix: 's', placeholder: '0', max: 86_400 };
  const minutes = (name: keyof SawRates): Omit<ComponentProps<typeof NumberField>, 'label'> => ({
    ...{ suffix: 'min', placeholder: '0', max: 1440 },
    value: rates[name] && rates[name] / 60,
    onchange: (value) => change({ [name]: value && value * 60 }),
  });
  const money = $derived({ suffix: app.settings.currency, placeholder: '0', hint: t('For quotes.') });
</script>

<More
  label={kind === 'coil' ? t('Slitting time') : t('Saw time and its cost')}
  values={[...Object.values(rates), app.route.params.rates]}
>
  <div class="fields">
    {#if kind === 'coil'}
      <NumberField
        label={t('Setting the knives')}
        hint={t('For each pattern.')}
        {...minutes('secondsPerSetup')}
      />
      <NumberField label={t('Changing a coil')} {...minutes('secondsPerLoad')} />
      <NumberField
        label={t('Line speed')}
        hint={t('Used for coils whose weight and thickness are known.')}
        suffix="m/min"
        min={0.01}
        max={10_000}
        {...rate('metresPerMinute')}
      />
    {:else}
      {#if kind === 'panel'}
        <NumberField label={t('Feed')} suffix="m/min" min={0.01} max={10_000} {...rate('metresPerMinute')} />
      {/if}
      <NumberField label={t('Each cut')} {...seconds} {...rate('secondsPerCut')} />
      <NumberField
        label={kind === 'panel' ? t('Setting the fence') : t('Setting the stop or the angle')}
        {...seconds}
        {...rate('secondsPerFence')}
      />
      <NumberField label={t('Turning a piece')} {...seconds} {...rate('secondsPerTurn')} />
      <NumberField label={t('Loading the saw')} {...seconds} {...rate('secondsPerLoad')} />
      <NumberField label={t('Cost of an hour')} {...money} {...rate('costPerHour')} />
      <NumberField label={t('Cost of a cut')} {...money} {...rate('costPerCut')} />
    {/if}
  </div>
</More>
