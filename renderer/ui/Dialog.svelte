<!-- A modal dialog, open while it is mounted. With `onsubmit` it is a form: Enter sends it, and a refusal shows inside. -->
<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import type { Snippet } from 'svelte';
  import type { Phrase } from '../../solver/model/phrase.ts';
  import { phraseOf } from '../../solver/model/phrase-of.ts';
  import { useApp } from '../app/context.ts';
  import Button from './Button.svelte';
  import Notice from './Notice.svelte';

  interface Props {
    title: string;
    /** In pixels; never more than the window. */
    width?: number;
    /** Takes the window's height, whatever it holds. */
    tall?: boolean;
    onclose: () => void;
    /** The dialog closes once this has succeeded, unless it answers `false`. */
    onsubmit?: () => unknown;
    submitLabel?: string;
    footer?: Snippet;
    children: Snippet;
  }
  const { title, width = 480, tall, onclose, onsubmit, submitLabel, footer, children }: Props = $props();
  const { t } = useApp();
  const id = $props.id();

  let busy = $state(false);
  let error = $state<Phrase>();

  function open(dialog: HTMLDialogElement): () => void {
    const opener = document.activeElement;
    dialog.showModal();
    dialog.querySelector<HTMLElement>('.content :is(input, select):enabled, [type=submit]')?.focus();
    return () => {
      if (opener instanceof HTMLElement)
        setTimeout(() => document.activeElement === document.body && opener.focus());
    };
  }

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    if (!onsubmit || busy) return;
    busy = true;
    error = undefined;
    try {
      if ((await onsubmit()) !== false) onclose();
    } catch (failure) {
      error = phraseOf(failure);
    } finally {
      busy = false;
    }
  }
</script>

<dialog {@attach open} aria-labelledby={id} class:tall style:width="{width}px" onclose={() => onclose()}>
  <form onsubmit={submit} oninput={() => (error = undefined)}>
    <div class="row head">
      <h2 {id} class="grow">{title}</h2>
      <Button variant="quiet" icon={X} label={t('Close')} onclick={() => onclose()} />
    </div>
    <div class="column content">
      {@render children()}
      {#if error}<Notice tone="bad">{t(error)}</Notice>{/if}
    </div>
    {#if footer || onsubmit}
      <div class="row foot">
        {@render footer?.()}
        {#if onsubmit}
          <Button onclick={() => onclose()}>{t('Cancel')}</Button>
          <Button type="submit" variant="primary" aria-busy={busy}>{submitLabel ?? t('Save')}</Button>
        {/if}
      </div>
    {/if}
  </form>
</dialog>

<style>
  dialog {
    max-width: calc(100vw - 48px);
    max-height: none;
    padding: 0;
    border: 1px solid var(--line);
    border-radius: 12px;
    background: var(--surface);
    box-shadow: var(--shadow);
    color: inherit;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }
  dialog::backdrop {
    background: #10141a73;
  }
  form {
    display: flex;
    flex-direction: column;
    max-height: calc(100vh - 48px);
  }
  .tall form {
    height: 100vh;
  }
  .head {
    padding: 12px 12px 4px 20px;
  }
  .content {
    flex: 1 1 auto;
    min-height: 0;
    padding: 8px 20px 20px;
    overflow: auto;
  }
  .foot {
    justify-content: flex-end;
    padding: 12px 20px;
    border-top: 1px solid var(--line);
    background: var(--page);
  }
</style>
