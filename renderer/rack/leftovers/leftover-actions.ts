import type { RackQuery } from '../../../electron/service/api.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import type { App } from '../../app/app.svelte.ts';

const PAGE = 10_000;

export const scrap = (app: App, ids: string[]): Promise<void> =>
  app.attempt(async () =>
    app.toastUndoable(
      phrase('{count, plural, one {# leftover scrapped} other {# leftovers scrapped}}', {
        count: ids.length,
      }),
      await app.call('rack.scrap', { ids }),
    ),
  );

export const reportMissing = (app: App, ids: string[]): Promise<void> =>
  app.attempt(async () =>
    app.toastUndoable(
      phrase('{count, plural, one {# leftover reported missing} other {# leftovers reported missing}}', {
        count: ids.length,
      }),
      await app.call('rack.missing', { ids }),
    ),
  );

export async function idsMatching(app: App, filter: RackQuery): Promise<string[]> {
  const ids: string[] = [];
  for (;;) {
    const { rows } = await app.call('rack.list', { ...filter, offset: ids.length, limit: PAGE });
    ids.push(...rows.map(({ id }) => id));
    if (rows.length < PAGE) return ids;
  }
}
