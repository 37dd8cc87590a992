<!-- The value is in kilograms. A shop that weighs in pounds types pounds. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import ParsedField, { type ValueFieldProps } from './ParsedField.svelte';
  import { readWeight, scaleUnit, typedWeight } from './read-weight.ts';

  let { value = $bindable(), ...rest }: ValueFieldProps<number> = $props();
  const app = useApp();
</script>

<ParsedField
  suffix={scaleUnit(app)}
  {...rest}
  bind:value
  read={(text) => readWeight(app, text)}
  write={(kilograms: number) => typedWeight(app, kilograms)}
/>
