<!-- Which lots are in an order or a plan; with neither, where a lot went. -->
<script lang="ts">
  import Printer from '@lucide/svelte/icons/printer';
  import { untrack } from 'svelte';
  import { lossName } from '../../../solver/describe/causes.ts';
  import { useApp } from '../../app/context.ts';
  import Async from '../../ui/Async.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { loadAllMaterials, materialOf, sizeInWords } from '../catalogue.ts';
  import LotName from './LotName.svelte';
  import CorrectLotDialog, { type LotSubject } from './CorrectLotDialog.svelte';
  import StockExport from '../StockExport.svelte';
  import { traceDocument } from './trace-list.ts';

  interface Props {
    order?: number;
    plan?: number;
    lot?: string;
    onclose: () => void;
  }
  const { order, plan, lot: given = '', onclose }: Props = $props();
  const app = useApp();
  const { t } = app;
  const MOST_SHOWN = 500;

  let lot = $state(untrack(() => given));
  let correcting = $state.raw<LotSubject>();
  let printing = $state(false);

  const byLot = $derived(!order && !plan);
  const asked = $derived(order ? { order } : plan ? { plan } : lot.trim() ? { lot: lot.trim() } : undefined);
  const query = app.query(async () => {
    const [trace, materials] = await Promise.all([
      asked ? app.call('lots.trace', asked) : { parts: [], pieces: [], deliveries: [] },
      loadAllMaterials(app),
    ]);
    return { ...trace, materials };
  });
  const assumed = $derived(
    query.data?.parts
      .filter(({ lotAssumed, spoiled }) => lotAssumed && !spoiled)
      .flatMap(({ draws }) => draws) ?? [],
  );
  const confirm = (draws: number[]): Promise<void> => app.attempt(() => app.call('lots.confirm', { draws }));
</script>

