<!-- Asks for the lot of some counted stock, if its size has several on hand. -->
<script lang="ts">
  import { useApp } from '../../app/context.ts';
  import LotChoice from './LotChoice.svelte';

  let { stock, lot = $bindable() }: { stock: number; lot: string | undefined } = $props();
  const app = useApp();

  const onHand = app.query(() => app.call('stock.lots'));
  const lots = $derived(
    (onHand.data?.lots ?? [])
      .filter((each) => each.stock === stock)
      .map((each) => ({ lot: each.lot, lotAssumed: each.assumed, quantity: each.onHand })),
  );
</script>

<LotChoice {lots} hint={app.t('If it is not known, the oldest lot is assumed.')} bind:lot />
