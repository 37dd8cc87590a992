// The title, headings and warnings of all printed documents.
import type { Flow } from './flow.ts';
import { framed, SOFT_INK, stacked, type Block } from './page.ts';
import { paragraph, type Words } from './text.ts';

export const TABLE_STYLE = { size: 12, padding: 3.5 };

export const heading = (text: string, width: number): Block =>
  paragraph(text, width, { size: 14, bold: true });

export const warning = (text: string, width: number): Block => framed(heading(text, width - 12), width, 6);

export function addTitle(
  flow: Flow,
  title: Words,
  { subtitle, warnings = [] }: { subtitle?: string; warnings?: string[] },
): void {
  const { width } = flow.room;
  const under = subtitle ? paragraph(subtitle, width, { size: 12, ink: SOFT_INK }) : undefined;
  flow.add(stacked([paragraph(title, width, { size: 22 }), under]));
  for (const text of warnings)
    flow.add(framed(paragraph(text, width - 12, { size: 12, bold: true }), width, 6), 8);
}
