<script lang="ts">
  import { useApp } from '../app/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import { KEYS, messages, STEPS } from './messages.ts';

  const { onclose }: { onclose: () => void } = $props();
  const { t } = useApp();

  function spell(keys: string): string {
    const possible = window.offcut.transport === 'browser' ? keys.replace(/Ctrl(?=\+[N1])/, 'Alt') : keys;
    return navigator.userAgent.includes('Mac') ? possible.replaceAll('Ctrl', '⌘') : possible;
  }
</script>

<Dialog title={t(messages.quickStart)} width={820} {onclose}>
  <ol>
    {#each STEPS as [title, text], at (at)}
      <li><strong>{at + 1} · {t(title)}</strong><span class="muted">{t(text)}</span></li>
    {/each}
  </ol>
  <div class="keys">
    {#each KEYS as { title, keys } (title)}
      <section>
        <h3>{t(title)}</h3>
        <dl>
          {#each keys as [key, action] (key)}
            <div class="row">
              <dt class="grow">{t(action)}</dt>
              <dd><kbd>{spell(key)}</kbd></dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  ol {
    display: grid;
    grid-template-columns: repeat(4, 1fr);
    gap: 8px;
    margin: 0 0 8px;
    padding: 0;
  }
  li {
    display: flex;
    flex-direction: column;
    gap: 2px;
    padding: 10px 12px;
    border-radius: 8px;
    background: var(--sunken);
  }
  .keys {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 32px;
  }
  .row {
    padding: 4px 0;
    border-bottom: 1px solid var(--line);
  }
</style>
