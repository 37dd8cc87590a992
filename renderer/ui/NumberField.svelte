<script lang="ts">
  import { numeral } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import ParsedField, { type ValueFieldProps } from './ParsedField.svelte';
  import { readNumber, type NumberRange } from './read-number.ts';

  interface Props extends ValueFieldProps<number>, NumberRange {
    /** The value is a share, typed as a percentage; so are `min` and `max`. */
    percent?: boolean;
  }
  let { value = $bindable(), min, max, whole, percent, ...rest }: Props = $props();
  const app = useApp();
  const scale = $derived(percent ? 100 : 1);
</script>

<ParsedField
  suffix={percent ? '%' : undefined}
  {...rest}
  bind:value
  read={(text) => {
    const reading = readNumber(text.replace(/%$/, ''), app.language, { min, max, whole });
    return reading.fault ? reading : { value: Number((reading.value / scale).toFixed(8)) };
  }}
  write={(number: number) => app.t(numeral(number * scale))}
/>
