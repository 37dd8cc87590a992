// What each label says.
import { layOut, panelCuts, type Item, type Layout } from '../../../solver/describe/index.ts';
import { phrase, type Phrase } from '../../../solver/model/phrase.ts';
import type { PrintSource } from '../source.ts';
import { Wording } from '../wording.ts';

export interface Label {
  /** What the barcode holds; a leftover that has no id yet gets none. */
  code?: string;
  name: string;
  size: string;
  details: string;
  /** Where it comes from, in small type. */
  origin: string;
}

/** Made on demand, since a plan can have a million parts. */
export interface Labels {
  count: number;
  label(at: number): Label;
}

const LEFTOVER = phrase('Leftover');
const LOT = phrase('Lot');
const pattern = (number: number): Phrase => phrase('pattern {number}', { number });

/** Short texts do not break over lines. */
export const joined = (...texts: (string | false | undefined)[]): string =>
  texts
    .flatMap((text) => (text ? (text.length > 14 ? text : text.replaceAll(' ', '\u00a0')) : []))
    .join(' · ');

/** The order in which the pieces leave the machine. */
function inCuttingOrder(layout: Layout): Item[] {
  const items = [...layout.pieces, ...layout.leftovers];
  if (layout.kind !== 'panel') return items.sort((a, b) => a.x - b.x);
  const freed = panelCuts(layout).flatMap(({ takes, leaves }) => [takes, leaves]);
  return [...new Set([...freed.filter((item) => item !== undefined && item.type !== 'board'), ...items])];
}

function labelOf(source: PrintSource, words: Wording, layout: Layout, item: Item, repeat: number): Label {
  const { job, parts, stock, rackIds } = words.source;
  const lot = stock?.get(layout.stock.id)?.lot;
  const made = joined(
    job.material,
    layout.kind === 'coil' && words.weight(layout, item),
    lot && `${words.t(LOT)} ${lot}`,
  );
  const origin = joined(source.shop, source.title, words.t(pattern(layout.number)));
  if (item.type === 'part') {
    const code = item.part.id;
    const { order, customer } = parts?.get(item.part.id) ?? {};
    const size = words.withUnit(words.sides(item.part));
    const details = joined(order, customer, made, words.bandedEdges(item));
    return { code, name: item.name, size, details, origin: joined(`${code} (${item.mark})`, origin) };
  }
  const code = item.type === 'leftover' ? rackIds?.get(item.id)?.[repeat] : undefined;
  const size = words.withUnit(words.sides({ length: item.dx, width: item.dy || undefined }));
  return { code, name: code ?? words.t(LEFTOVER), size, details: made, origin };
}

/** A label for every part, or every leftover, that a plan gives, in cutting order. */
export function planLabels(source: PrintSource, type: 'part' | 'leftover'): Labels {
  let count = 0;
  const runs = source.jobs.flatMap((job) => {
    const words = new Wording(job, source.language);
    const layouts = layOut(job.job, job.plan.patterns);
    // Later periods are planned again before they are cut.
    return layouts
      .filter(({ period }) => period === layouts[0].period)
      .map((layout) => {
        const each = (type === 'part' ? layout.pieces : layout.leftovers).length;
        count += each * layout.count;
        return { words, layout, each, end: count, items: undefined as Item[] | undefined };
      });
  });
  return {
    count,
    label(at) {
      const run = runs.find(({ end }) => at < end)!;
      run.items ??= inCuttingOrder(run.layout).filter((item) => item.type === type);
      const within = at - (run.end - run.each * run.layout.count);
      return labelOf(
        source,
        run.words,
        run.layout,
        run.items[within % run.each],
        Math.floor(within / run.each),
      );
    },
  };
}
