<!-- A price and its unit, such as per piece or per tonne. -->
<script lang="ts">
  import type { Material, PriceBasis } from '../../../electron/service/api.ts';
  import { unitWeight } from '../../../solver/model/profile.ts';
  import { useApp } from '../../app/context.ts';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { basisNames } from '../names.ts';

  interface Props {
    materials: Material[];
    amount: number | undefined;
    per: PriceBasis;
  }
  let { materials, amount = $bindable(), per = $bindable() }: Props = $props();
  const app = useApp();
  const { t } = app;

  const suits = (basis: PriceBasis, material: Material): boolean =>
    ({
      piece: true,
      metre: material.kind === 'bar',
      squareMetre: material.kind === 'panel',
      tonne: material.kind !== 'panel' || unitWeight(material) !== undefined,
    })[basis];
  const options = $derived(
    (Object.keys(basisNames) as PriceBasis[])
      .filter((basis) => basis === per || materials.every((material) => suits(basis, material)))
      .map((value) => ({ value, label: t(basisNames[value]) })),
  );
</script>

<NumberField label={t('Price')} suffix={app.settings.currency} bind:value={amount} />
<SelectField label={t('Priced by')} {options} bind:value={per} />
