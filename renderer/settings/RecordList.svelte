<script lang="ts">
  import { KINDS, type Kind } from '../../solver/model/job.ts';
  import { useApp } from '../app/context.ts';
  import { kindNames } from '../app/words.ts';
  import { fold } from '../grid/cells.ts';
  import SearchField from '../ui/SearchField.svelte';

  interface Props {
    label: string;
    place: string;
    records: { id: number; name: string; kind: Kind }[];
    current: number | undefined;
  }
  const { label, place, records, current }: Props = $props();
  const { t } = useApp();
  let text = $state('');
  const found = $derived(records.filter(({ name }) => fold(name).includes(fold(text))));
</script>

<div class="row"><SearchField label={t('Search')} bind:value={text} /></div>
<nav aria-label={label}>
  {#each KINDS as kind (kind)}
    {#each found.filter((record) => record.kind === kind) as { id, name }, at (id)}
      {#if at === 0}<p class="muted small">{t(kindNames[kind])}</p>{/if}
      <a class="clip" href="#/{place}/{id}" aria-current={id === current ? 'true' : undefined}>{name}</a>
    {/each}
  {/each}
  {#if found.length === 0}<p class="muted">{t('Nothing matches')}</p>{/if}
</nav>

<style>
  div {
    padding: 10px 12px;
    border-bottom: 1px solid var(--line);
  }
  nav {
    overflow: auto;
  }
  p {
    padding: 12px 14px 4px;
    font-weight: 600;
  }
  a {
    display: block;
    padding: 7px 14px;
    outline-offset: -2px;
    color: inherit;
    text-decoration: none;
  }
  a:hover {
    background: var(--page);
  }
  a[aria-current] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
    font-weight: 500;
  }
</style>
