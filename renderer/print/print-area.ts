// Shows a printout instead of the application, in print media only.
import { flushSync, mount, unmount } from 'svelte';
import type { Printout } from './layout/page.ts';
import { pageRules } from './page-rules.ts';
import PrintedPages from './PrintedPages.svelte';

const ONLY_IN_PRINT = `@media screen { #print-area { display: none } }
@media print {
  body > :not(#print-area) { display: none !important }
  html, body { height: auto !important; overflow: visible !important; background: #fff !important; color-scheme: light !important }
}`;

/** Returns a function that removes the print area. */
export function showPrintArea({ count, page }: Printout): () => void {
  const pages = Array.from({ length: count }, (_, at) => page(at));
  const area = Object.assign(document.createElement('div'), { id: 'print-area' });
  area.append(
    Object.assign(document.createElement('style'), { textContent: `${pageRules(pages)}\n${ONLY_IN_PRINT}` }),
  );
  document.body.append(area);
  const mounted = mount(PrintedPages, { target: area, props: { pages } });
  flushSync();
  return () => {
    void unmount(mounted);
    area.remove();
  };
}
