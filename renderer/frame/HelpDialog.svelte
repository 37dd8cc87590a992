<script lang="ts">
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Dialog from '../ui/Dialog.svelte';

  const STEPS: [title: Phrase, text: Phrase][] = [
    [phrase('Material'), phrase('In Settings, name what you cut and the sizes that you buy.')],
    [phrase('Order'), phrase('Type the parts, paste them or import a list.')],
    [phrase('Plan'), phrase('Press Plan this order, then print the cut sheet.')],
    [phrase('Book'), phrase('Book the plan as cut. Its leftovers wait on the rack for the next order.')],
  ];

  const KEYS: { title: Phrase; keys: [key: string, action: Phrase][] }[] = [
    {
      title: phrase('Everywhere'),
      keys: [
        ['Ctrl+1 … 8', phrase('Go to a screen')],
        ['Ctrl+N', phrase('New order')],
        ['Ctrl+I', phrase('Import')],
        ['Ctrl+F', phrase('Search')],
        ['Ctrl+P', phrase('Print')],
        ['Ctrl+Z', phrase('Undo')],
        ['Ctrl+Y', phrase('Redo')],
        ['Ctrl+O', phrase('Open another shop file')],
        ['F1', phrase('Help')],
      ],
    },
    {
      title: phrase('In an order’s lines'),
      keys: [
        ['Tab, Enter', phrase('Next cell, next line')],
        ['F2', phrase('Edit the cell')],
        ['Alt+↓', phrase('Show the choices')],
        ['Shift+↑↓←→', phrase('Select cells')],
        ['Ctrl+C, Ctrl+V', phrase('Copy, paste')],
        ['Ctrl+D', phrase('Fill down')],
        ['Ctrl+Enter', phrase('Insert a line')],
        ['Ctrl+Delete', phrase('Delete the lines')],
        ['Esc, Tab', phrase('Leave the grid')],
      ],
    },
  ];

  const { onclose }: { onclose: () => void } = $props();
  const { t, status } = useApp();

  function spell(keys: string): string {
    const possible = window.offcut.transport === 'browser' ? keys.replace(/Ctrl(?=\+[N1])/, 'Alt') : keys;
    return navigator.userAgent.includes('Mac') ? possible.replaceAll('Ctrl', '⌘') : possible;
  }
</script>

<Dialog title={t('Quick start', { context: 'title' })} width={820} {onclose}>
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
  <p class="muted">{t('Offcut version {version}', { version: status.version })}</p>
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
