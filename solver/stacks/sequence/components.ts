/** Patterns that are linked through the stacks that they feed, and share none with any other pattern. */
export interface Component {
  /** The patterns' indices in the given list, ascending. */
  readonly places: number[];
  /** The same indices in breadth-first order, which is a reasonable cutting order. */
  readonly walk: number[];
  /** The stacks that each pattern feeds, numbered from 0 within the component. */
  readonly patterns: number[][];
  readonly stacks: number;
}

export function componentsOf<Stack>(feeds: readonly (readonly Stack[])[]): Component[] {
  const feeding = new Map<Stack, number[]>();
  feeds.forEach((stacks, place) => {
    for (const stack of stacks) {
      const places = feeding.get(stack);
      if (places) places.push(place);
      else feeding.set(stack, [place]);
    }
  });
  const reached = new Uint8Array(feeds.length);
  const components: Component[] = [];
  for (let first = 0; first < feeds.length; first++) {
    if (reached[first]) continue;
    reached[first] = 1;
    const places = [first];
    const numbers = new Map<Stack, number>();
    for (const place of places) {
      for (const stack of feeds[place]) {
        if (numbers.has(stack)) continue;
        numbers.set(stack, numbers.size);
        for (const other of feeding.get(stack)!) {
          if (!reached[other]) places.push(other);
          reached[other] = 1;
        }
      }
    }
    const walk = [...places];
    places.sort((a, b) => a - b);
    const patterns = places.map((place) => [...new Set(feeds[place])].map((stack) => numbers.get(stack)!));
    components.push({ places, walk, patterns, stacks: numbers.size });
  }
  return components;
}
