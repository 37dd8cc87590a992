<!-- Parts that were cut and are no longer wanted go to the rack or to scrap. -->
<script lang="ts">
  import type { Material, Surplus } from '../../electron/service/api.ts';
  import { phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Segmented from '../ui/Segmented.svelte';
  import TextField from '../ui/TextField.svelte';
  import WeightField from '../ui/WeightField.svelte';

  const { surplus, materials, onclose }: { surplus: Surplus[]; materials: Material[]; onclose: () => void } =
    $props();
  const app = useApp();
  const { t } = app;

  const chosen = $state<Record<number, 'rack' | 'scrap'>>({});
  const weighed = $state<Record<number, number | undefined>>({});
  const strips = $derived(surplus.filter(({ weight, whole }) => weight > 0 && !whole));
  let place = $state('');
  const materialOf = ({ part }: Surplus): Material | undefined =>
    materials.find(({ id }) => id === part.material);

  /** To the rack, unless its material would not keep a leftover so small. */
  function fateOf(entry: Surplus): 'rack' | 'scrap' {
    const { length = Infinity, width = Infinity } = entry.part;
    const rules = materialOf(entry)?.leftovers;
    const isKept =
      rules && Math.min(length, width) >= (rules.min ?? 0) && length * width >= (rules.minArea ?? 0);
    return chosen[entry.line] ?? (isKept && !entry.part.class ? 'rack' : 'scrap');
  }

  async function clear(): Promise<void> {
    const lines = surplus.map((entry) => ({
      line: entry.line,
      to: fateOf(entry),
      weight: weighed[entry.line],
    }));
    const { leftovers, ...done } = await app.call('orders.clearSurplus', { lines, place });
    const ids = leftovers.length > 2 ? `${leftovers[0]} … ${leftovers.at(-1)}` : leftovers.join(', ');
    app.toastUndoable(
      leftovers.length > 0
        ? phrase('Unwanted parts put away; on the rack: {ids}', { ids })
        : phrase('Unwanted parts scrapped'),
      done,
    );
  }
</script>

<Dialog
  title={t('Parts that are no longer wanted')}
  width={720}
  submitLabel={t('Put them away')}
  onsubmit={clear}
  {onclose}
>
  <table class="table">
    <thead>
      <tr>
        <th>{t('Part')}</th>
        <th>{t('Material')}</th>
        <th class="number">{t('Size')}</th>
        <th class="number">{t('Qty')}</th>
        <th>{t('Goes to')}</th>
      </tr>
    </thead>
    <tbody>
      {#each surplus as entry (entry.line)}
        {@const material = materialOf(entry)}
        <tr>
          <td>{[entry.assembly, entry.mark, entry.name].filter(Boolean).join(' · ')}</td>
          <td>{material?.name}</td>
          <td class="number">{app.formatStored(material?.unit).dimensions(entry.part)}</td>
          <td class="number">{app.format.number(entry.quantity)}</td>
          <td>
            <div class="row">
              <Segmented
                label={t('Goes to')}
                value={fateOf(entry)}
                options={[
                  ...(entry.part.class ? [] : [{ value: 'rack' as const, label: t('Rack') }]),
                  { value: 'scrap' as const, label: t('Scrap', { context: 'noun' }) },
                ]}
                onchange={(to) => (chosen[entry.line] = to)}
              />
            </div>
          </td>
        </tr>
      {/each}
    </tbody>
  </table>
  {#each strips as { line, name, weight } (line)}
    <WeightField
      label={name ? t('Weight of the strips of {name}', { name }) : t('Their weight')}
      hint={t('If empty, the average weight of the line’s strips is used: {weight} in total.', {
        weight: app.format.weight(weight),
      })}
      bind:value={weighed[line]}
    />
  {/each}
  {#if surplus.some((entry) => fateOf(entry) === 'rack')}
    <TextField label={t('Place on the rack')} bind:value={place} />
  {/if}
</Dialog>
