<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { Backup } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { backupReasons, dataMessages as messages } from './data-messages.ts';
  import { backUp, openShop, restore } from './shop-actions.ts';

  const app = useApp();
  const { t } = app;
  const backups = app.query(() => app.call('backups.list'));
  const isOpen = $derived(!app.status.problem);
  let restoring = $state.raw<Backup>();
</script>

<Section title={t(messages.shopFile)}>
  {#snippet actions()}
    <Button onclick={() => openShop(app, 'new')}>{t(messages.newShop)}</Button>
    <Button icon={FolderOpen} onclick={() => openShop(app)}>{t(messages.openAnother)}</Button>
  {/snippet}
  <p class="muted path">{app.status.file}</p>
</Section>

<Section title={t(messages.backups)} text={t(messages.backupsText)}>
  {#snippet actions()}
    {#if isOpen}<Button icon={DatabaseBackup} onclick={() => backUp(app)}>{t(messages.backUp)}</Button>{/if}
  {/snippet}
  <Async query={backups}>
    {#snippet children(list)}
      {#if list.length === 0}
        <p>{t(messages.noBackups)}</p>
      {:else}
        <table class="table">
          <thead>
            <tr>
              <th>{t(messages.made)}</th>
              <th>{t(messages.why)}</th>
              <th class="number">{t(messages.size)}</th>
              <td></td>
            </tr>
          </thead>
          <tbody>
            {#each list as backup, at (backup.name)}
              <tr>
                <th scope="row">{app.format.dateTime(backup.at)}</th>
                <td>{t(backupReasons[backup.reason])}</td>
                <td class="number">{app.format.number(backup.bytes / 1e6, 1)} MB</td>
                <td class="number">
                  <Button
                    size="small"
                    variant={!isOpen && at === 0 ? 'primary' : 'plain'}
                    onclick={() => (restoring = backup)}
                  >
                    {t(messages.restore)}…
                  </Button>
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
    {/snippet}
  </Async>
  {#if isOpen}
    <div class="fields">
      <NumberField
        label={t(messages.kept)}
        value={app.settings.backupsKept}
        onchange={(backupsKept) => app.attempt(() => app.call('settings.update', { backupsKept }))}
        min={1}
        max={1000}
        whole
        required
      />
    </div>
  {/if}
</Section>

<Section title={t(messages.log)}>
  {#snippet actions()}
    <Button onclick={() => app.attempt(() => window.offcut.openLog())}>{t(messages.openLog)}</Button>
  {/snippet}
  <p class="muted path">{app.status.logFile}</p>
</Section>

{#if restoring}
  {@const backup = restoring}
  <Dialog
    title={t(messages.restoreTitle)}
    submitLabel={t(messages.restore)}
    onsubmit={() => restore(app, backup)}
    onclose={() => (restoring = undefined)}
  >
    <p>{t(messages.restoreText(app.format.dateTime(backup.at)))}</p>
  </Dialog>
{/if}

<style>
  .path {
    overflow-wrap: anywhere;
  }
</style>