{#snippet correct(subject: LotSubject, isAssumed = false)}
  <Button
    size="small"
    variant={subject.lot && !isAssumed ? 'quiet' : 'plain'}
    onclick={() => (correcting = subject)}
  >
    {subject.lot ? t('Correct…') : t('Name it…')}
  </Button>
{/snippet}

<Dialog title={byLot ? t('Trace a lot or heat') : t('Lots and heats')} width={1240} tall {onclose}>
  {#if byLot}<div style:width="260px"><TextField label={t('Lot or heat')} bind:value={lot} /></div>{/if}
  <Async {query}>
    {#snippet children({ parts, pieces, deliveries, materials })}
      {#if assumed.length > 0}
        <Notice tone="warn">
          {t('Where nobody named the lot at the saw, the oldest on hand was assumed.')}
          {#snippet actions()}
            <Button size="small" onclick={() => confirm(assumed)}>{t('Confirm them all')}</Button>
          {/snippet}
        </Notice>
      {/if}
      {#if parts.length > 0}
        {@const weighed = parts.some(({ weight }) => weight)}
        <table class="table">
          <thead>
            <tr>
              {#if !order}<th>{t('Order')}</th>{/if}
              <th>{t('Part')}</th>
              <th>{t('Material')}</th>
              <th class="number">{t('Size')}</th>
              <th class="number">{t('Quantity')}</th>
              {#if weighed}<th class="number">{t('Weight')}</th>{/if}
              <th>{t('Lot or heat')}</th>
              <th>{t('Cut from')}</th>
              <th>{t('Day')}</th>
              <td></td>
            </tr>
          </thead>
          <tbody>
            {#each parts.slice(0, MOST_SHOWN) as row, at (at)}
              <tr>
                {#if !order}
                  <td>
                    {#if row.order}<a href="#/orders/{row.order}">{row.reference}</a> {row.customer}{/if}
                  </td>
                {/if}
                <td>
                  {row.name}
                  {#if row.spoiled}<Badge tone="bad">{t(lossName(row))}</Badge>{/if}
                </td>
                <td>{materialOf(materials, row)?.name}</td>
                <td class="number">{sizeInWords(app, materials, row)}</td>
                <td class="number">{app.format.number(row.quantity)}</td>
                {#if weighed}<td class="number">{row.weight ? app.format.weight(row.weight) : ''}</td>{/if}
                <td class="nowrap">
                  {#if row.lot}<LotName {...row} />{:else}<Badge tone="bad">{t('not known')}</Badge>{/if}
                </td>
                <td>{row.piece ?? t('New stock')}</td>
                <td class="nowrap"><a href="#/plans/{row.plan}">{app.format.date(row.at)}</a></td>
                <td class="number nowrap">
                  {#if row.lotAssumed}
                    <Button size="small" onclick={() => confirm(row.draws)}>{t('Confirm')}</Button>
                  {/if}
                  {#if !row.spoiled}
                    {@render correct(
                      { of: { draws: row.draws }, lot: row.lot, pieces: row.stockPieces },
                      row.lotAssumed,
                    )}
                  {/if}
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
        {#if parts.length > MOST_SHOWN}
          <p class="muted">
            {t('The first {shown, number} of {count, number} rows. Print or export them all.', {
              shown: MOST_SHOWN,
              count: parts.length,
            })}
          </p>
        {/if}
      {:else if asked}
        <p class="muted">
          {byLot ? t('No part has been cut from this lot.') : t('Nothing has been cut yet.')}
        </p>
      {/if}
      {#if deliveries.length + pieces.length > 0}
        <h3>{t('Deliveries and pieces in stock')}</h3>
        <table class="table">
          <tbody>
            {#each deliveries as delivery (delivery.id)}
              <tr>
                <td>{[app.format.date(delivery.day), delivery.supplier].filter(Boolean).join(' · ')}</td>
                <td>{materialOf(materials, delivery)?.name}</td>
                <td class="number">{sizeInWords(app, materials, delivery)}</td>
                <td>
                  {t('{onHand, number} of {quantity, number} uncut', {
                    onHand: delivery.onHand,
                    quantity: delivery.quantity,
                  })}
                  {#if delivery.onHandAssumed}<Badge tone="warn">{t('assumed')}</Badge>{/if}
                </td>
                <td class="number">
                  {@render correct({
                    of: { delivery: delivery.id },
                    lot: delivery.lot,
                    pieces: delivery.quantity,
                  })}
                </td>
              </tr>
            {/each}
            {#each pieces.slice(0, MOST_SHOWN) as piece (piece.id)}
              <tr>
                <td><strong>{piece.id}</strong> {piece.place}</td>
                <td>{piece.materialName}</td>
                <td class="number">
                  {sizeInWords(app, materials, piece)}{piece.weight
                    ? ` · ${app.format.weight(piece.weight)}`
                    : ''}
                </td>
                <td><LotName {...piece} /></td>
                <td class="number">{@render correct({ of: { piece: piece.id }, lot: piece.lot })}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
    {/snippet}
  </Async>
  {#snippet footer()}
    <Button icon={Printer} disabled={!query.data?.parts.length} onclick={() => (printing = true)}>
      {t('Print')}
    </Button>
    {#if asked}<StockExport list={{ of: 'trace', asked }} />{/if}
    <Button variant="primary" onclick={onclose}>{t('Close')}</Button>
  {/snippet}
</Dialog>

{#if correcting}<CorrectLotDialog subject={correcting} onclose={() => (correcting = undefined)} />{/if}

{#if printing && query.data}
  {@const document = traceDocument(app, query.data.parts, query.data.materials, byLot ? lot : undefined)}
  {#await import('../../print/PrintDialog.svelte') then { default: PrintDialog }}
    <PrintDialog subject={{ type: 'document', document }} onclose={() => (printing = false)} />
  {/await}
{/if}

<style>
  .nowrap {
    white-space: nowrap;
  }
</style>
