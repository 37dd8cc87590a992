<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import FileUp from '@lucide/svelte/icons/file-up';
  import MessageCircle from '@lucide/svelte/icons/message-circle';
  import Pause from '@lucide/svelte/icons/pause';
  import Play from '@lucide/svelte/icons/play';
  import Receipt from '@lucide/svelte/icons/receipt';
  import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
  import Tags from '@lucide/svelte/icons/tags';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { onDestroy, tick, untrack, type ComponentProps } from 'svelte';
  import type { Order } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import type { Unit } from '../../solver/model/size.ts';
  import { choicesOf } from '../app/choices.ts';
  import { useApp } from '../app/context.ts';
  import { isTyping } from '../app/shortcuts.ts';
  import { unitNames } from '../app/words.ts';
  import Button from '../ui/Button.svelte';
  import DayField from '../ui/DayField.svelte';
  import Menu from '../ui/Menu.svelte';
  import SelectField from '../ui/SelectField.svelte';
  import TextField from '../ui/TextField.svelte';
  import { createOrder, deleteOrder } from './order-actions.ts';
  import OrderLines from './OrderLines.svelte';
  import OrderNotices from './OrderNotices.svelte';
  import OrderRulesDialog from './OrderRulesDialog.svelte';
  import { Sheet } from './sheet.svelte.ts';

  const {
    opened,
    revision,
    onenquiry,
    ...shop
  }: { opened: Order; revision: number; onenquiry: (enquiry: boolean) => void } & Omit<
    ComponentProps<typeof OrderLines>,
    'sheet'
  > = $props();
  const { materials } = $derived(shop);
  const app = useApp();
  const { t } = app;

  let lines: OrderLines;
  let dialog = $state<'rules' | 'quote' | 'lots' | 'revise'>();
  /** A refused choice must not stay in its field. */
  let refusedUnits = $state(0);
  const sheet = new Sheet(
    untrack(() => opened),
    app.call,
  );
  app.onEvent((event) => sheet.handleEvent(event));
  // The shop may have changed between the answer and now.
  if (untrack(() => revision) !== app.revision) sheet.handleEvent({ type: 'changed', by: 'outside' });
  // Report a save that is refused after the planner has left the order.
  onDestroy(async () => {
    const said = sheet.refusal;
    await tick();
    await sheet.saved();
    if (sheet.refusal && sheet.refusal !== said) app.toast(sheet.refusal, { failed: true });
  });

  // Each field is derived separately, so that saving one does not erase what is being typed in another.
  const { id, reference, customer, due, note, unit, parts, released, hold, enquiry } = $derived(sheet.order);

  $effect(() => {
    const is = enquiry;
    untrack(() => onenquiry(is));
  });

  const nothingWanted = $derived(
    hold ||
      sheet.rows.every((row) => {
        const line = sheet.lineOf(row);
        if (!line?.part || line.part.hold) return true;
        const { window, quantity } = line.part;
        return window
          ? line.delivered + line.releasedWeight >= window[0]
          : line.cut + line.released >= quantity;
      }),
  );

  async function changeUnit(chosen: Unit): Promise<void> {
    const before = unit;
    await sheet.update({ unit: chosen });
    if (sheet.refusal) refusedUnits++;
    else if (sheet.rows.length > 0)
      app.toast(
        phrase(
          'Sizes typed without a unit now count as {unit, select, mm {millimetres} cm {centimetres} m {metres} other {inches}}',
          { unit: chosen },
        ),
        { undo: () => sheet.update({ unit: before }) },
      );
  }

  async function plan(): Promise<void> {
    await sheet.saved();
    app.go(`plans/new?orders=${id}`);
  }

  async function quote(): Promise<void> {
    await sheet.saved();
    dialog = 'quote';
  }

  const duplicate = (): Promise<void> =>
    createOrder(app, {
      customer,
      note,
      unit,
      weightUnit: sheet.order.weightUnit,
      square: sheet.order.square,
      knownLots: sheet.order.knownLots,
      enquiry,
      language: sheet.order.language,
      lines: sheet.rows.map(({ cells }) => cells),
    });
</script>

<!-- svelte-ignore a11y_no_static_element_interactions (a short cut from the fields inside) -->
<div class="head" onkeydown={({ key, target }) => key === 'Enter' && isTyping(target) && lines.focus()}>
  <TextField label={t('Order')} value={reference} onchange={(text) => sheet.update({ reference: text })} />
  <TextField
    label={t('Customer')}
    value={customer}
    onchange={(text) => sheet.update({ customer: text })}
    {@attach (input: HTMLElement) => untrack(() => void ('new' in app.route.params && input.focus()))}
  />
  <DayField
    label={t('Due')}
    value={due ?? undefined}
    onchange={(day) => sheet.update({ due: day ?? null })}
  />
  {#key refusedUnits}<SelectField
      label={t('Sizes in')}
      value={unit}
      options={choicesOf(unitNames, t)}
      onchange={changeUnit}
    />{/key}
  <TextField label={t('Note')} value={note} onchange={(text) => sheet.update({ note: text })} />
  <div class="row">
    <Button icon={Play} disabled={!sheet.saving && parts > 0 && nothingWanted} onclick={plan}>
      {t('Plan this order')}
    </Button>
    <Menu
      items={[
        { label: t('Revise from a file…'), icon: FileUp, onselect: () => (dialog = 'revise') },
        { label: t('Quote…'), icon: Receipt, onselect: quote },
        ...(sheet.order.cut > 0
          ? [{ label: t('Lots and heats…'), icon: Tags, onselect: () => (dialog = 'lots') }]
          : []),
        { label: t('Rules of this order…'), icon: SlidersHorizontal, onselect: () => (dialog = 'rules') },
        {
          label: hold ? t('Take off hold') : t('Put on hold'),
          icon: Pause,
          onselect: () => sheet.update({ hold: !hold }),
        },
        {
          label: t('Make it an enquiry'),
          icon: MessageCircle,
          disabled: enquiry || sheet.order.cut + released > 0,
          onselect: () => sheet.update({ enquiry: true }),
        },
        { label: t('Duplicate'), icon: Copy, onselect: duplicate },
        { label: t('Delete'), icon: Trash2, danger: true, onselect: () => deleteOrder(app, sheet.order) },
      ]}
    />
  </div>
</div>
<OrderNotices {sheet} {materials} forecast={shop.forecast} onquote={quote} />
<OrderLines bind:this={lines} {sheet} {...shop} />

{#if dialog === 'rules'}
  <OrderRulesDialog order={sheet.order} {materials} onclose={() => (dialog = undefined)} />
{:else if dialog === 'lots'}
  {#await import('../rack/lots/TraceDialog.svelte') then { default: TraceDialog }}
    <TraceDialog order={id} onclose={() => (dialog = undefined)} />
  {/await}
{:else if dialog === 'revise'}
  {#await import('../files/ImportDialog.svelte') then { default: ImportDialog }}
    <ImportDialog target="orders" order={id} onclose={() => (dialog = undefined)} />
  {/await}
{:else if dialog === 'quote'}
  {#await import('../quotes/QuoteDialog.svelte') then { default: QuoteDialog }}
    <QuoteDialog order={sheet.order} onclose={() => (dialog = undefined)} />
  {/await}
{/if}

<style>
  .head {
    display: grid;
    grid-template-columns: minmax(70px, 110px) minmax(90px, 3fr) 128px 118px minmax(60px, 2fr) auto;
    align-items: start;
    gap: 10px;
    padding: 10px 12px 12px 20px;
    background: var(--surface);
  }
  .row {
    margin-top: 21px;
  }
</style>
