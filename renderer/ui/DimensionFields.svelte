<!-- A length, a width or both, as the kind of material has them. -->
<script lang="ts">
  import type { Dimensions, Kind } from '../../solver/model/job.ts';
  import type { Unit } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import SizeField from './SizeField.svelte';

  interface Props {
    kind: Kind;
    unit: Unit;
    value: Dimensions;
    disabled?: boolean;
  }
  let { kind, unit, value = $bindable(), disabled }: Props = $props();
  const { t } = useApp();
  const SIDES = { bar: ['length'], coil: ['width'], panel: ['length', 'width'] } as const;
</script>

{#each SIDES[kind] as side (side)}
  <SizeField
    label={side === 'length' ? t('Length') : t('Width')}
    {unit}
    {disabled}
    required
    value={value[side]}
    onchange={(size) => (value = { ...value, [side]: size })}
  />
{/each}
