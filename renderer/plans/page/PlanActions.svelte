<!-- The buttons of a plan, which follow its state, and the dialogs that they open. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Columns2 from '@lucide/svelte/icons/columns-2';
  import Copy from '@lucide/svelte/icons/copy';
  import FlaskConical from '@lucide/svelte/icons/flask-conical';
  import Layers from '@lucide/svelte/icons/layers';
  import Monitor from '@lucide/svelte/icons/monitor';
  import Printer from '@lucide/svelte/icons/printer';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Send from '@lucide/svelte/icons/send';
  import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
  import Square from '@lucide/svelte/icons/square';
  import SquareX from '@lucide/svelte/icons/square-x';
  import Tags from '@lucide/svelte/icons/tags';
  import Trash2 from '@lucide/svelte/icons/trash-2';
  import Undo2 from '@lucide/svelte/icons/undo-2';
  import type { PlanDetail } from '../../../electron/service/api.ts';
  import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
  import { useApp } from '../../app/context.ts';
  import ExportMenu from '../../files/ExportMenu.svelte';
  import PurchaseDialog from '../../buying/PurchaseDialog.svelte';
  import PrintDialog from '../../print/PrintDialog.svelte';
  import TraceDialog from '../../rack/lots/TraceDialog.svelte';
  import Button from '../../ui/Button.svelte';
  import Menu, { type MenuItem } from '../../ui/Menu.svelte';
  import {
    copy,
    discard,
    planAfresh,
    planAgain,
    release,
    reverseLastCut,
    undoReplan,
    withdraw,
  } from '../actions.ts';
  import CompareDrafts from '../compare/CompareDrafts.svelte';
  import CompareMethods from '../compare/CompareMethods.svelte';
  import HistoryButtons from '../HistoryButtons.svelte';
  import type { OpenPlan } from '../open-plan.svelte.ts';
  import PostDialog from './PostDialog.svelte';

  const { open, plan, showsAll }: { open: OpenPlan; plan: PlanDetail; showsAll: boolean } = $props();
  const app = useApp();
  const { t } = app;

  let dialog = $state<'print' | 'post' | 'methods' | 'drafts' | 'purchases' | 'lots'>();
  const onclose = (): void => (dialog = undefined);
  const subject = $derived({ type: 'plan' as const, planId: plan.id });
  const [draft, released] = $derived([plan.state === 'draft', plan.state === 'released']);
  const begun = $derived(plan.piecesCut > 0);
  const hasDrafts = $derived(plan.jobs.some(({ state }) => state === 'draft'));
  // A partly released plan has no room for all buttons, so "Book as cut" moves into the menu.
  const isPartlyReleased = $derived(released && hasDrafts);
  const hasHandWork = $derived(plan.jobs.some(({ edited, pinned }) => edited || pinned.length > 0));
  const blocked = $derived(plan.stale.length > 0 || plan.barred !== undefined || plan.pieces === 0);
  const looksAhead = $derived(
    plan.jobs.some((job) => job.plan?.patterns.some(({ period = 1 }) => period > 1)),
  );

  const atTheSaw = $derived([open.job, ...plan.jobs].find((job) => job?.state === 'released')?.id);

  app.onCommand('print', () => plan.state !== 'planning' && (dialog = 'print'));

  const items = $derived.by((): MenuItem[] => {
    const item = (label: Phrase, icon: MenuItem['icon'], onselect: () => unknown): MenuItem => ({
      label: t(label),
      icon,
      onselect,
    });
    return [
      isPartlyReleased && {
        ...item(phrase('Book all as cut…'), Check, () => (dialog = 'post')),
        disabled: blocked,
      },
      open.cutting &&
        item(phrase('Stacks and cutting order'), Layers, () =>
          app.go(`stacks/${plan.id}?job=${open.target.job}`),
        ),
      open.cutting && !showsAll && item(phrase('Compare methods'), FlaskConical, () => (dialog = 'methods')),
      draft && item(phrase('Compare drafts'), Columns2, () => (dialog = 'drafts')),
      draft && item(phrase('Make a copy'), Copy, () => copy(app, plan)),
      (draft || released) && item(phrase('Purchase list…'), ShoppingCart, () => (dialog = 'purchases')),
      begun && item(phrase('Lots and heats…'), Tags, () => (dialog = 'lots')),
      plan.orders.length > 0 &&
        item(begun ? phrase('Plan what remains') : phrase('Plan again'), RefreshCw, () =>
          planAgain(app, plan),
        ),
      plan.state !== 'done' &&
        hasHandWork &&
        item(phrase('Plan again without pins and hand layouts'), RefreshCw, () => planAfresh(app, plan)),
      plan.replanned.length > 0 &&
        item(phrase('Undo planning again'), Undo2, () => app.attempt(() => undoReplan(app, plan.id))),
      plan.state === 'done' &&
        begun &&
        item(phrase('At the saw'), Monitor, () => app.go(`plans/${plan.id}/saw`)),
      released &&
        item(begun ? phrase('Close it half cut') : phrase('Back to draft'), SquareX, () =>
          withdraw(app, plan),
        ),
      plan.lastCut !== undefined &&
        item(phrase('Undo the last booking'), Undo2, () => reverseLastCut(app, plan)),
      draft && { ...item(phrase('Discard'), Trash2, () => discard(app, plan)), danger: true },
    ].filter((entry) => !!entry);
  });
</script>

{#if plan.jobs.some(({ state }) => state === 'planning')}
  <Button
    variant="primary"
    icon={Square}
    onclick={() => app.attempt(() => app.call('plans.stop', { id: plan.id }))}
  >
    {t('Stop', { context: 'verb' })}
  </Button>
{:else}
  <HistoryButtons {open} />
  <Button icon={Printer} onclick={() => (dialog = 'print')}>{t('Print')}</Button>
  <ExportMenu {subject} />
  {#if hasDrafts}
    <Button
      icon={Send}
      title={t('Reserves its stock and leftovers for the saw')}
      disabled={blocked}
      onclick={() => release(app, plan)}
    >
      {released ? t('Release the rest') : looksAhead ? t('Release first period') : t('Release')}
    </Button>
  {/if}
  {#if draft || (released && !isPartlyReleased)}
    <Button
      variant={draft ? 'primary' : 'plain'}
      icon={Check}
      disabled={blocked}
      onclick={() => (dialog = 'post')}
    >
      {t('Book as cut')}
    </Button>
  {/if}
  {#if released && (!isPartlyReleased || open.job?.state === 'released')}
    <Button variant="primary" icon={Monitor} onclick={() => app.go(`plans/${plan.id}/saw?job=${atTheSaw}`)}>
      {t('At the saw')}
    </Button>
  {/if}
  <Menu {items} />
{/if}

{#if dialog === 'print'}
  <PrintDialog {subject} {onclose} />
{:else if dialog === 'post'}
  <PostDialog {open} {plan} {onclose} />
{:else if dialog === 'methods' && open.cutting}
  <CompareMethods {open} cutting={open.cutting.folded} {onclose} />
{:else if dialog === 'purchases'}
  <PurchaseDialog plan={plan.id} {onclose} />
{:else if dialog === 'lots'}
  <TraceDialog plan={plan.id} {onclose} />
{:else if dialog === 'drafts'}
  <CompareDrafts {plan} {onclose} />
{/if}
