<!-- Where new leftovers go. It starts with the place that the material's leftovers were last given. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import TextField from '../ui/TextField.svelte';

  let { material, place = $bindable() }: { material: number; place: string } = $props();
  const { t, call } = useApp();
  const key = $derived(`rack place ${material}`);

  $effect(() => {
    place = '';
    call('memory.get', { key }).then(
      (last) => (place ||= typeof last === 'string' ? last : ''),
      // It is only a convenience.
      () => undefined,
    );
  });

  const remember = (value: string): void => void call('memory.set', { key, value }).catch(() => undefined);
</script>

<TextField
  label={t('Place on the rack for the leftovers')}
  maxlength={60}
  bind:value={place}
  onchange={remember}
/>
