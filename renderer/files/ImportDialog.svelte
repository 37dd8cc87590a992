<!-- Takes a file, a drop or a paste, shows what was understood, and imports it in one step that can be undone. -->
<script lang="ts">
  import FileUp from '@lucide/svelte/icons/file-up';
  import { onMount, untrack } from 'svelte';
  import type { Target } from '../../electron/files/reading.ts';
  import { phraseOf } from '../../solver/model/phrase-of.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import { dropped, picked, type Picked } from './picked.ts';
  import { ImportDraft } from './import-draft.svelte.ts';
  import { offerUndo } from './undo-import.ts';
  import ImportChoices from './ImportChoices.svelte';
  import ImportColumns from './ImportColumns.svelte';
  import ImportMaterials from './ImportMaterials.svelte';
  import ImportQuestions from './ImportQuestions.svelte';
  import ImportRows from './ImportRows.svelte';

  const TITLES = {
    orders: phrase('Import orders'),
    stock: phrase('Import stock and leftovers'),
  };

  interface Props {
    target: Target;
    files?: Picked[] | Promise<Picked[]>;
    text?: string;
    /** The order that the file revises. */
    order?: number;
    onclose: () => void;
  }
  const { target, files, text, order, onclose }: Props = $props();
  const app = useApp();
  const { t } = app;
  const draft = untrack(() => new ImportDraft(target, app.language, order));
  const preview = $derived(draft.preview);
  let chooser: HTMLInputElement;
  let importing = $state(false);

  function take(given: Props['files'], pasted?: string): void {
    const all = given ?? (pasted?.trim() ? picked([new File([pasted], t('Pasted rows'))]) : undefined);
    if (all) void draft.open(all, (count) => t('{count, plural, one {# file} other {# files}}', { count }));
  }
  onMount(() => take(files, text));

  function choose(folder: boolean): void {
    chooser.webkitdirectory = folder;
    chooser.click();
  }

  function chosen({ currentTarget: input }: { currentTarget: HTMLInputElement }): void {
    if (input.files?.length) take(picked(input.files));
    input.value = '';
  }

  // A pressed button disappears with its step or question, so move the focus to the next button.
  $effect(() => {
    const dialog = chooser.closest('dialog');
    if (!preview || (document.activeElement !== document.body && document.activeElement !== dialog)) return;
    dialog?.querySelector<HTMLElement>('.notice button, [data-import]:enabled')?.focus();
  });

  /** Drop and paste are handled in the capture phase, so that the screen behind the dialog does not get them. */
  function ondrop(event: DragEvent): void {
    event.preventDefault();
    event.stopPropagation();
    const data = event.dataTransfer;
    take(data?.files.length ? dropped(data) : undefined, data?.getData('text/plain'));
  }

  function onpaste(event: ClipboardEvent): void {
    if (event.target instanceof HTMLInputElement && event.target.type === 'text') return;
    event.stopPropagation();
    // A spreadsheet puts a picture of the cells beside their text.
    const pasted = event.clipboardData?.getData('text/plain');
    const copied = event.clipboardData?.files;
    take(pasted || !copied?.length ? undefined : picked(copied), pasted);
  }

  async function commit(): Promise<void> {
    // A field with wrong text still holds its last good value, which is not what the planner sees.
    const fields = [...chooser.closest('dialog')!.querySelectorAll('input')];
    if (importing || !fields.every((field) => field.reportValidity())) return;
    importing = true;
    try {
      const { operation, rows, orders } = await app.call('import.commit', draft.request);
      const values = { count: rows, name: draft.name!, orders: orders.length };
      offerUndo(
        app,
        orders.length > 1
          ? phrase(
              'Imported {count, plural, one {# row} other {# rows}} from “{name}”, as {orders} orders',
              values,
            )
          : phrase('Imported {count, plural, one {# row} other {# rows}} from “{name}”', values),
        operation,
        draft.choices.revises ? [] : orders,
      );
      onclose();
      if (orders.length > 0) app.go(`orders/${orders[0]}`);
      else if (target !== draft.target) app.go('rack');
    } catch (failure) {
      draft.error = phraseOf(failure);
    }
    importing = false;
  }
</script>

<svelte:window
  ondropcapture={ondrop}
  onpastecapture={onpaste}
  ondragover={(event) => event.preventDefault()}
/>

<Dialog title={t(TITLES[draft.target])} width={preview ? 1240 : 640} tall={!!preview} {onclose}>
  <input
    bind:this={chooser}
    type="file"
    hidden
    multiple
    accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xls,.ods,.json,.nc,.nc1,.kss,.abs,.ptx,.zip"
    onchange={chosen}
  />
  {#if draft.error}<Notice tone="bad">{draft.name ? `${draft.name}: ` : ''}{t(draft.error)}</Notice>{/if}
  {#if preview}
    <ImportQuestions {draft} {preview} />
    <div class="panes" aria-busy={draft.busy}>
      <div class="column side">
        <div class="row">
          <strong class="grow clip" title={draft.name}>{draft.name}</strong>
          {#if preview.tool}<Badge tone="accent">{preview.tool}</Badge>{/if}
        </div>
        <ImportChoices {draft} {preview} />
      </div>
      <div class="column grow">
        <ImportColumns {draft} {preview} />
        <ImportRows {preview} />
        <ImportMaterials {draft} {preview} />
      </div>
    </div>
  {:else}
    <div class="column drop">
      <FileUp color="var(--muted)" />
      <strong role="status">
        {draft.busy ? t('Reading…') : t('Drop a file here, or paste rows from a spreadsheet')}
      </strong>
      <div class="row">
        <Button variant="primary" autofocus onclick={() => choose(false)}>{t('Choose a file…')}</Button>
        {#if draft.target === 'orders'}<Button onclick={() => choose(true)}>
            {t('Choose a folder…')}
          </Button>{/if}
      </div>
      <p class="muted small">
        {t(
          'A list as CSV, TSV, xlsx, xls or ods, whichever program wrote it. DSTV, KISS, BVBS and PTX files, also many at once or in a zip. An Offcut job.',
        )}
      </p>
    </div>
  {/if}

  {#snippet footer()}
    {#if preview}
      <Button onclick={() => choose(false)}>{t('Another file…')}</Button>
      <span class="grow muted" role="status">
        {draft.busy || importing ? t('Reading…') : draft.isOpen ? t('Answer the question above first.') : ''}
      </span>
    {/if}
    <Button onclick={() => onclose()}>{t('Cancel')}</Button>
    {#if preview}
      <Button
        variant="primary"
        disabled={draft.isOpen || preview.rowCount === 0}
        aria-busy={importing}
        data-import
        onclick={commit}
      >
        {preview.revised
          ? t('Revise {reference}', { reference: preview.revised.reference })
          : t('Import {count, plural, one {# row} other {# rows}}', { count: preview.rowCount })}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .drop {
    align-items: center;
    padding: 36px 48px;
    border: 2px dashed var(--line-strong);
    border-radius: var(--radius-large);
    text-align: center;
  }
  .drop > :global(.lucide) {
    width: 32px;
    height: 32px;
  }
  .panes {
    display: flex;
    flex: 1;
    gap: 20px;
    min-height: 300px;
  }
  .side {
    flex: none;
    width: 250px;
    padding-right: 16px;
    overflow-y: auto;
    border-right: 1px solid var(--line);
  }
</style>
