<!-- One purchase order: print it, export it, or cancel what has not come. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Printer from '@lucide/svelte/icons/printer';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import { fromBase64 } from '../files/base64.ts';
  import type { Catalogue } from '../rack/catalogue.ts';
  import PrintDocument from '../print/PrintDocument.svelte';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Menu from '../ui/Menu.svelte';
  import Notice from '../ui/Notice.svelte';
  import { orderDocument } from './order-document.ts';

  const { id, catalogue, onclose }: { id: number; catalogue: Catalogue; onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;

  const query = app.query(() => app.call('purchaseOrders.get', { id }));
  const document = $derived(query.data && orderDocument(app, catalogue, query.data));
  let printing = $state(false);
  app.onCommand('print', () => (printing = true));

  const save = (format: 'xlsx' | 'csv'): Promise<void> =>
    app.attempt(async () => {
      const { name, data } = await app.call('purchaseOrders.export', { id, format, language: app.language });
      if (await window.offcut.saveFile(name, fromBase64(data)))
        app.toast(phrase('Exported {name}', { name }));
    });

  const cancel = (): Promise<void> =>
    app.attempt(async () => {
      const cancelled = await app.call('purchaseOrders.cancel', { id });
      app.toastUndoable(phrase('Nothing more of purchase order {id} is expected', { id }), cancelled);
      onclose();
    });
</script>

<Dialog title={t('Purchase order {id}', { id })} width={820} {onclose}>
  <Async {query}>
    {#snippet children({ supplier, ordered, note })}
      {@const [{ columns, rows, totals }] = document!.tables}
      {#each document!.warnings! as warning (warning)}<Notice tone="warn">{warning}</Notice>{/each}
      <p>{[supplier, app.format.date(ordered), note].filter(Boolean).join(' · ')}</p>
      {#snippet cells(row: string[])}
        <tr>
          {#each row as cell, at (at)}<td class:number={at > 0}>{cell}</td>{/each}
        </tr>
      {/snippet}
      <table class="table">
        <thead>
          <tr>
            {#each columns as { title }, at (at)}<th class:number={at > 0}>{title}</th>{/each}
          </tr>
        </thead>
        <tbody>
          {#each rows as row, at (at)}{@render cells(row)}{/each}
        </tbody>
        <tfoot>{@render cells(totals![0])}</tfoot>
      </table>
    {/snippet}
  </Async>
  {#snippet footer()}
    {#if query.data?.state === 'open'}<Button onclick={cancel}>{t('Cancel what has not come')}</Button>{/if}
    <span class="grow"></span>
    <Menu
      text={t('Export')}
      icon={Download}
      items={[
        { label: t('Workbook (xlsx)'), onselect: () => save('xlsx') },
        { label: t('Table (CSV)'), onselect: () => save('csv') },
      ]}
    />
    <Button variant="primary" icon={Printer} onclick={() => (printing = true)}>{t('Print')}</Button>
  {/snippet}
</Dialog>

{#if printing && document}<PrintDocument {document} onclose={() => (printing = false)} />{/if}
