import writeXlsxFile, { type SheetData } from 'write-excel-file/universal';
import { readList } from '../read/read-list.ts';
import type { ReadOptions } from '../reading.ts';

export const read = (text: string, options?: ReadOptions) => readList(Buffer.from(text), options);

/** Encodes text in a single-byte code page. */
export function inCodePage(text: string, codePage: string): Uint8Array {
  const letters = new TextDecoder(codePage).decode(Uint8Array.from({ length: 256 }, (_, byte) => byte));
  return Uint8Array.from([...text], (letter) => letters.indexOf(letter));
}

export async function workbook(sheets: Record<string, SheetData>): Promise<Uint8Array> {
  const content = Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }));
  const blob = await writeXlsxFile(content.map((sheet) => ({ ...sheet, dateFormat: 'dd/mm/yyyy' }))).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}
