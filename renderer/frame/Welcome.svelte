<script lang="ts">
  import PencilRuler from '@lucide/svelte/icons/pencil-ruler';
  import Sparkles from '@lucide/svelte/icons/sparkles';
  import type { Settings } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import { createOrder } from '../orders/order-actions.ts';
  import { LANGUAGE_CHOICES } from '../settings/names.ts';
  import MaterialSetupDialog from '../settings/MaterialSetupDialog.svelte';
  import Button from '../ui/Button.svelte';
  import Segmented from '../ui/Segmented.svelte';

  /** The example is loading. This page stays until its plans are released. */
  let { loading = $bindable() }: { loading: boolean } = $props();
  const app = useApp();
  const { t } = app;
  let settingUp = $state(false);

  const update = (changes: Partial<Settings>): Promise<unknown> =>
    app.attempt(() => app.call('settings.update', changes));

  // The language decides how 1.250 is read, so from here on it must not follow the system.
  async function loadExample(): Promise<void> {
    loading = true;
    await update({ language: app.language });
    await app.attempt(() => app.call('shop.loadExample', { language: app.language, withWork: true }));
    await app.attempt(() => app.refresh());
    app.go('today', { replace: true });
    loading = false;
  }

  const BARS = [
    [30, 30, 22, 15],
    [22, 22, 22, 15, 15],
    [30, 22, 15],
  ];
  const COLOURS: Record<number, string> = { 30: '#b6d3ec', 22: '#ecb6c5', 15: '#bfe3c0' };
</script>

<div class="welcome">
  <div class="bars" aria-hidden="true">
    {#each BARS as parts, row (row)}
      <div>
        {#each parts as size, at (at)}<i style:width="{size}%" style:background={COLOURS[size]}></i>{/each}
        {#if row === BARS.length - 1}<b>L-0001</b>{/if}
      </div>
    {/each}
  </div>
  <h1>{t('Welcome to Offcut')}</h1>
  <p class="muted">
    {t('Cutting plans for bars, panels and coils, with a rack that remembers every leftover.')}
  </p>
  <div class="choices">
    <button class="card first" disabled={loading} onclick={loadExample} {@attach (button) => button.focus()}>
      <strong class="row"><Sparkles />{t('Try the example shop')}</strong>
      <span>
        {t('It has materials, stock, orders and plans. See today’s work, then plan the open orders.')}
      </span>
    </button>
    <button class="card" onclick={() => (settingUp = true)}>
      <strong class="row"><PencilRuler />{t('Set up my own shop')}</strong>
      <span class="muted">{t('Name a material and the size that you buy it in. The rest can wait.')}</span>
    </button>
  </div>
  <div class="row">
    <Button variant="quiet" onclick={() => app.runCommand('import')}>{t('Import a parts list…')}</Button>
    <Button variant="quiet" onclick={() => app.runCommand('open-shop')}>{t('Open a shop file…')}</Button>
    <Segmented
      label="Language · Idioma"
      value={app.language}
      options={LANGUAGE_CHOICES}
      onchange={(language) => update({ language })}
    />
  </div>
  <p class="muted small">{t('Everything stays on this computer.')}</p>
</div>

{#if settingUp}
  <MaterialSetupDialog
    onclose={() => (settingUp = false)}
    oncreated={async ({ unit }) => {
      await update({ unit, language: app.language });
      await createOrder(app);
    }}
  />
{/if}

<style>
  .welcome {
    display: grid;
    flex: 1;
    place-content: safe center;
    justify-items: center;
    gap: 10px;
    padding: 24px;
    overflow: auto;
  }
  .bars {
    display: grid;
    gap: 7px;
    width: 420px;
    margin-bottom: 18px;
  }
  .bars div {
    display: flex;
    gap: 2px;
    height: 24px;
    background: repeating-linear-gradient(135deg, var(--line-strong) 0 1px, transparent 0 4px) right / 3%
      no-repeat;
  }
  i {
    border-radius: 3px;
  }
  b {
    flex: 1;
    border: 1.5px dashed var(--good);
    border-radius: 3px;
    background: var(--surface);
    color: var(--good);
    font-size: 12px;
    line-height: 21px;
    text-align: center;
  }
  h1 {
    font-size: 28px;
  }
  .choices {
    display: grid;
    grid-template-columns: 290px 290px;
    gap: 14px;
    margin: 20px 0 12px;
  }
  .card {
    display: flex;
    flex-direction: column;
    gap: 6px;
    padding: 18px;
    outline-offset: 2px;
    text-align: left;
    cursor: pointer;
  }
  .card:hover {
    box-shadow: var(--shadow);
  }
  strong {
    font-size: 15px;
  }
  .first {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
