<!-- A mitred part with its start on the left. Its angles are to scale, but its length is not. -->
<script lang="ts" module>
  /** The x of its corners, clockwise from the top left. A positive angle moves the top of a cut to the right. */
  export function cornersOf([start, end]: readonly number[], length: number, height: number): number[] {
    const lean = (angle: number): number =>
      Math.sign(angle) * Math.min(length * 0.4, height * Math.abs(Math.tan((angle * Math.PI) / 180)));
    const [first, last] = [lean(start), lean(end)];
    return [Math.max(0, first), length + Math.min(0, last), length - Math.max(0, last), Math.max(0, -first)];
  }
</script>

<script lang="ts">
  const {
    angles,
    length = 38,
    height = 11,
  }: { angles: readonly number[]; length?: number; height?: number } = $props();
  const points = $derived(
    cornersOf(angles, length, height)
      .map((x, at) => `${x},${at < 2 ? 0 : height}`)
      .join(' '),
  );
</script>

<svg width={length + 2} height={height + 2} viewBox="-1 -1 {length + 2} {height + 2}" aria-hidden="true">
  <polygon {points} />
</svg>

<style>
  svg {
    flex: none;
    fill: var(--accent-soft);
    stroke: var(--accent);
    stroke-linejoin: round;
  }
</style>
