import { code128, drawingSVG, qrcode } from 'bwip-js/generic';
import type { BarcodeShape } from '../layout/page.ts';

function shapeOf(svg: string): BarcodeShape {
  const [, width, height] = /viewBox="0 0 ([\d.]+) ([\d.]+)"/.exec(svg)!.map(Number);
  const paths = [...svg.matchAll(/<path (?:[^>]*stroke-width="([\d.]+)" )?d="([^"]+)"/g)];
  return {
    width,
    height,
    paths: paths.map(([, stroke, d]) => ({ d, strokeWidth: stroke ? Number(stroke) : undefined })),
  };
}

export const qrShape = (text: string): BarcodeShape =>
  shapeOf(qrcode({ bcid: 'qrcode', text }, drawingSVG()));

/**
 * The shape's width is its number of modules. Undefined if the text is too long or has characters that scanners do not
 * read in Code 128.
 */
export const code128Shape = (text: string): BarcodeShape | undefined =>
  /^[ -~]{1,60}$/.test(text)
    ? shapeOf(code128({ bcid: 'code128', text, scale: 1 }, drawingSVG()))
    : undefined;
