import { render } from 'svelte/server';
import type { Language } from '../../solver/model/phrase.ts';
import type { Printout } from './layout/page.ts';
import { pageRules } from './page-rules.ts';
import PrintedPages from './PrintedPages.svelte';

const ON_SCREEN = `body { margin: 0 }
@media screen { body { background: #d9dce1 } .printed-page { margin: 16px auto; box-shadow: 0 1px 4px #0005 } }`;

/** A printout as one HTML file, with no script and nothing to fetch. */
export function htmlDocument({ count, page }: Printout, title: string, language: Language): string {
  const pages = Array.from({ length: count }, (_, at) => page(at));
  const { body } = render(PrintedPages, { props: { pages } });
  return `<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<title>${title.replaceAll('&', '&amp;').replaceAll('<', '&lt;')}</title>
<style>${pageRules(pages)}\n${ON_SCREEN}</style>
</head>
<body>${body.replace(/<!--.*?-->/g, '')}</body>
</html>
`;
}
