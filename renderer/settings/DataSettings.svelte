<script lang="ts">
  import DatabaseBackup from '@lucide/svelte/icons/database-backup';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import type { Backup } from '../../electron/service/api.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import Section from '../ui/Section.svelte';
  import { backUp, chooseSecondFolder, openShop, restore } from './shop-actions.ts';

  const backupReasons: Record<Backup['reason'], Phrase> = {
    daily: phrase('First start of the day'),
    manual: phrase('Made by hand'),
    migration: phrase('Before an upgrade'),
    restore: phrase('Before a restore'),
    replaced: phrase('When the file was replaced'),
  };

  const app = useApp();
  const { t } = app;
  const backups = app.query(() => app.call('backups.list'));
  const isOpen = $derived(!app.status.problem);
  let restoring = $state.raw<Backup>();
</script>

<Section title={t('Shop file')}>
  {#snippet actions()}
    <Button onclick={() => openShop(app, 'new')}>{t('New shop file…')}</Button>
    <Button icon={FolderOpen} onclick={() => openShop(app)}>{t('Open another shop file…')}</Button>
  {/snippet}
  <p class="muted path">{app.status.file}</p>
</Section>

<Section title={t('Backups')} text={t('One is made on the first start of each day, and before an upgrade.')}>
  {#snippet actions()}
    {#if isOpen}<Button icon={DatabaseBackup} onclick={() => backUp(app)}>{t('Back up now')}</Button>{/if}
  {/snippet}
  <Async query={backups}>
    {#snippet children(list)}
      {#if list.length === 0}
        <p>{t('This file has no backups yet.')}</p>
      {:else}
        <table class="table">
          <thead>
            <tr>
              <th>{t('Made')}</th>
              <th>{t('Occasion')}</th>
              <th class="number">{t('Size', { context: 'of a file' })}</th>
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
                    {t('Restore')}…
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
        label={t('Backups to keep')}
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

{#if isOpen}
  {@const folder = app.status.secondBackupFolder}
  <Section
    title={t('Second backup folder')}
    text={t('Every backup is copied there. Choose another disk, a network drive or a cloud folder.')}
  >
    {#snippet actions()}
      {#if folder}
        <Button onclick={() => app.attempt(() => app.call('backups.setSecondFolder', { folder: null }))}>
          {t('Stop copying')}
        </Button>
      {/if}
      <Button icon={FolderOpen} onclick={() => chooseSecondFolder(app)}>{t('Choose a folder…')}</Button>
    {/snippet}
    <p class="muted path">{folder ?? t('None: the backups are only on the disk that holds the shop.')}</p>
  </Section>
{/if}

<Section title={t('Error log')}>
  {#snippet actions()}
    <Button onclick={() => app.attempt(() => window.offcut.openLog())}>{t('Open the log')}</Button>
  {/snippet}
  <p class="muted path">{app.status.logFile}</p>
</Section>

{#if restoring}
  {@const backup = restoring}
  <Dialog
    title={t('Restore this backup?')}
    submitLabel={t('Restore')}
    onsubmit={() => restore(app, backup)}
    onclose={() => (restoring = undefined)}
  >
    <p>
      {t('The shop returns to its state on {when}. The current file is kept beside the backups.', {
        when: app.format.dateTime(backup.at),
      })}
    </p>
  </Dialog>
{/if}

<style>
  .path {
    overflow-wrap: anywhere;
  }
</style>
