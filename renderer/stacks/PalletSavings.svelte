<!-- The same job under each limit on open stacks. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { untrack } from 'svelte';
  import { netFigures } from '../../solver/describe/index.ts';
  import { near } from '../../solver/model/size.ts';
  import { useApp } from '../app/context.ts';
  import { mainMeasure, unplannedParts } from '../plans/compare/measures.ts';
  import type { Cutting } from '../plans/cutting.ts';
  import { stockCount } from '../plans/names.ts';
  import type { OpenPlan } from '../plans/open-plan.svelte.ts';
  import { Trials } from '../plans/trials.svelte.ts';
  import Button from '../ui/Button.svelte';
  import PalletCurve, { type CurvePoint } from './PalletCurve.svelte';
  import { bestWithin, limitsToTry } from './pallet-limits.ts';

  const { open, cutting }: { open: OpenPlan; cutting: Cutting } = $props();
  const app = useApp();
  const { t } = app;
  const SECONDS_EACH = 3;
  const trials = new Trials<number>(
    app,
    untrack(() => open.target),
  );
  const measure = $derived(mainMeasure(cutting.job, cutting.format));
  const limit = $derived(cutting.job.machine?.maxOpenStacks ?? Infinity);

  /** The plan without a limit comes first, because it shows how many places could be useful. */
  function* series(): Generator<[number, { maxOpenStacks: number | null; seconds: number }]> {
    const seconds = Math.min(SECONDS_EACH, app.settings.planSeconds);
    yield [Infinity, { maxOpenStacks: null, seconds }];
    const free = trials.done.get(Infinity)?.result?.draft.plan.openStacks ?? cutting.plan.openStacks;
    for (const maxOpenStacks of limitsToTry(free, limit)) yield [maxOpenStacks, { maxOpenStacks, seconds }];
  }

  const results = $derived.by(() => {
    const sign = measure.better === 'more' ? -1 : 1;
    const found = [...trials.done].flatMap(([places, { result }]) => (result ? [{ places, ...result }] : []));
    const known = [untrack(() => cutting.plan), ...found.map(({ draft }) => draft.plan)];
    let before: number | undefined;
    return found
      .sort((a, b) => a.places - b.places)
      .map(({ places, draft: own }) => {
        const draft = { ...own, plan: bestWithin(own, known) };
        const figures = netFigures(draft.job, draft.plan.patterns);
        const value = measure.of(figures, draft.plan);
        const complete = unplannedParts(draft.plan) <= unplannedParts(cutting.plan);
        const saves = complete && before !== undefined && !near(before, value) ? sign * (before - value) : 0;
        if (complete) before = value;
        const stock = t(stockCount(draft.job.kind, figures.stockPieces));
        const outcome = `${stock}, ${measure.text(value)}`;
        return {
          places,
          value,
          complete,
          saves,
          stock,
          name: places === Infinity ? t('Any') : String(places),
          label:
            places === Infinity
              ? t('Adopt the plan without a limit: {result}', { result: outcome })
              : t('Adopt the plan with a limit of {limit}: {result}', {
                  limit: String(places),
                  result: outcome,
                }),
          current: places === limit,
          adopt: open.editable ? () => app.attempt(() => open.adopt(draft)) : undefined,
        } satisfies CurvePoint & Record<string, unknown>;
      });
  });
  const failure = $derived([...trials.done.values()].find((trial) => trial.failure)?.failure);
</script>

<aside class="column" aria-label={t('What does one more pallet save?')}>
  <h2>{t('What does one more pallet save?')}</h2>
  <p class="muted small">
    {t('Plans this material again for each number of pallet places. A click on a point adopts its plan.')}
  </p>
  <div class="row">
    <Button
      icon={trials.running ? Square : Play}
      onclick={() => (trials.running ? trials.stop() : trials.run(series()))}
    >
      {trials.running ? t('Stop', { context: 'verb' }) : t('Work it out')}
    </Button>
    {#if trials.running}<progress class="grow" aria-label={t('Work it out')}></progress>{/if}
  </div>
  {#if failure}<p class="small" role="alert">{t(failure)}</p>{/if}
  {#if results.length > 0}
    <PalletCurve points={results.filter(({ complete }) => complete)} text={measure.text} />
    <table class="table small">
      <thead>
        <tr>
          <th>{t('Places')}</th>
          <th class="number">{t(measure.label)}</th>
          <th class="number">{t('Saves')}</th>
        </tr>
      </thead>
      <tbody>
        {#each results as { places, name, stock, value, saves, complete, current } (places)}
          <tr class:current>
            <td><strong>{name}</strong> <span class="muted">· {stock}</span></td>
            {#if complete}
              <td class="number">{measure.text(value)}</td>
              <td class="number" class:gain={saves > 0}>{saves ? measure.text(saves) : '–'}</td>
            {:else}
              <td colspan="2" class="number muted">{t('Some parts unplanned')}</td>
            {/if}
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
</aside>

<style>
  aside {
    flex: none;
    gap: 10px;
    width: 320px;
    padding: 16px;
    overflow: auto;
    border-left: 1px solid var(--line);
  }
  th,
  td {
    height: 26px;
    padding-inline: 4px;
  }
  .current {
    background: var(--accent-soft);
  }
  .gain {
    color: var(--good);
  }
</style>
