<!-- The rack place for new leftovers. It defaults to the place last used for this material. -->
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
      // The default is only a convenience, so a failure is ignored.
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
