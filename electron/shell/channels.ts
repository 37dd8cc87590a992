import type { DesktopHost } from '../window/bridge.ts';

/** From the page to the main process. */
export type Request = Exclude<keyof DesktopHost, 'onEvent' | 'onCommand'>;

/** From the main process to the page. */
export type Announcement = 'event' | 'command';
