<script lang="ts">
  import Redo2 from '@lucide/svelte/icons/redo-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import type { OpenPlan } from './open-plan.svelte.ts';

  const { open }: { open: OpenPlan } = $props();
  const { t } = useApp();
</script>

{#if open.editable}
  <Button
    variant="quiet"
    icon={Undo2}
    label={t('Undo')}
    disabled={open.undoable.length === 0}
    onclick={open.undo}
  />
  <Button
    variant="quiet"
    icon={Redo2}
    label={t('Redo')}
    disabled={open.redoable.length === 0}
    onclick={open.redo}
  />
{/if}
