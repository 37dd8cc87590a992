<!-- Calculates a quote, planning the order first if needed. A saved quote is shown beside the posted costs. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Printer from '@lucide/svelte/icons/printer';
  import type { OrderSummary, Quote, QuoteTerms } from '../../electron/service/api.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { phraseOf } from '../../solver/model/phrase-of.ts';
  import { useApp } from '../app/context.ts';
  import { fromBase64 } from '../files/base64.ts';
  import PrintDialog from '../print/PrintDialog.svelte';
  import type { TableDocument } from '../print/table-document.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Notice from '../ui/Notice.svelte';
  import NumberField from '../ui/NumberField.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import { quoteDocument } from './document.ts';
  import QuoteTable from './QuoteTable.svelte';

  const { order, onclose }: { order: OrderSummary; onclose: () => void } = $props();
  const app = useApp();
  const { t, call } = app;

  /** Set while a new quote is calculated to replace the saved one. */
  let asked = $state.raw<QuoteTerms>();
  let form = $state<HTMLFormElement | null>();
  let withCosts = $state(false);
  let planning = $state<'running' | 'over'>();
  let failure = $state.raw<Phrase>();
  let printed = $state.raw<TableDocument>();

  const view = app.query(() => call('quotes.get', { order: order.id, terms: asked }));
  const kept = $derived(asked ? undefined : view.data?.kept);
  const quote = $derived(kept ?? (planning === 'running' ? undefined : view.data?.current));
  const terms = $derived(asked ?? view.data?.terms);

  async function attempt(work: () => Promise<unknown>): Promise<void> {
    failure = undefined;
    await work().catch((error) => (failure = phraseOf(error)));
  }

  async function plan(): Promise<void> {
    planning = 'running';
    await attempt(async () =>
      call('plans.wait', { id: (await call('plans.start', { orders: [order.id] })).id }),
    );
    planning = 'over';
  }
  $effect(() => {
    if (view.data && !kept && !view.data.current && !planning) void plan();
  });

  /** A field with wrong text keeps its last good value, which must not be quoted in its place. */
  const ifValid = (work: () => Promise<unknown>) => (): void => {
    if (form?.reportValidity() ?? true) void attempt(work);
  };

  /** A quote is saved before it is printed or exported, so that the shop has the same version as the customer. */
  async function keep(): Promise<Quote> {
    const given = kept ?? (await call('quotes.keep', { order: order.id, terms: terms! }));
    asked = undefined;
    return given;
  }

  async function print(): Promise<void> {
    const outdated = Boolean(kept && view.data?.outdated);
    const given = await keep();
    printed = quoteDocument(app, {
      order: await call('orders.get', { id: order.id }),
      quote: given,
      withCosts,
      outdated,
    });
  }

  async function save(): Promise<void> {
    await keep();
    const { name, data } = await call('quotes.export', { order: order.id, language: app.language });
    if (await window.offcut.saveFile(name, fromBase64(data))) app.toast(phrase('Exported {name}', { name }));
  }
</script>

{#if printed}
  <PrintDialog subject={{ type: 'document', document: printed }} onclose={() => (printed = undefined)} />
{:else}
  <Dialog title={t('Quote {reference}', { reference: order.reference })} width={800} {onclose}>
    <Async query={view}>
      {#snippet children({ booked, outdated })}
        {#if kept}
          <Notice tone={outdated ? 'warn' : 'neutral'}>
            {t('Quoted on {day}, with a mark-up of {share}.', {
              day: app.format.date(kept.at),
              share: app.format.percent(kept.markUp),
            })}
            {#if outdated}{t('The order has changed since.')}{/if}
            {#snippet actions()}
              <Button size="small" onclick={() => (asked = terms)}>{t('Work out a new quote')}</Button>
            {/snippet}
          </Notice>
        {:else if terms}
          <form
            class="fields"
            style:grid-template-columns="2fr 1fr"
            bind:this={form}
            onsubmit={(event) => event.preventDefault()}
          >
            <SelectField
              label={t('Material')}
              value={terms.material}
              options={[
                { value: 'used', label: t('Share used, with its waste') },
                { value: 'whole', label: t('Whole stock') },
              ] as const}
              onchange={(material) => (asked = { ...terms, material })}
            />
            <NumberField
              label={t('Mark-up')}
              percent
              min={0}
              max={10_000}
              value={terms.markUp}
              onchange={(markUp) => (asked = { ...terms, markUp: markUp ?? 0 })}
            />
          </form>
        {/if}
        {#if quote}
          <QuoteTable {quote} booked={kept && booked} finished={order.state === 'done'} />
          {#each quote.gaps as gap (gap.en)}<Notice tone="warn">{t(gap)}</Notice>{/each}
        {:else if planning === 'over'}
          <div class="row"><Button onclick={plan}>{t('Plan this order')}</Button></div>
        {:else}
          <p class="muted" role="status" aria-busy="true">{t('Planning the order, to see what it takes…')}</p>
        {/if}
      {/snippet}
    </Async>
    {#if failure}<Notice tone="bad">{t(failure)}</Notice>{/if}
    {#snippet footer()}
      {@const disabled = !quote?.items.length}
      <Checkbox label={t('Print costs and mark-up too')} bind:checked={withCosts} />
      <span class="grow"></span>
      <Button icon={Download} {disabled} onclick={ifValid(save)}>{t('Workbook')}</Button>
      <Button icon={Printer} {disabled} onclick={ifValid(print)}>{t('Print')}</Button>
      {#if !kept}<Button variant="primary" {disabled} onclick={ifValid(keep)}>
          {t('Keep this quote')}
        </Button>{/if}
    {/snippet}
  </Dialog>
{/if}
