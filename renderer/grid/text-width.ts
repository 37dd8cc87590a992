const STYLES = {
  cell: ['400', undefined],
  heading: ['600', 12],
  note: ['400', 12.5],
  group: ['400', 10],
} as const;
/** A cell's padding and border, and a little for italics. */
const AROUND = 19;

let canvas: OffscreenCanvasRenderingContext2D | undefined;
let body: { family: string; size: number } | undefined;

/** The width in pixels of a cell that shows the longest of these texts whole. */
export function cellWidth(texts: Iterable<string | undefined>, style: keyof typeof STYLES = 'cell'): number {
  canvas ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  body ??= bodyFont();
  const [fontWeight, size] = STYLES[style];
  canvas.font = `${fontWeight} ${size ?? body.size}px ${body.family}`;
  let widest = 0;
  for (const text of new Set(texts)) if (text) widest = Math.max(widest, canvas.measureText(text).width);
  // A group's heading has no padding.
  return Math.ceil(widest) + (style === 'group' ? 4 : AROUND);
}

function bodyFont(): { family: string; size: number } {
  const { fontFamily, fontSize } = getComputedStyle(document.body);
  return { family: fontFamily, size: parseFloat(fontSize) };
}
