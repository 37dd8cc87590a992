<!-- #/stacks/12 shows plan 12. #/stacks shows the newest plan that is not done. -->
<script lang="ts">
  import Layers from '@lucide/svelte/icons/layers';
  import { useApp } from '../app/context.ts';
  import Async from '../ui/Async.svelte';
  import Button from '../ui/Button.svelte';
  import Empty from '../ui/Empty.svelte';
  import Screen from '../ui/Screen.svelte';
  import StacksPage from './StacksPage.svelte';

  const app = useApp();
  const { t } = app;
  const plans = app.query(() => app.call('plans.list', { limit: 50 }));
  const rows = $derived(plans.data?.rows ?? []);
  const id = $derived(
    Number(app.route.path[0]) || (rows.find(({ state }) => state !== 'done') ?? rows.at(0))?.id,
  );
</script>

{#if id}
  {#key id}<StacksPage {id} plans={rows} />{/key}
{:else}
  <Screen title={t('Stacks')}>
    <Async query={plans}>
      <Empty
        icon={Layers}
        title={t('No plan to put in order yet')}
        text={t(
          'Make a plan first. This screen then shows which stacks stand beside the saw at each pattern.',
        )}
      >
        <Button variant="primary" onclick={() => app.go('plans')}>{t('Go to Plans')}</Button>
      </Empty>
    </Async>
  </Screen>
{/if}
