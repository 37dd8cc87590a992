<script lang="ts">
  import type { FieldProps } from './Field.svelte';

  interface Props extends FieldProps {
    checked?: boolean;
    onchange?: (checked: boolean) => void;
  }
  let { checked = $bindable(), onchange, label, hint, hideLabel, disabled }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label class="row">
    <input
      type="checkbox"
      bind:checked
      {disabled}
      aria-describedby={hint && id}
      onchange={({ currentTarget }) => onchange?.(currentTarget.checked)}
    />
    <span class:visually-hidden={hideLabel}>{label}</span>
  </label>
  {#if hint}<p {id} class="muted small">{hint}</p>{/if}
</div>

<style>
  label {
    position: relative;
    width: fit-content;
    min-height: 24px;
    cursor: pointer;
  }
  p {
    margin-left: 23px;
  }
</style>
