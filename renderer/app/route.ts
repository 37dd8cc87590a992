export const SCREENS = [
  'today',
  'orders',
  'plans',
  'stacks',
  'rack',
  'buying',
  'periods',
  'settings',
] as const;
export type ScreenName = (typeof SCREENS)[number];

/** Where the window is: #/plans/12?orders=3,4 is the screen `plans`, the path ['12'] and one parameter. */
export interface Route {
  screen: ScreenName;
  path: string[];
  params: Record<string, string | undefined>;
}

export function parseRoute(hash: string): Route {
  const [place, search] = hash.replace(/^#\/?/, '').split('?');
  const [name, ...path] = place.split('/').filter(Boolean);
  const screen = SCREENS.find((known) => known === name);
  if (!screen) return { screen: 'orders', path: [], params: {} };
  return { screen, path, params: Object.fromEntries(new URLSearchParams(search)) };
}
