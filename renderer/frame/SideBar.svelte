<script lang="ts">
  import CalendarCheck from '@lucide/svelte/icons/calendar-check';
  import ChartColumn from '@lucide/svelte/icons/chart-column';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import ClipboardList from '@lucide/svelte/icons/clipboard-list';
  import Layers from '@lucide/svelte/icons/layers';
  import LayoutDashboard from '@lucide/svelte/icons/layout-dashboard';
  import Settings from '@lucide/svelte/icons/settings';
  import ShoppingCart from '@lucide/svelte/icons/shopping-cart';
  import Warehouse from '@lucide/svelte/icons/warehouse';
  import { useApp } from '../app/context.ts';
  import logo from '../app/logo.svg';
  import { SCREENS } from '../app/route.ts';
  import { SCREEN_KEYS } from '../app/shortcuts.ts';
  import { screenNames } from './names.ts';

  const app = useApp();
  const ICONS = {
    today: CalendarCheck,
    orders: ClipboardList,
    plans: LayoutDashboard,
    stacks: Layers,
    rack: Warehouse,
    buying: ShoppingCart,
    periods: ChartColumn,
    settings: Settings,
  };
</script>

<nav aria-label={app.t('Screens')}>
  <div class="row brand">
    <img src={logo} alt="" width="26" height="26" />
    <div class="grow">
      <strong>Offcut</strong>
      <p class="muted small clip" title={app.settings.shopName}>{app.settings.shopName}</p>
    </div>
  </div>
  {#each SCREENS as screen (screen)}
    {@const Icon = ICONS[screen]}
    <a
      class="row"
      href="#/{screen}"
      aria-current={app.route.screen === screen ? 'page' : undefined}
      aria-keyshortcuts="Alt+{SCREEN_KEYS.indexOf(screen) + 1}"
    >
      <Icon />{app.t(screenNames[screen])}
    </a>
  {/each}
  <button class="row" onclick={() => app.runCommand('quick-start')}>
    <CircleHelp />{app.t('Help')}
  </button>
</nav>

<style>
  nav {
    display: flex;
    flex: none;
    flex-direction: column;
    gap: 2px;
    width: 152px;
    padding: 0 8px 8px;
    border-right: 1px solid var(--line);
    background: var(--sunken);
  }
  .brand {
    height: 52px;
    margin: 0 0 6px 5px;
    line-height: 1.15;
  }
  a,
  button {
    gap: 10px;
    height: 34px;
    padding: 0 10px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: var(--muted);
    font-weight: 500;
    text-decoration: none;
    cursor: pointer;
  }
  a:hover,
  button:hover {
    color: var(--text);
  }
  a[aria-current] {
    background: light-dark(var(--surface), var(--hover));
    box-shadow: 0 1px 2px #0000001a;
    color: var(--accent);
  }
  button {
    margin-top: auto;
  }
</style>
