<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import X from '@lucide/svelte/icons/x';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';

  const { t, toasts, undo } = useApp();
  let list: HTMLElement;

  // Showing the popover again puts it above any dialog that was opened later.
  $effect(() => {
    if (toasts.shown.length === 0 || !document.querySelector('dialog[open]'))
      return void list.togglePopover(true);
    list.togglePopover(false);
    list.togglePopover(true);
  });
</script>

<div class="list" popover="manual" role="status" bind:this={list}>
  {#each toasts.shown as toast (toast)}
    <div class="toast row" class:failed={toast.failed} role={toast.failed ? 'alert' : undefined}>
      {#if toast.failed}<CircleAlert />{/if}
      <p class="grow">{t(toast.text)}</p>
      {#if toast.undo}<Button size="small" onclick={() => undo(toast)}>{t('Undo')}</Button>{/if}
      <Button variant="quiet" size="small" icon={X} label={t('Close')} onclick={() => toasts.close(toast)} />
    </div>
  {/each}
</div>

<style>
  .list {
    inset: auto 0 var(--toast-bottom, 44px);
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
  }
  .toast {
    /* Dark in both themes, the buttons inside included. */
    --surface: #323a47;
    --hover: #414b5b;
    --line-strong: #566171;
    --text: #f2f4f7;
    --muted: #c2c9d3;
    --accent: #7fb0ff;

    min-width: 300px;
    max-width: 620px;
    margin-top: 8px;
    padding: 7px 8px 7px 14px;
    border: 1px solid var(--line-strong);
    border-radius: 8px;
    background: #242b36;
    box-shadow: 0 6px 20px #00000040;
    color: var(--text);
    overflow-wrap: anywhere;
  }
  .failed {
    border-color: #ff9288;
    background: #6b1d17;
  }
  @media print {
    .list {
      display: none;
    }
  }
</style>
