import type { WebContentsPrintOptions } from 'electron';
import type { PageSize } from '../window/bridge.ts';

/**
 * Papers that printer drivers list with the short side first, with their driver names. Other roll labels are listed in
 * reading direction, such as Dymo 11354 at 57 wide and 32 long, and must not be turned.
 */
const UPRIGHT_PAPERS: [width: number, height: number, name?: 'A4' | 'Letter'][] = [
  [210, 297, 'A4'],
  [215.9, 279.4, 'Letter'],
  // Dymo 99012
  [36, 89],
];

/** `webContents.print` takes no paper from a page's `@page` rule: without `pageSize` it prints on A4. */
export function printOptions(size?: PageSize): WebContentsPrintOptions {
  const always = { printBackground: true, margins: { marginType: 'none' } } as const;
  if (!size) return { ...always, usePrinterDefaultPageSize: true };
  const [short, long] = [Math.min(size.width, size.height), Math.max(size.width, size.height)];
  const upright = UPRIGHT_PAPERS.find(
    ([width, height]) => Math.abs(width - short) + Math.abs(height - long) < 1,
  );
  const [width, height] = upright ? [short, long] : [size.width, size.height];
  const microns = { width: Math.round(width * 1000), height: Math.round(height * 1000) };
  return { ...always, pageSize: upright?.[2] ?? microns, landscape: width !== size.width };
}
