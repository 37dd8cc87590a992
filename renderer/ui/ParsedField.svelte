<!-- A field whose text is read into a value. Wrong text stays, with its cause, and keeps its form from being sent. -->
<script lang="ts" module>
  import { phrase } from '../../solver/model/phrase.ts';
  import type { FieldProps } from './Field.svelte';

  export interface ValueFieldProps<Value> extends FieldProps {
    /** Undefined while the field is empty. */
    value?: Value;
    onchange?: (value: Value | undefined) => void;
    required?: boolean;
    placeholder?: string;
    suffix?: string;
  }
</script>

<script lang="ts" generics="Value">
  import { untrack, type Snippet } from 'svelte';
  import type { Reading } from '../../solver/model/size-text.ts';
  import { useApp } from '../app/context.ts';
  import Field from './Field.svelte';

  interface Props extends ValueFieldProps<Value> {
    read: (text: string) => Reading<Value>;
    write: (value: Value) => string;
    /** Another way to fill the field, inside its frame. */
    helper?: Snippet<[enter: (text: string) => void]>;
  }
  let {
    value = $bindable(),
    onchange,
    required,
    placeholder,
    suffix,
    read,
    write,
    helper,
    ...field
  }: Props = $props();
  const { t } = useApp();

  let input: HTMLInputElement;
  let typed = $state<string>();
  let error = $state<string>();

  function commit(text: string): void {
    const blank = { value: undefined, fault: required ? phrase('Fill this in') : undefined };
    const reading = text === '' ? blank : read(text);
    error = reading.fault && t(reading.fault);
    input.setCustomValidity(error ?? '');
    if (error) return;
    typed = undefined;
    value = reading.value;
    onchange?.(reading.value);
  }
</script>

<Field {...field} {error}>
  {#snippet children(control)}
    <div class="row" style:--suffix="{suffix ? suffix.length + 1.5 : 0}ch">
      <input
        {...control}
        {required}
        {placeholder}
        autocomplete="off"
        value={typed ?? (value === undefined ? '' : write(value))}
        oninput={({ currentTarget }) => (typed = currentTarget.value)}
        onchange={() => commit(input.value.trim())}
        onblur={() => untrack(() => error || (typed = undefined))}
        bind:this={input}
      />
      {@render helper?.(commit)}
      {#if suffix}<span class="muted small">{suffix}</span>{/if}
    </div>
  {/snippet}
</Field>

<style>
  div {
    position: relative;
  }
  input {
    width: 100%;
    padding-right: calc(8px + var(--suffix));
  }
  span {
    position: absolute;
    right: 9px;
    pointer-events: none;
  }
</style>
