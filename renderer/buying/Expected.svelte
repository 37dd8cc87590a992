<!-- The items that one supplier has not delivered yet. -->
<script lang="ts">
  import CalendarClock from '@lucide/svelte/icons/calendar-clock';
  import Truck from '@lucide/svelte/icons/truck';
  import type { Day, ExpectedLine } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import type { Catalogue } from '../rack/catalogue.ts';
  import { dayOrToday } from '../today/day-names.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Checkbox from '../ui/Checkbox.svelte';
  import DayField from '../ui/DayField.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import FirstRows from '../ui/FirstRows.svelte';
  import Section from '../ui/Section.svelte';
  import { amountText, lineName, nameOfExpected } from './items.ts';

  interface Props {
    title: string;
    lines: ExpectedLine[];
    catalogue: Catalogue;
    onopen: (purchaseOrder: number) => void;
    onreceive: () => void;
  }
  const { title, lines, catalogue, onopen, onreceive }: Props = $props();
  const app = useApp();
  const { t } = app;

  let moved = $state<{ line: ExpectedLine; day: Day; all: boolean }>();
  const sameDay = $derived(lines.filter(({ day }) => day === moved?.line.day));

  async function changeDay(): Promise<void> {
    const { line, day, all } = moved!;
    const changed = await app.call('buying.changeDay', {
      lines: (all ? sameDay : [line]).map(nameOfExpected),
      day,
    });
    app.toastUndoable(phrase('Delivery expected on {day}', { day: app.format.date(day) }), changed);
  }
</script>

<Section {title}>
  {#snippet actions()}<Button icon={Truck} onclick={onreceive}>{t('Receive')}…</Button>{/snippet}
  <table class="table">
    <thead>
      <tr>
        <th style:width="240px">{t('Expected on')}</th>
        <th>{t('Item')}</th>
        <th class="number">{t('Quantity')}</th>
        <td style:width="200px"></td>
      </tr>
    </thead>
    <tbody>
      <FirstRows rows={lines} first={30} columns={4}>
        {#snippet children(line)}
          {@const { day, purchaseOrder: id } = line}
          <tr>
            <td>
              <div class="row">
                <Button
                  size="small"
                  variant="quiet"
                  icon={CalendarClock}
                  label={t('Change the day')}
                  onclick={() => (moved = { line, day, all: true })}
                />
                {dayOrToday(app, day)}
                {#if day < app.status.today}<Badge tone="bad">{t('Overdue')}</Badge>{/if}
              </div>
            </td>
            <td>{lineName(app, catalogue, line)}</td>
            <td class="number">{amountText(app, line)}</td>
            <td class="number">
              {#if id}<Button size="small" variant="quiet" onclick={() => onopen(id)}>
                  {t('Purchase order {id}', { id })}
                </Button>{/if}
            </td>
          </tr>
        {/snippet}
      </FirstRows>
    </tbody>
  </table>
</Section>

{#if moved}
  <Dialog title={t('Change the day')} onsubmit={changeDay} onclose={() => (moved = undefined)}>
    <DayField label={t('Expected on')} required bind:value={moved.day} />
    {#if sameDay.length > 1}
      <Checkbox
        label={t('For all {count, number} items of this delivery', { count: sameDay.length })}
        bind:checked={moved.all}
      />
    {/if}
  </Dialog>
{/if}
