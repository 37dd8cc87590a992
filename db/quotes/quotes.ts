// Calculates an order's quote from its plans, stores it as given, and compares it with the posted costs.
import { listed, phrase, type Phrase } from '../../solver/model/phrase.ts';
import { getOrderHead } from '../orders/head.ts';
import { linesOf } from '../orders/line-rows.ts';
import { cutKeyOf } from '../orders/under-way.ts';
import { wantedLines } from '../orders/wanted.ts';
import { fingerprintOf } from '../plans/jobs/demand.ts';
import { getPlanRecord, jobsOf, repeatsToCut, type JobRecord, type PlanRecord } from '../plans/records.ts';
import { shareToTheCent } from '../costs/shares.ts';
import { staleReasons } from '../plans/stale.ts';
import { refuse } from '../refusal.ts';
import { recall, remember } from '../settings.ts';
import { fromJson, toJson, type Store } from '../store.ts';
import type { Quote, QuoteTerms, QuoteView } from '../types/quotes.ts';
import { costsOf, toCents, type Portion } from './costs.ts';
import { quotedParts } from './quoted-parts.ts';

const TERMS_KEY = 'quote-terms';
const FIRST_TERMS: QuoteTerms = { material: 'used', markUp: 0 };
const DRAFTS_CONSIDERED = 10;

/** The newest first. */
const plansOf = (store: Store, order: number, states: readonly PlanRecord['state'][]): number[] =>
  store.column(
    `SELECT id FROM plans JOIN plan_orders ON plan_id = id
     WHERE order_id = ? AND NOT deleted AND state IN (SELECT value FROM json_each(?)) ORDER BY id DESC`,
    order,
    toJson(states),
  );

/** The jobs of the order's plans that are released or done. */
const jobsBegun = (store: Store, order: number): JobRecord[] =>
  plansOf(store, order, ['released', 'done']).flatMap((id) =>
    jobsOf(store, id).filter(({ state }) => state !== 'draft'),
  );

/** The draft jobs of the newest plan that is up to date and has all that the order still wants; none if it wants nothing. */
function draftFor(store: Store, order: number): JobRecord[] | undefined {
  const wanted = new Set(wantedLines(store, order).map(({ material }) => material));
  if (wanted.size === 0) return [];
  for (const id of plansOf(store, order, ['draft', 'released']).slice(0, DRAFTS_CONSIDERED)) {
    const jobs = jobsOf(store, id).filter(
      ({ basis, state }) => state === 'draft' && wanted.has(basis.material.id),
    );
    const isWhole = jobs.length === wanted.size && jobs.every(({ plan, failure }) => plan ?? failure);
    if (isWhole && staleReasons(store, getPlanRecord(store, id), jobs).length === 0) return jobs;
  }
  return undefined;
}

function gapsOf(store: Store, order: number, draft: readonly JobRecord[], items: Quote['items']): Phrase[] {
  const lines = linesOf(store, order);
  const wrong = lines.filter(({ errors }) => Object.keys(errors).length > 0).length;
  const { hold } = getOrderHead(store, order);
  const held = lines.filter(({ part, done }) => part && (hold || part.hold) && done < part.quantity).length;
  const short = draft
    .filter(
      ({ plan, basis }) =>
        !plan || plan.unplanned.some(({ part }) => (basis.parts[part]?.order ?? order) === order),
    )
    .map(({ basis }) => basis.material.name);
  const unpriced = items
    .filter(({ cost }) => cost === undefined)
    .map(({ what }) => phrase('“{what}”', { what }));
  return [
    wrong > 0 &&
      phrase(
        '{count, plural, one {# line has an error and is} other {# lines have errors and are}} left out.',
        { count: wrong },
      ),
    held > 0 &&
      phrase('{count, plural, one {# line is} other {# lines are}} on hold and left out.', { count: held }),
    short.length > 0 &&
      phrase('Some parts of {materials} could not be planned and are left out.', {
        materials: listed(short),
      }),
    unpriced.length > 0 && phrase('The shop has no price or rate for {items}.', { items: listed(unpriced) }),
  ].filter((gap) => gap !== false);
}

function workOut(store: Store, order: number, terms: QuoteTerms): Quote | undefined {
  const draft = draftFor(store, order);
  if (!draft) return undefined;
  const begun = jobsBegun(store, order).map((record): Portion => ({
    record,
    repeats: record.state === 'done' ? record.cut : repeatsToCut(record),
  }));
  const planned = draft.map((record) => ({
    record,
    repeats: record.plan?.patterns.map(({ count }) => count) ?? [],
  }));
  const { items, cost } = costsOf(store, [...begun, ...planned], order, terms);
  const price = toCents(cost * (1 + terms.markUp));
  const prices = shareToTheCent(
    price,
    items.map((item) => item.cost ?? 0),
  );
  return {
    ...terms,
    items: items.map((item, at) => (item.cost === undefined ? item : { ...item, price: prices[at] })),
    cost,
    price,
    at: store.now(),
    gaps: gapsOf(store, order, draft, items),
    parts: quotedParts(store, order, draft),
  };
}

/** Changes when anything changes that decides the price. A hold counts only where it is set, so older fingerprints still match. */
function linesFingerprint(store: Store, order: number): string {
  const { hold } = getOrderHead(store, order);
  const lines = linesOf(store, order).flatMap(({ part }) => {
    if (!part) return [];
    const held = hold || part.hold ? ['hold'] : [];
    return JSON.stringify([cutKeyOf(part), part.quantity, part.window && part.weight, part.bands, ...held]);
  });
  return fingerprintOf(lines.sort());
}

export function keptQuote(store: Store, order: number): (Quote & { lines: string }) | undefined {
  getOrderHead(store, order);
  return fromJson(store.column<string>('SELECT quote FROM orders WHERE id = ?', order)[0]);
}

export function viewQuote(store: Store, order: number, asked?: QuoteTerms): QuoteView {
  const kept = keptQuote(store, order);
  const outdated = kept !== undefined && kept.lines !== linesFingerprint(store, order);
  // Earlier releases kept no parts. If nothing was left out and nothing has changed, they are those of today.
  if (kept && !kept.parts && !outdated && kept.gaps.every(({ en }) => !en.endsWith('left out.')))
    kept.parts = quotedParts(store, order, []).map((part) => ({ ...part, notPriced: undefined }));
  const { material, markUp } =
    asked ?? kept ?? (recall(store, TERMS_KEY) as QuoteTerms | null) ?? FIRST_TERMS;
  const terms = { material, markUp };
  const cut = jobsBegun(store, order).map((record) => ({ record, repeats: record.cut }));
  const booked = costsOf(store, cut, order, kept ?? terms);
  return {
    terms,
    current: workOut(store, order, terms),
    kept,
    outdated,
    booked: booked.items.length > 0 ? booked : undefined,
  };
}

export function keepQuote(store: Store, order: number, terms: QuoteTerms): Quote {
  const quote =
    workOut(store, order, terms) ?? refuse('Plan this order first: a quote is worked out from its plan.');
  if (quote.items.length === 0) refuse('There is nothing to quote.');
  store.update('orders', order, {
    quote: JSON.stringify({ ...quote, lines: linesFingerprint(store, order) }),
  });
  remember(store, TERMS_KEY, terms);
  return quote;
}
