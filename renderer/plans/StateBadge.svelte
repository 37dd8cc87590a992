<script lang="ts">
  import type { PlanSummary } from '../../electron/service/api.ts';
  import { useApp } from '../app/context.ts';
  import Badge from '../ui/Badge.svelte';
  import { messages } from './messages.ts';

  const { plan }: { plan: PlanSummary } = $props();
  const { t } = useApp();
  const { state, pieces, piecesCut, stale } = $derived(plan);
  const TONES = { planning: 'accent', draft: 'neutral', released: 'accent', done: 'good' } as const;
  const inPart = $derived(state === 'done' ? messages.doneInPart : messages.cutting);
</script>

<Badge tone={TONES[state]}>
  {t(piecesCut > 0 && piecesCut < pieces ? inPart(piecesCut, pieces) : messages.state[state])}
</Badge>
{#if stale.length > 0}<Badge tone="warn">{t(messages.outOfDate)}</Badge>{/if}
