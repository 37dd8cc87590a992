// Fills are light in both themes and on paper, so one dark text colour is legible on all of them.
export const INK = '#1c2430';
export const LEFTOVER_LINE = '#1f9d63';
export const SET_LINE = '#2457c5';
export const DEFECT = '#a3231a';
export const HIGHLIGHT = '#e5372b';

const GOLDEN_ANGLE = 137.508;
const LIGHTNESS = [0.82, 0.76, 0.87];

/** Returns a part's colour, from its index in the job. It is in hex, which every SVG viewer supports. */
export function partColour(partIndex: number): string {
  const hue = (208 + partIndex * GOLDEN_ANGLE) % 360;
  const lightness = LIGHTNESS[Math.floor(partIndex / 5) % LIGHTNESS.length];
  // Greens look too bright at the saturation that suits other hues.
  const chroma = (hue > 65 && hue < 185 ? 0.4 : 0.58) * (1 - lightness);
  const channel = (offset: number): string => {
    const sector = (offset + hue / 30) % 12;
    const level = lightness - chroma * Math.max(-1, Math.min(sector - 3, 9 - sector, 1));
    return Math.round(255 * level)
      .toString(16)
      .padStart(2, '0');
  };
  return `#${channel(0)}${channel(8)}${channel(4)}`;
}
