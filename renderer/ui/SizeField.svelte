<script lang="ts">
  import type { Unit } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import ParsedField, { type ValueFieldProps } from './ParsedField.svelte';

  interface Props extends ValueFieldProps<number> {
    /** The unit shown; `value` is in millimetres. */
    unit?: Unit;
    allowZero?: boolean;
  }
  let { value = $bindable(), unit, allowZero, ...rest }: Props = $props();
  const app = useApp();
  const format = $derived(app.formatStored(unit));
</script>

<ParsedField
  suffix={format.unitName}
  {...rest}
  bind:value
  read={(text) => format.readSize(text, allowZero)}
  write={format.typedSize}
/>
