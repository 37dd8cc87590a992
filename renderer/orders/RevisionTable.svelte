<!-- What a revised list would change in an order, and what that means for the parts that are under way. -->
<script lang="ts">
  import type { Cells, LineChange, OrderSummary, Revision } from '../../electron/service/api.ts';
  import { joined, phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { sum } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import Badge from '../ui/Badge.svelte';
  import Notice from '../ui/Notice.svelte';
  import { shownText } from './cell-text.ts';
  import { columnGroups, columnName } from './names.ts';

  const {
    revision,
    order = { weightUnit: 'kg' },
  }: { revision: Revision; order?: Pick<OrderSummary, 'weightUnit'> } = $props();
  const app = useApp();
  const { t } = app;

  const MOST_LISTED = 300;
  const TYPES = {
    new: { name: phrase('New', { context: 'line' }), tone: 'good' },
    changed: { name: phrase('Changed', { context: 'line' }), tone: 'accent' },
    gone: { name: phrase('Gone', { context: 'line' }), tone: 'bad' },
  } as const;

  const { changes, unchanged, relabel, keptUnread, due } = $derived(revision);
  const countOf = (type: LineChange['type']): number =>
    changes.filter((change) => change.type === type).length;
  const [cut, released] = $derived([
    sum(changes, (change) => change.cut),
    sum(changes, (change) => change.released),
  ]);
  const matters = (change: LineChange): number =>
    Number(Boolean(change.fault) || change.cut + change.released > 0);
  const listed = $derived(changes.toSorted((a, b) => matters(b) - matters(a)).slice(0, MOST_LISTED));

  const titleOf = ({ assembly, mark, name }: Cells): string =>
    [assembly, mark, name].filter(Boolean).join(' · ');
  function summaryOf({ material, length, width, quantity, weight }: Cells): string {
    const size = [length, width].filter(Boolean).join(' × ');
    return [material, size, quantity ? t('{quantity} off', { quantity }) : weight].filter(Boolean).join(', ');
  }

  function outcomeOf(change: LineChange): Phrase {
    if (change.fault) return change.fault;
    const sentences = [
      change.cut > 0 &&
        (change.again
          ? phrase('{count, plural, one {# part was} other {# parts were}} cut at the old size.', {
              count: change.cut,
            })
          : phrase('{count, plural, one {# cut part is} other {# cut parts are}} no longer wanted.', {
              count: change.cut,
            })),
      change.released > 0 &&
        phrase('{count, plural, one {# part is} other {# parts are}} still in a released plan.', {
          count: change.released,
        }),
      !!change.reused &&
        phrase(
          '{count, plural, one {# part that is cut or released serves} other {# parts that are cut or released serve}} this line.',
          { count: change.reused },
        ),
      change.again && phrase('The whole line is needed again.'),
    ];
    return joined(sentences.filter((sentence) => sentence !== false));
  }
</script>

<p role="status">
  <strong>
    {changes.length === 0 && !due
      ? t('The list changes nothing in this order.')
      : t('{added} new, {changed} changed, {gone} gone, {unchanged} as before', {
          added: countOf('new'),
          changed: countOf('changed'),
          gone: countOf('gone'),
          unchanged,
        })}
  </strong>
</p>
{#if due}
  <p>{t('The order’s due date becomes {day}.', { day: app.format.date(due.after) })}</p>
{/if}
{#if keptUnread > 0}
  <Notice tone="warn">
    {t(
      '{count, plural, one {# line is} other {# lines are}} not in the list, but kept, because some rows of the list could not be read.',
      { count: keptUnread },
    )}
  </Notice>
{/if}
{#if relabel.length > 0}
  <Notice>
    {t(
      '{count, plural, one {# cut part is used again and needs a new label:} other {# cut parts are used again and need new labels:}}',
      { count: sum(relabel, ({ quantity }) => quantity) },
    )}
    <ul>
      {#each relabel.slice(0, MOST_LISTED) as entry (entry)}
        <li>
          {app.format.dimensions(entry.part)}, {t('{quantity} off', { quantity: entry.quantity })}:
          <del>{titleOf(entry.from) || '–'}</del> → <ins>{titleOf(entry.to) || '–'}</ins>
        </li>
      {/each}
    </ul>
  </Notice>
{/if}
{#if cut + released > 0}
  <Notice tone="warn">
    {#if cut > 0}
      {t(
        '{cut, plural, one {# cut part will} other {# cut parts will}} be listed on the order, to go to the rack or to scrap.',
        { cut },
      )}
    {/if}
    {#if released > 0}{t('Released plans are not changed: they will say what is no longer wanted.')}{/if}
  </Notice>
{/if}
{#if changes.length > 0}
  <table class="table">
    <thead>
      <tr>
        <th>{t('Change')}</th>
        <th class="number">{t('Line')}</th>
        <th>{t('Part')}</th>
        <th>{t('Details')}</th>
      </tr>
    </thead>
    <tbody>
      {#each listed as change (change)}
        {@const { type, number, before, after, columns } = change}
        <tr>
          <td><Badge tone={TYPES[type].tone}>{t(TYPES[type].name)}</Badge></td>
          <td class="number">{number}</td>
          <td>{titleOf(after ?? before!)}</td>
          <td>
            {#if before && after}
              {#each columns as column (column)}
                <span class="cell">
                  <span class="muted">
                    {columnGroups[column] && t(columnGroups[column])}
                    {t(columnName(column, order))}
                  </span>
                  <del>{shownText(app, column, before[column]) || '–'}</del> →
                  <ins>{shownText(app, column, after[column]) || '–'}</ins>
                </span>
              {/each}
            {:else}
              {summaryOf(after ?? before!)}
            {/if}
            <p class="small" style:color={change.fault ? 'var(--bad)' : 'var(--warn)'}>
              {t(outcomeOf(change))}
            </p>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#if changes.length > listed.length}
    <p class="muted">
      {t('{count, plural, one {# further change is} other {# further changes are}} not listed.', {
        count: changes.length - listed.length,
      })}
    </p>
  {/if}
{/if}

<style>
  td {
    white-space: normal;
    overflow-wrap: anywhere;
  }
  td:first-child {
    white-space: nowrap;
  }
  ul {
    max-height: 9em;
    margin: 4px 0 0;
    padding-left: 18px;
    overflow: auto;
  }
  .cell {
    display: inline-block;
    margin-right: 14px;
  }
  ins {
    font-weight: 600;
    text-decoration: none;
  }
</style>
