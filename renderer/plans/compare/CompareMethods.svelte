<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Square from '@lucide/svelte/icons/square';
  import { untrack } from 'svelte';
  import { netFigures } from '../../../solver/describe/index.ts';
  import type { MethodInfo } from '../../../solver/model/options.ts';
  import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
  import type { Plan } from '../../../solver/model/plan.ts';
  import { useApp } from '../../app/context.ts';
  import { Query } from '../../app/query.svelte.ts';
  import Async from '../../ui/Async.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import type { Cutting } from '../cutting.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import { Trials, type TrialResult } from '../trials.svelte.ts';
  import { measuresOf, unplannedParts } from './measures.ts';

  const STATISTIC_NAMES = {
    iterations: phrase('iterations'),
    columns: phrase('columns'),
    nodes: phrase('nodes'),
    rows: phrase('rows'),
  } as Record<string, Phrase | undefined>;

  const { open, cutting, onclose }: { open: OpenPlan; cutting: Cutting; onclose: () => void } = $props();
  const app = useApp();
  const { t } = app;
  const { target } = untrack(() => open);

  const methods = new Query(() => app.call('drafts.methods', target));
  const trials = new Trials<string>(app, target);
  const measures = $derived(measuresOf(cutting.job, cutting.format));
  let seconds = $state<number | undefined>(3);
  const settings = $state<Record<string, Record<string, number>>>({});

  function setOption(method: string, option: string, value: number | undefined): void {
    settings[method] ??= {};
    if (value === undefined) delete settings[method][option];
    else settings[method][option] = value;
  }

  const run = (chosen: MethodInfo[]): Promise<void> =>
    trials.run(
      chosen.map(({ name }) => [name, { method: name, settings: $state.snapshot(settings[name]), seconds }]),
    );

  const adopt = ({ draft }: TrialResult): Promise<void> => app.attempt(() => open.adopt(draft).then(onclose));

  const counts = ({ statistics = {} }: Plan): string =>
    Object.entries(statistics)
      .flatMap(([name, count]) =>
        STATISTIC_NAMES[name] ? [`${app.format.number(count)} ${t(STATISTIC_NAMES[name])}`] : [],
      )
      .join(' · ');
</script>

{#snippet figuresOf(plan: Plan)}
  {@const figures = netFigures(cutting.job, plan.patterns)}
  {#each measures as { of, text, better }, at (at)}
    {@const [value, own] = [of(figures, plan), of(cutting.figures, cutting.plan)]}
    {@const differs =
      better && text(value) !== text(own) && unplannedParts(plan) === unplannedParts(cutting.plan)}
    <td
      class="number"
      style:color={differs ? `var(--${value < own === (better === 'less') ? 'good' : 'bad'})` : undefined}
    >
      {text(value)}
    </td>
  {/each}
{/snippet}

{#snippet verdict(plan: Plan)}
  {#if plan.status === 'optimal'}<Badge tone="good">{t('Proven best')}</Badge>{/if}
  {#if plan.status === 'partial'}<Badge tone="warn">
      {t('Unplanned')}: {unplannedParts(plan)}
    </Badge>{/if}
{/snippet}

<Dialog title={t('Compare methods')} width={1200} tall {onclose}>
  <Async query={methods}>
    {#snippet children(list)}
      <div class="row top">
        <p class="grow muted">
          {t(
            'Published methods beside Offcut’s own, on {material}. Your plan changes only if you adopt one.',
            { material: cutting.material.name },
          )}
        </p>
        <div class="seconds">
          <NumberField
            label={t('Time for each')}
            suffix="s"
            min={0.1}
            max={3600}
            required
            bind:value={seconds}
          />
        </div>
        <Button
          variant="primary"
          icon={trials.running ? Square : Play}
          onclick={() => (trials.running ? trials.stop() : run(list.filter(({ unsuited }) => !unsuited)))}
        >
          {trials.running ? t('Stop', { context: 'verb' }) : t('Run all')}
        </Button>
      </div>
      <div class="scroll">
        <table class="table">
          <thead>
            <tr>
              <th>{t('Method')}</th>
              {#each measures as { label }, at (at)}<th class="number">{t(label)}</th>{/each}
              <th class="number">{t('Time')}</th>
              <th><span class="visually-hidden">{t('Actions')}</span></th>
            </tr>
          </thead>
          <tbody>
            <tr class="own">
              <th scope="row"><strong>{t('This plan')}</strong> {@render verdict(cutting.plan)}</th>
              {@render figuresOf(cutting.plan)}
              <td colspan="2"></td>
            </tr>
            {#each list.toSorted((a, b) => Number(!!a.unsuited) - Number(!!b.unsuited)) as method (method.name)}
              {@const { name, description, source, options, unsuited } = method}
              {@const { result, failure } = trials.done.get(name) ?? {}}
              {@const note = unsuited ?? (trials.running?.key === name ? phrase('Running…') : failure)}
              <tr>
                <th scope="row" class="method">
                  <strong>{name}</strong>
                  {#if result}{@render verdict(result.draft.plan)}{/if}
                  <span class="muted small">{source}</span>
                  <p class="muted small">{t(description)}</p>
                  {#if !unsuited && options.length > 0}
                    <div class="row options">
                      {#each options as { name: option, description, min, max, whole, default: defaultValue } (option)}
                        <span class="muted small" aria-hidden="true">{option}</span>
                        <div title={t(description)}>
                          <NumberField
                            label="{name} {option}: {t(description)}"
                            hideLabel
                            placeholder={app.format.number(defaultValue)}
                            {min}
                            {max}
                            {whole}
                            onchange={(value) => setOption(name, option, value)}
                          />
                        </div>
                      {/each}
                    </div>
                  {/if}
                </th>
                {#if result && !note}
                  {@render figuresOf(result.draft.plan)}
                  <td class="number">
                    {app.format.number(result.seconds)} s<br /><span class="muted small">
                      {counts(result.draft.plan)}
                    </span>
                  </td>
                {:else}
                  <td colspan={measures.length + 1} class="muted">{note && t(note)}</td>
                {/if}
                <td class="number">
                  <div class="row buttons">
                    {#if result && open.editable}
                      <Button
                        size="small"
                        aria-label={t('Adopt the plan of {method}', { method: name })}
                        onclick={() => adopt(result)}
                      >
                        {t('Adopt')}
                      </Button>
                    {/if}
                    {#if !unsuited}<Button
                        size="small"
                        icon={Play}
                        label={t('Run {method}', { method: name })}
                        onclick={() => run([method])}
                      />{/if}
                  </div>
                </td>
              </tr>
            {/each}
          </tbody>
        </table>
      </div>
    {/snippet}
  </Async>
</Dialog>

<style>
  .top {
    align-items: end;
  }
  .seconds {
    width: 120px;
  }
  .scroll {
    position: relative;
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  thead,
  .own {
    position: sticky;
    z-index: 1;
    top: 0;
    background: var(--surface);
  }
  .own {
    top: 32px;
    background: var(--sunken);
  }
  .method {
    width: 36%;
    padding-block: 6px;
  }
  .options {
    flex-wrap: wrap;
    margin-top: 4px;
    --control: 24px;
  }
  .options > div {
    width: 72px;
  }
  .buttons {
    justify-content: end;
  }
</style>
