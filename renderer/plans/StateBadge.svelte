<script lang="ts">
  import type { PlanSummary } from '../../electron/service/api.ts';
  import { phrase, type Phrase } from '../../solver/model/phrase.ts';
  import { useApp } from '../app/context.ts';
  import Badge from '../ui/Badge.svelte';

  const STATE_NAMES = {
    planning: phrase('Planning'),
    draft: phrase('Draft'),
    released: phrase('Released'),
    done: phrase('Done'),
  };

  const cuttingInWords = (cut: number, all: number): Phrase => phrase('{cut} of {all} cut', { cut, all });

  const closedInWords = (cut: number, all: number): Phrase =>
    phrase('Closed at {cut} of {all}', { cut, all });

  /** The progress of a plan, or of one of its materials. */
  type Progress = Pick<PlanSummary, 'state' | 'pieces' | 'piecesCut' | 'stale' | 'changes'> &
    Partial<Pick<PlanSummary, 'summaries'>>;

  const { plan }: { plan: Progress } = $props();
  const { t } = useApp();
  const { state, pieces, piecesCut, stale } = $derived(plan);
  const TONES = { planning: 'accent', draft: 'neutral', released: 'accent', done: 'good' } as const;
  const inPart = $derived(state === 'done' ? closedInWords : cuttingInWords);
  const hasDrafts = $derived(state === 'released' && plan.summaries?.some((job) => job.state === 'draft'));
  const name = $derived(piecesCut > 0 && piecesCut < pieces ? inPart(piecesCut, pieces) : STATE_NAMES[state]);
</script>

<Badge tone={TONES[state]}>{hasDrafts ? t('Partly released') : t(name)}</Badge>
{#if stale.length > 0}<Badge tone="warn">{t('Out of date')}</Badge>{:else if plan.changes?.length}<Badge
    tone="warn"
  >
    {t('Orders changed')}
  </Badge>{/if}
