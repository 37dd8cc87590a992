<!-- #/plans is the list, #/plans/new starts a plan at once, #/plans/12 is a plan and #/plans/12/saw its view for the saw. -->
<script lang="ts">
  import { useApp } from '../app/context.ts';
  import SawPage from '../saw/SawPage.svelte';
  import PlansHome from './home/PlansHome.svelte';
  import PlanPage from './page/PlanPage.svelte';

  const app = useApp();
  const id = $derived(Number(app.route.path[0]));
</script>

{#key id}
  {#if !Number.isInteger(id)}
    <PlansHome />
  {:else if app.route.path[1] === 'saw'}
    <SawPage {id} />
  {:else}
    <PlanPage {id} />
  {/if}
{/key}
