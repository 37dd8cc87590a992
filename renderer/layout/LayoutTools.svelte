<!-- The editor's toolbar: the actions for the selected piece, and the plan's current totals. -->
<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Inbox from '@lucide/svelte/icons/inbox';
  import Move from '@lucide/svelte/icons/move';
  import RotateCw from '@lucide/svelte/icons/rotate-cw';
  import { useApp } from '../app/context.ts';
  import { isPriced } from '../../solver/model/rules.ts';
  import HistoryButtons from '../plans/HistoryButtons.svelte';
  import type { OpenPlan } from '../plans/open-plan.svelte.ts';
  import Button from '../ui/Button.svelte';
  import type { Editor } from './editor.svelte.ts';

  /** `onused` is called after every button press, so that the keyboard focus can return to the patterns. */
  const { editor, open, onused }: { editor: Editor; open: OpenPlan; onused: () => void } = $props();
  const { t } = useApp();
  const { job, part, at, carried, cutting } = $derived(editor);
  const { figures, format } = $derived(cutting);

  const use = (tool: () => unknown) => (): void => {
    void tool();
    onused();
  };
  const withKey = (name: string, key: string): { title: string; 'aria-keyshortcuts': string } => ({
    title: `${name} (${key.replace('ArrowUp', '↑').replace('ArrowDown', '↓')})`,
    'aria-keyshortcuts': key,
  });
</script>

<div class="row tools">
  <Button
    icon={Move}
    {...withKey(t('Move'), 'Enter')}
    aria-pressed={!!carried}
    disabled={!part}
    onclick={use(() => (carried ? editor.putBack() : editor.pickUp()))}
  >
    {t('Move')}
  </Button>
  {#if job.parts.some((other) => editor.mayTurn(other))}
    <Button
      icon={RotateCw}
      {...withKey(t('Turn'), 'R')}
      disabled={!part || !editor.mayTurn(part) || !(at || carried)}
      onclick={use(() => editor.turn())}
    >
      {t('Turn')}
    </Button>
  {/if}
  <Button
    icon={Inbox}
    {...withKey(t('Put aside'), 'Delete')}
    disabled={!at}
    onclick={use(() => editor.putAside())}
  >
    {t('Put aside')}
  </Button>
  {#if job.kind === 'panel'}
    <Button
      icon={ArrowUp}
      label={t('Move its strip earlier')}
      {...withKey(t('Move its strip earlier'), 'Shift+ArrowUp')}
      disabled={!editor.mayShiftStrip(-1)}
      onclick={use(() => editor.shiftStrip(-1))}
    />
    <Button
      icon={ArrowDown}
      label={t('Move its strip later')}
      {...withKey(t('Move its strip later'), 'Shift+ArrowDown')}
      disabled={!editor.mayShiftStrip(1)}
      onclick={use(() => editor.shiftStrip(1))}
    />
  {/if}
  <HistoryButtons {open} />
  <span class="grow"></span>
  <p class="muted">
    {[
      t(
        '{kind, select, panel {{count, plural, one {# sheet} other {# sheets}}} bar {{count, plural, one {# bar} other {# bars}}} other {{count, plural, one {# coil} other {# coils}}}}',
        { kind: job.kind, count: figures.stockPieces },
      ),
      ...(isPriced(job) ? [format.money(figures.cost)] : []),
      t('{share} waste', { share: format.percent(figures.waste / (figures.stockSize || 1)) }),
      ...(job.leftovers
        ? [t('{count, plural, one {# leftover} other {# leftovers}}', { count: figures.leftoverPieces })]
        : []),
    ].join(' · ')}
  </p>
</div>

<style>
  .tools {
    flex: none;
    flex-wrap: wrap;
  }
</style>
