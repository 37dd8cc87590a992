<!-- The head of a material's or a machine's form: its name, whether it is saved, and the way to delete it. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import type { Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import Section from '../ui/Section.svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    name: string;
    refusal: Phrase | undefined;
    ondelete: () => Promise<unknown>;
    children: Snippet;
  }
  const { name, refusal, ondelete, children }: Props = $props();
  const { t } = useApp();
  let deleting = $state(false);
</script>

<Section title={name} text={t('Changes are saved as you make them.')} {children}>
  {#snippet actions()}
    <Button variant="quiet" icon={Trash2} label={t('Delete')} onclick={() => (deleting = true)} />
  {/snippet}
</Section>
{#if refusal}
  <div><Notice tone="bad"><strong>{t('Not saved.')}</strong> {t(refusal)}</Notice></div>
{/if}

{#if deleting}
  <Dialog
    title={t('Delete {name}?', { name })}
    submitLabel={t('Delete')}
    onsubmit={ondelete}
    onclose={() => (deleting = false)}
  >
    <p>{t('This cannot be undone.')}</p>
  </Dialog>
{/if}

<style>
  div {
    position: sticky;
    bottom: 0;
    z-index: 2;
    order: 1;
    box-shadow: var(--shadow);
  }
</style>
