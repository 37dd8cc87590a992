import type { Page, Size } from './layout/page.ts';

export const pageName = ({ width, height }: Size): string =>
  `paper-${Math.round(width)}-${Math.round(height)}`;

/** The style sheet that puts each page on a sheet of its own size. */
export function pageRules(pages: readonly Page[]): string {
  const papers = new Map(pages.map(({ paper }) => [pageName(paper), paper]));
  const rules = [...papers].map(([name, { width, height }], at) => {
    const sheet = `{ size: ${width}mm ${height}mm; margin: 0 }`;
    // Browsers round the sheet to whole pixels; a page that was any larger would spill onto a second one.
    const box = `page: ${name}; width: calc(${width}mm - 1px); height: calc(${height}mm - 1px)`;
    return `${at === 0 ? `@page ${sheet}` : ''} @page ${name} ${sheet} .${name} { ${box} }`;
  });
  return `${rules.join('\n')}
.printed-page { overflow: hidden; break-inside: avoid; background: #fff; font: initial; print-color-adjust: exact }
.printed-page + .printed-page { break-before: page }
.printed-page > svg { display: block }`;
}
