<!-- The plan's list of warnings, which its printed pages and exports carry too. -->
<script lang="ts">
  import type { PlanDetail, PlanJob } from '../../electron/service/api.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Button from '../ui/Button.svelte';
  import Notice from '../ui/Notice.svelte';
  import { planAgain, planMaterialAgain } from './actions.ts';

  type Warning = PlanDetail['warnings'][number];

  interface Props {
    plan: PlanDetail;
    /** The material in view, if there is one. */
    job?: PlanJob;
    /** Treats that material by itself, so that planning it again does not stop the others. */
    byItself?: boolean;
    /** Warnings that the screen explains in another place. */
    omit?: (warning: Warning) => boolean;
  }
  const { plan, job, byItself, omit }: Props = $props();
  const app = useApp();
  const { t } = app;

  /** These warnings are resolved by planning again. */
  const HEADINGS: Partial<Record<Warning['kind'], Phrase>> = {
    outOfDate: phrase('This plan is out of date and cannot be booked as it stands.'),
    orderChanged: phrase('Orders have changed since this plan was released.'),
    machineChanged: phrase('The machine has changed since this plan was released.'),
  };

  const inStep = $derived(!byItself && plan.jobs.every(({ state }) => state === plan.state));
  // While all materials are in the same state, one that is out of date blocks the others.
  const concerns = ({ kind, job: id }: Warning): boolean =>
    !job || (id ?? job.id) === job.id || (kind === 'outOfDate' && inStep);
  const warnings = $derived(plan.warnings.filter((warning) => concerns(warning) && !omit?.(warning)));
  const needReplanning = $derived(warnings.filter(({ kind }) => HEADINGS[kind]));
  const isMild = ({ kind, job: id }: Warning): boolean =>
    kind === 'closedEarly' ||
    (kind === 'waiting' &&
      !plan.jobs.find((other) => other.id === id)!.waits.some(({ daysLate }) => daysLate));
  const alone = $derived(inStep ? undefined : job);
  const isBegun = $derived(alone ? alone.cut.some(Boolean) : plan.piecesCut > 0);
</script>

{#if warnings.length > 0}
  <Notice tone={warnings.every(isMild) ? 'neutral' : 'warn'}>
    {#each Map.groupBy(warnings, ({ kind }) => kind) as [kind, same] (kind)}
      {@const heading = HEADINGS[kind]}
      {#if heading}<strong>{t(heading)}</strong>{/if}
      {#each same as { text }, at (at)}<p>{t(text)}</p>{/each}
    {/each}
    {#snippet actions()}
      {#if needReplanning.length > 0 && (inStep || job)}
        <Button
          size="small"
          onclick={() => (alone ? planMaterialAgain(app, alone.id) : planAgain(app, plan))}
        >
          {isBegun ? t('Plan what remains') : t('Plan again')}
        </Button>
      {/if}
    {/snippet}
  </Notice>
{/if}

<style>
  p + :is(p, strong) {
    display: block;
    margin-top: 4px;
  }
</style>
