<!-- A label above a control, and a hint or an error below. The control spreads the attributes that it is given. -->
<script lang="ts" module>
  export interface FieldProps {
    label: string;
    hint?: string;
    /** In a table, where the column says it already. */
    hideLabel?: boolean;
    disabled?: boolean;
  }
</script>

<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Control {
    id: string;
    disabled?: boolean;
    'aria-invalid'?: true;
    'aria-describedby'?: string;
  }
  interface Props extends FieldProps {
    error?: string;
    children: Snippet<[Control]>;
  }
  const { label, hint, hideLabel, disabled, error, children }: Props = $props();
  const id = $props.id();
  const note = $derived(error ?? hint);
</script>

<div class="field">
  <label for={id} class:visually-hidden={hideLabel}>{label}</label>
  {@render children({
    id,
    disabled,
    'aria-invalid': error ? true : undefined,
    'aria-describedby': note && `${id}-note`,
  })}
  {#if note}
    <p id="{id}-note" class="small" class:error role={error && 'alert'}>{note}</p>
  {/if}
</div>

<style>
  .field {
    position: relative;
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  label {
    font-size: 12.5px;
    font-weight: 500;
  }
  p {
    color: var(--muted);
    line-height: 1.35;
    white-space: normal;
  }
  .error {
    color: var(--bad);
  }
</style>
