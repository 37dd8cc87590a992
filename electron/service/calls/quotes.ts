import type { Quote, QuoteTerms, QuoteView } from '../../../db/types/quotes.ts';
import type { Language } from '../../../solver/model/phrase.ts';

export interface QuoteCalls {
  /** Prices the order from its released and finished plans, and from the newest valid draft for the rest. */
  'quotes.get'(input: { order: number; terms?: QuoteTerms }): QuoteView;
  /** Keeps the current figures as the order's quote, in place of any earlier one. */
  'quotes.keep'(input: { order: number; terms: QuoteTerms }): Quote;
  /** The kept quote as a workbook, in base64. */
  'quotes.export'(input: { order: number; language: Language }): { name: string; data: string };
}
