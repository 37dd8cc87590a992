<script lang="ts">
  import { untrack } from 'svelte';
  import type { Output } from '../../../electron/service/api.ts';
  import type { Phrase } from '../../../solver/model/phrase.ts';
  import { phraseOf } from '../../../solver/model/phrase-of.ts';
  import { useApp } from '../../app/context.ts';
  import { Query } from '../../app/query.svelte.ts';
  import { draw } from '../../diagrams/draw.ts';
  import type { DrawingOptions } from '../../diagrams/drawing.ts';
  import PatternDiagram from '../../diagrams/PatternDiagram.svelte';
  import Async from '../../ui/Async.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Empty from '../../ui/Empty.svelte';
  import Notice from '../../ui/Notice.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import VirtualList from '../../ui/VirtualList.svelte';
  import type { Cutting } from '../cutting.ts';
  import type { OpenPlan } from '../open-plan.svelte.ts';

  type Destination = Output<'drafts.destinations'>[number];
  interface Props {
    open: OpenPlan;
    cutting: Cutting;
    pattern: number;
    /** The piece that was clicked, if one was. */
    piece?: number;
    onclose: () => void;
  }
  const { open, onclose, ...given }: Props = $props();
  const app = useApp();
  const { t } = app;

  // The dialog keeps the plan as it was opened: the move itself changes the numbers of the patterns.
  const { cutting, pattern, piece: clicked } = untrack(() => ({ ...given }));
  const { format, layouts } = cutting;
  const { target } = untrack(() => open);
  const { pieces, parts } = layouts[pattern];
  const choices = parts.map(({ part, name, mark }) => ({
    value:
      clicked !== undefined && pieces[clicked].part === part
        ? clicked
        : pieces.findLastIndex((other) => other.part === part),
    label: `${mark} · ${name} · ${format.dimensions(part)}`,
  }));

  const [HEAD, SCROLL_BAR] = [44, 16];
  let piece = $state(clicked ?? choices[0].value);
  let width = $state(0);
  let moving = $state(false);
  let refusal = $state.raw<Phrase>();
  const places = new Query(() => app.call('drafts.destinations', { ...target, from: { pattern, piece } }));

  const drawingOf = (to: Destination): DrawingOptions | undefined =>
    'pattern' in to
      ? {
          ...cutting.drawing,
          layout: layouts[to.pattern],
          width: Math.max(300, width - SCROLL_BAR),
          maxHeight: 250,
          beside: cutting.largest,
        }
      : undefined;

  function heightOf(to: Destination): number {
    const options = drawingOf(to);
    return HEAD + (options ? draw(options).height + 12 : 0);
  }

  function wordsFor(to: Destination): [title: string, detail: string] {
    const stock =
      'pattern' in to ? layouts[to.pattern].stock : cutting.job.stock.find(({ id }) => id === to.stock)!;
    const piece = [format.dimensions(stock), cutting.stockFacts(stock).name].filter(Boolean).join(' · ');
    return 'pattern' in to
      ? [t('Pattern {number}', { number: to.pattern + 1 }), piece]
      : [piece, t('Not yet in the plan')];
  }

  async function move(to: Destination): Promise<void> {
    if (moving) return;
    moving = true;
    await open
      .edit({ type: 'move', from: { pattern, piece }, to })
      .then(onclose, (failure) => (refusal = phraseOf(failure)));
    moving = false;
  }
</script>

<Dialog title={t('Move a part of pattern {pattern}', { pattern: pattern + 1 })} width={780} tall {onclose}>
  <SelectField label={t('Part')} options={choices} bind:value={piece} />
  <PatternDiagram {...drawingOf({ pattern })!} maxHeight={170} focus={pieces[piece].part.id} />
  <h3>{t('One piece moves. It fits in these places:')}</h3>
  {#if refusal}<Notice tone="bad">{t(refusal)}</Notice>{/if}
  <div class="places" bind:clientWidth={width}>
    <Async query={places}>
      {#snippet children(found)}
        {#if found.length === 0}
          <Empty title={t('It fits nowhere else')} />
        {:else}
          <VirtualList
            role="group"
            aria-label={t('One piece moves. It fits in these places:')}
            count={found.length}
            rowHeight={(at) => heightOf(found[at])}
          >
            {#snippet row(at)}
              {@const [title, detail] = wordsFor(found[at])}
              {@const options = drawingOf(found[at])}
              <div class="place" style:padding-right="{SCROLL_BAR / 4}px">
                <div class="row" style:height="{HEAD}px">
                  <strong>{title}</strong>
                  <span class="grow muted clip">{detail}</span>
                  <Button
                    size="small"
                    aria-label={t('Move here: {place}', { place: title })}
                    onclick={() => move(found[at])}
                  >
                    {t('Move here')}
                  </Button>
                </div>
                {#if options}<PatternDiagram {...options} />{/if}
              </div>
            {/snippet}
          </VirtualList>
        {/if}
      {/snippet}
    </Async>
  </div>
</Dialog>

<style>
  .places {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  .place {
    border-top: 1px solid var(--line);
  }
</style>
