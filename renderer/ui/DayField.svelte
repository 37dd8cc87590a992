<!-- The browser's own date field follows the computer's language, not Offcut's, so only its calendar is used. -->
<script lang="ts">
  import Calendar from '@lucide/svelte/icons/calendar';
  import { useApp } from '../app/context.ts';
  import { dayText, parseDay } from '../app/day-text.ts';
  import Button from './Button.svelte';
  import ParsedField, { type ValueFieldProps } from './ParsedField.svelte';

  let { value = $bindable(), ...rest }: ValueFieldProps<string> = $props();
  const app = useApp();
  const locale = $derived(app.locale);
  let calendar: HTMLInputElement;
</script>

<ParsedField
  {...rest}
  bind:value
  read={(text) => parseDay(text, locale, app.status.today)}
  write={(day: string) => dayText(day, locale)}
>
  {#snippet helper(enter)}
    <input
      type="date"
      tabindex="-1"
      aria-hidden="true"
      value={value ?? ''}
      bind:this={calendar}
      onchange={() => enter(calendar.value)}
    />
    <Button
      variant="quiet"
      size="small"
      icon={Calendar}
      label={app.t('Pick from a calendar')}
      tabindex={-1}
      style="position: absolute; right: 2px"
      onclick={() => calendar.showPicker()}
    />
  {/snippet}
</ParsedField>

<style>
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    opacity: 0;
    pointer-events: none;
  }
</style>
