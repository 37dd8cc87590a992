// Messages between the main thread and the service's thread. Replies and events are JSON text, as on both transports.

export type ToService = { type: 'call'; id: number; name: string; input: unknown } | { type: 'close' };

export type FromService =
  { type: 'started' } | { type: 'reply'; id: number; json: string } | { type: 'event'; json: string };
