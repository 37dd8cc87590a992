// Converts PDFs to text and pictures, and reads their barcodes, with poppler and ZXing.
import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { prepareZXingModule, readBarcodes } from 'zxing-wasm/reader';

// Load the WebAssembly from the package. Otherwise the library would download it.
const wasmFile = createRequire(import.meta.url).resolve('zxing-wasm/reader/zxing_reader.wasm');
prepareZXingModule({
  overrides: { wasmBinary: new Uint8Array(readFileSync(wasmFile)).buffer, locateFile: () => wasmFile },
});

export const hasPoppler = spawnSync('pdftotext', ['-v']).error === undefined;

const poppler = (tool: string, args: string[], input: Uint8Array) =>
  execFileSync(tool, args, { input, maxBuffer: 2 ** 28 });
const millimetres = (points: string) => (Number(points) * 25.4) / 72;

/** Each page's size, text and the box of each word, in millimetres. */
export function pagesOf(pdf: Uint8Array) {
  const texts = poppler('pdftotext', ['-raw', '-', '-'], pdf).toString().split('\f');
  const pages = poppler('pdftotext', ['-bbox', '-', '-'], pdf).toString().split('<page ').slice(1);
  return pages.map((page, at) => {
    const [width, height] = /width="(.*?)" height="(.*?)"/.exec(page)!.slice(1).map(millimetres);
    const words = [...page.matchAll(/xMin="(.*?)" yMin="(.*?)" xMax="(.*?)" yMax="(.*?)">(.*?)</g)].map(
      (word) => {
        const [left, top, right, bottom] = word.slice(1, 5).map(millimetres);
        return { left, top, right, bottom, text: word[5] };
      },
    );
    return { width, height, words, text: texts[at].replace(/\s+/g, ' ') };
  });
}

/** What a scanner reads on a page that a 203 dpi printer put out in black and white. */
export async function barcodesOn(pdf: Uint8Array, page: number) {
  const picture = poppler('pdftoppm', ['-gray', '-r', '203', '-f', `${page}`, '-l', `${page}`, '-'], pdf);
  const header = picture.indexOf('255\n') + 4;
  const blackAndWhite = picture.map((byte, at) => (at < header ? byte : byte < 128 ? 0 : 255));
  const found = await readBarcodes(blackAndWhite, {
    formats: ['QRCode', 'Code128'],
    tryRotate: false,
    tryInvert: false,
  });
  return found.map(({ text, format }) => `${format} ${text}`).sort();
}
