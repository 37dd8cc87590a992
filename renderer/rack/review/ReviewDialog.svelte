<!-- The leftovers that are least likely to be used, and how often those of each size were used. -->
<script lang="ts">
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import { SvelteSet } from 'svelte/reactivity';
  import type { Material, ScrapProposal } from '../../../electron/service/api.ts';
  import { sum } from '../../../solver/model/size.ts';
  import { useApp } from '../../app/context.ts';
  import Async from '../../ui/Async.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { scrap } from '../leftovers/leftover-actions.ts';
  import ReuseTable from './ReuseTable.svelte';

  interface Props {
    materials: Material[];
    material: number | undefined;
    onclose: () => void;
  }
  const { materials, material, onclose }: Props = $props();
  const app = useApp();
  const { t, format } = app;

  const review = app.query(() => app.call('rack.review', { material }));
  const kept = new SvelteSet<string>();
  const ticked = $derived((review.data?.proposals ?? []).filter(({ id }) => !kept.has(id)));
  const worth = $derived(sum(ticked, (piece) => piece.worth ?? 0));
  const materialOf = (id: number): Material => materials.find((known) => known.id === id)!;

  function reasonFor({ fitShare, ageDays, isPastAgeLimit }: ScrapProposal): string {
    if (fitShare === 0) return t('None of your recent parts fits it.');
    if (isPastAgeLimit)
      return t(
        'Unused for {ageDays, plural, one {# day} other {# days}}, which is past the material’s limit.',
        { ageDays },
      );
    return t(
      '{share} of your recent parts fit it, and it is {ageDays, plural, one {# day} other {# days}} old.',
      {
        share: format.percent(fitShare!, 0),
        ageDays,
      },
    );
  }

  async function scrapTicked(): Promise<void> {
    await scrap(
      app,
      ticked.map(({ id }) => id),
    );
    onclose();
  }
</script>

<Dialog title={t('Review the rack')} width={920} {onclose}>
  <Async query={review}>
    {#snippet children({ proposals, total, reuse })}
      <h3>{t('Proposed for scrap')}</h3>
      {#if total === 0}
        <p class="muted">{t('Nothing is proposed: each leftover is still likely to be used.')}</p>
      {:else}
        <p class="muted">
          {t('No part on order fits these leftovers. Untick those that you want to keep.')}
          {#if total > proposals.length}
            {t('The first {count} of {total} are listed.', { count: proposals.length, total })}
          {/if}
        </p>
        <div class="pieces">
          <table class="table">
            <thead>
              <tr>
                <th>{t('Leftover')}</th>
                <th>{t('Material')}</th>
                <th>{t('Size')}</th>
                <th>{t('Place')}</th>
                <th>{t('Reason')}</th>
                <th class="number">{t('Worth')}</th>
              </tr>
            </thead>
            <tbody>
              {#each proposals as piece (piece.id)}
                {@const { id } = piece}
                <tr>
                  <td>
                    <label class="row">
                      <input
                        type="checkbox"
                        checked={!kept.has(id)}
                        onchange={() => kept.delete(id) || kept.add(id)}
                      />
                      {id}
                    </label>
                  </td>
                  <td class="wraps">{piece.materialName}</td>
                  <td>{app.formatStored(materialOf(piece.material).unit).dimensions(piece)}</td>
                  <td class="wraps">{piece.place}</td>
                  <td class="wraps">{reasonFor(piece)}</td>
                  <td class="number">{piece.worth === undefined ? '' : format.money(piece.worth)}</td>
                </tr>
              {/each}
            </tbody>
          </table>
        </div>
      {/if}
      {#each reuse as entry (entry.material)}
        <ReuseTable reuse={entry} material={materialOf(entry.material)} />
      {/each}
    {/snippet}
  </Async>
  {#snippet footer()}
    <span class="grow muted">
      {worth > 0 ? t('The ticked pieces are worth {money}.', { money: format.money(worth) }) : ''}
    </span>
    <Button onclick={onclose}>{t('Close')}</Button>
    {#if ticked.length > 0}
      <Button variant="danger" icon={Trash2} onclick={scrapTicked}>
        {t('{count, plural, one {Scrap # leftover} other {Scrap # leftovers}}', { count: ticked.length })}
      </Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .pieces {
    flex: none;
    max-height: 280px;
    overflow: auto;
  }
  .wraps {
    white-space: normal;
  }
</style>
