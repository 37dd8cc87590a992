<script lang="ts">
  import type { Kind } from '../../solver/model/job.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { kindNames } from '../app/words.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TextField from '../ui/TextField.svelte';
  import { machineNames } from './names.ts';

  const { onclose }: { onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  let name = $state('');
  let kind = $state<Kind>('bar');

  async function create(): Promise<void> {
    const { machine: rules } = await app.call('materials.usual', { kind, unit: app.settings.unit });
    const { id } = await app.call('machines.save', { name: name || t(machineNames[kind]), kind, rules });
    app.go(`settings/machines/${id}`);
  }
</script>

<Dialog title={t('Add a machine')} submitLabel={t('Add')} width={380} onsubmit={create} {onclose}>
  <TextField label={t('Name')} placeholder={t(machineNames[kind])} bind:value={name} />
  <Segmented label={t('Kind')} options={choicesOf(kindNames, t)} bind:value={kind} />
</Dialog>
