import type { WebContentsPrintOptions } from 'electron';
import type { PageSize } from '../window/bridge.ts';

const NAMED_PAPERS = [
  ['A4', 210, 297],
  ['Letter', 215.9, 279.4],
] as const;

/** `webContents.print` takes no paper from a page's `@page` rule: without `pageSize` it prints on A4. */
export function printOptions(size?: PageSize): WebContentsPrintOptions {
  const always = { printBackground: true, margins: { marginType: 'none' } } as const;
  if (!size) return { ...always, usePrinterDefaultPageSize: true };
  // Printers list their papers upright, and drivers know the common ones by name.
  const [short, long] = [Math.min(size.width, size.height), Math.max(size.width, size.height)];
  const named = NAMED_PAPERS.find(
    ([, width, height]) => Math.abs(width - short) + Math.abs(height - long) < 1,
  );
  const microns = { width: Math.round(short * 1000), height: Math.round(long * 1000) };
  return { ...always, pageSize: named?.[0] ?? microns, landscape: size.width > size.height };
}
