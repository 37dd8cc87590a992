<script lang="ts" generics="Value">
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    value: Value;
    options: readonly { value: Value; label: string }[];
    onchange?: (value: Value) => void;
  }
  let { value = $bindable(), options, onchange, ...field }: Props = $props();
</script>

<Field {...field}>
  {#snippet children(control)}
    <select
      {...control}
      value={options.findIndex((option) => option.value === value)}
      onchange={({ currentTarget }) => {
        const chosen = options[currentTarget.selectedIndex].value;
        value = chosen;
        onchange?.(chosen);
      }}
    >
      {#each options as option, at (at)}<option value={at}>{option.label}</option>{/each}
    </select>
  {/snippet}
</Field>
