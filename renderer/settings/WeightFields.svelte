<script lang="ts">
  import type { Material } from '../../electron/service/api.ts';
  import { STEEL_DENSITY, unitWeight } from '../../solver/model/profile.ts';
  import { MILLIMETRES_PER_FOOT } from '../../solver/model/bulk-unit.ts';
  import { KILOGRAMS } from '../../solver/model/weight-units.ts';
  import { useApp } from '../app/context.ts';
  import NumberField from '../ui/NumberField.svelte';
  import SizeField from '../ui/SizeField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { binder, type Draft } from './draft.svelte.ts';

  const { draft }: { draft: Draft<Material> } = $props();
  const app = useApp();
  const { t } = app;
  const field = binder(
    () => draft.value,
    (changes) => draft.change(changes),
  );
  const { kind, unit, section } = $derived(draft.value);
  const workedOut = $derived(
    unitWeight({ ...draft.value, kgPerMetre: undefined, kgPerSquareMetre: undefined }),
  );
  const key = $derived(kind === 'bar' ? 'kgPerMetre' : 'kgPerSquareMetre');
  /** The unit that the weight is typed in, and what one of it is in kg/m or kg/m². */
  const [rateUnit, perUnit] = $derived.by((): [string, number] => {
    const [squared, power] = kind === 'bar' ? ['', 1] : ['²', 2];
    if (app.settings.weightUnit !== 'lb') return [`kg/m${squared}`, 1];
    return [`lb/ft${squared}`, KILOGRAMS.lb / (MILLIMETRES_PER_FOOT / 1000) ** power];
  });
  const rate = $derived(draft.value[key]);
</script>

<div class="fields">
  <TextField label={t('Grade')} {...field('grade')} />
  <NumberField
    label={t('Weight')}
    hint={kind === 'bar'
      ? t('If empty, it is calculated from the section.')
      : t('If empty, it is calculated from thickness and density.')}
    placeholder={workedOut ? app.format.number(workedOut / perUnit, 3) : undefined}
    suffix={rateUnit}
    min={0.001}
    value={rate && Number((rate / perUnit).toFixed(4))}
    onchange={(typed) => field(key).onchange(typed && typed * perUnit)}
  />
  {#if kind !== 'bar' || section}
    <NumberField
      label={t('Density')}
      hint={kind === 'panel'
        ? t('Chipboard has about 650, steel 7850.')
        : t('Steel has 7850, aluminium 2700.')}
      placeholder={kind === 'panel' ? undefined : String(STEEL_DENSITY)}
      suffix="kg/m³"
      min={1}
      max={25_000}
      {...field('density')}
    />
  {/if}
  {#if kind === 'coil'}
    <SizeField
      label={t('Bore')}
      hint={t('The inside diameter of finished coils.')}
      {unit}
      {...field('bore')}
    />
  {/if}
</div>
