<!-- A field whose text is parsed into a value. Invalid text stays, with its error, and blocks the form. -->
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

  const readTyped = (text: string): Partial<Reading<Value>> =>
    text === '' ? { fault: required ? phrase('Fill this in') : undefined } : read(text);

  // An error appears when the field is left, and disappears as soon as the text is valid.
  let judged = $state(false);
  const fault = $derived(judged && typed !== undefined ? readTyped(typed.trim()).fault : undefined);
  const error = $derived(fault && t(fault));
  $effect(() => input.setCustomValidity(error ?? ''));

  function type(text: string): void {
    typed = text;
    judged = error !== undefined;
  }

  function commit(text: string): void {
    const reading = readTyped(text.trim());
    [typed, judged] = [text, reading.fault !== undefined];
    // Enter sends the form before any effect has run.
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
        oninput={({ currentTarget }) => type(currentTarget.value)}
        onchange={() => commit(input.value)}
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
