import type { Input, OrderSummary } from '../../electron/service/api.ts';
import { phrase } from '../../solver/model/phrase.ts';
import type { App } from '../app/app.svelte.ts';

export const createOrder = (app: App, content: Input<'orders.create'> = {}): Promise<void> =>
  app.attempt(async () => {
    const { id } = await app.call('orders.create', {
      language: app.language,
      weightUnit: app.settings.weightUnit,
      ...content,
    });
    app.go(`orders/${id}?new`);
  });

export const deleteOrder = (app: App, { id, reference }: OrderSummary): Promise<void> =>
  app.attempt(async () => {
    app.toastUndoable(
      phrase('Order {reference} deleted', { reference }),
      await app.call('orders.delete', { id }),
    );
    app.go(`orders?without=${id}`, { replace: true });
  });
