import type { Input, OrderSummary } from '../../electron/service/api.ts';
import type { App } from '../app/app.svelte.ts';
import { messages } from './messages.ts';

export const createOrder = (app: App, content: Input<'orders.create'> = {}): Promise<void> =>
  app.attempt(async () => {
    const { id } = await app.call('orders.create', { language: app.language, ...content });
    app.go(`orders/${id}?new`);
  });

export const deleteOrder = (app: App, { id, reference }: OrderSummary): Promise<void> =>
  app.attempt(async () => {
    app.toastUndoable(messages.deleted(reference), await app.call('orders.delete', { id }));
    app.go(`orders?without=${id}`, { replace: true });
  });
