<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import Field, { type FieldProps } from './Field.svelte';

  interface Props extends FieldProps, Omit<HTMLInputAttributes, 'onchange' | 'disabled'> {
    value?: string;
    /** Called when the field is left, or on Enter. */
    onchange?: (value: string) => void;
  }
  let { value = $bindable(), onchange, label, hint, hideLabel, disabled, ...rest }: Props = $props();
</script>

<Field {label} {hint} {hideLabel} {disabled}>
  {#snippet children(control)}
    <input
      autocomplete="off"
      maxlength="200"
      {...control}
      {...rest}
      bind:value
      onchange={({ currentTarget }) => onchange?.(currentTarget.value)}
    />
  {/snippet}
</Field>
