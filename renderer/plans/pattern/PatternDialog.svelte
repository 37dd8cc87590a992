<script lang="ts">
  import ChevronDown from '@lucide/svelte/icons/chevron-down';
  import ChevronUp from '@lucide/svelte/icons/chevron-up';
  import { useApp } from '../../app/context.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import type { Cutting } from '../cutting.ts';
  import PatternDetail from './PatternDetail.svelte';
  import StockLine from './StockLine.svelte';

  interface Props {
    cutting: Cutting;
    index: number;
    onturn: (index: number) => void;
    onclose: () => void;
  }
  const { cutting, index, onturn, onclose }: Props = $props();
  const { t } = useApp();
  const count = $derived(cutting.layouts.length);
  const layout = $derived(cutting.layouts[index]);
  const turn = (by: number): void => onturn((index + by + count) % count);
</script>

<Dialog
  title={t('Pattern {number} of {all}', { number: index + 1, all: count })}
  width={layout.kind === 'panel' ? 1500 : 1100}
  tall
  {onclose}
>
  <div class="row">
    <StockLine {cutting} {layout} />
    <span class="grow"></span>
    <Button icon={ChevronUp} label={t('Previous pattern')} disabled={count === 1} onclick={() => turn(-1)} />
    <Button icon={ChevronDown} label={t('Next pattern')} disabled={count === 1} onclick={() => turn(1)} />
  </div>
  {#key index}<PatternDetail {cutting} {layout} />{/key}
</Dialog>
