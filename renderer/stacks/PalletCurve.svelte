<script lang="ts" module>
  export interface CurvePoint {
    name: string;
    value: number;
    /** The label of the point's button. */
    label: string;
    current: boolean;
    adopt?: () => unknown;
  }
</script>

<script lang="ts">
  import { useApp } from '../app/context.ts';
  import { polyline } from '../diagrams/drawing.ts';

  const { points, text }: { points: readonly CurvePoint[]; text: (value: number) => string } = $props();
  const { t } = useApp();

  const [WIDTH, HEIGHT, SIDE, TOP, FOOT] = [280, 184, 16, 24, 52];
  const least = $derived(Math.min(...points.map(({ value }) => value)));
  const most = $derived(Math.max(...points.map(({ value }) => value)));
  const xOf = (at: number): number =>
    points.length > 1 ? SIDE + (at * (WIDTH - 2 * SIDE)) / (points.length - 1) : WIDTH / 2;
  const yOf = (value: number): number =>
    TOP + (HEIGHT - TOP - FOOT) * (most > least ? (most - value) / (most - least) : 0.5);
</script>

{#if points.length > 0}
  <div class="curve">
    <svg width={WIDTH} height={HEIGHT} aria-hidden="true">
      {#each new Set([most, least]) as value (value)}<path class="grid" d="M0 {yOf(value)}H{WIDTH}" />{/each}
      <text x={WIDTH} y={yOf(most) - 10} text-anchor="end">{text(most)}</text>
      {#if most > least}<text x="0" y={yOf(least) - 6}>{text(least)}</text>{/if}
      <path
        class="line"
        d={polyline(...points.map(({ value }, at): [number, number] => [xOf(at), yOf(value)]))}
      />
      {#each points as { name }, at (name)}<text x={xOf(at)} y={HEIGHT - 24} text-anchor="middle">
          {name}
        </text>{/each}
      <text x={WIDTH / 2} y={HEIGHT - 6} text-anchor="middle">{t('Pallet places')}</text>
    </svg>
    {#each points as { name, value, label, current, adopt }, at (name)}
      <button
        type="button"
        aria-label={label}
        title={label}
        aria-pressed={current}
        disabled={!adopt}
        style:left="{xOf(at)}px"
        style:top="{yOf(value)}px"
        onclick={adopt}
      ></button>
    {/each}
  </div>
{/if}

<style>
  .curve {
    position: relative;
    flex: none;
    line-height: 0;
  }
  text {
    fill: var(--muted);
    font-size: 11px;
  }
  .grid {
    stroke: var(--line);
  }
  .line {
    fill: none;
    stroke: var(--accent);
    stroke-width: 2;
  }
  button {
    position: absolute;
    width: 24px;
    height: 24px;
    padding: 0;
    border: 6px solid transparent;
    border-radius: 50%;
    background: var(--surface) padding-box;
    box-shadow: inset 0 0 0 2px var(--accent);
    translate: -50% -50%;
  }
  button:enabled {
    cursor: pointer;
  }
  button:enabled:hover,
  button[aria-pressed='true'] {
    border-width: 4px;
    background-color: var(--accent);
  }
</style>
