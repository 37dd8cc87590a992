import { z } from 'zod';
import { getOrder } from '../../../db/orders/orders.ts';
import { keepQuote, viewQuote } from '../../../db/quotes/quotes.ts';
import { exportQuote } from '../files/export/quote.ts';
import { handler } from '../handler.ts';
import { reads, writes, type Core } from './core.ts';
import { id, language } from './fields.ts';

const terms = z.strictObject({ material: z.enum(['whole', 'used']), markUp: z.number().min(0).max(100) });

export const quoteHandlers = {
  'quotes.get': reads(z.strictObject({ order: id, terms: terms.optional() }), (store, input) =>
    viewQuote(store, input.order, input.terms),
  ),
  'quotes.keep': writes(z.strictObject({ order: id, terms }), (store, input) =>
    keepQuote(store, input.order, input.terms),
  ),
  'quotes.export': handler(z.strictObject({ order: id, language }), (core: Core, input) => {
    const { store } = core.shop;
    const [order, view] = store.read(
      () => [getOrder(store, input.order), viewQuote(store, input.order)] as const,
    );
    return exportQuote(order, view, input.language, core);
  }),
};
