// Names come from files, and may hold characters that would break an SVG file or reorder the line around them.

/** Control characters become a space. Direction overrides, and code points that XML forbids, are left out. */
export const printable = (text: string): string =>
  text.replace(/[\p{Cc}\u2028\u2029]+/gu, ' ').replace(/[\p{Bidi_Control}\p{Cs}\ufffe\uffff]/gu, '');

const RIGHT_TO_LEFT =
  '\\u0590-\\u08ff\\ufb1d-\\ufdff\\ufe70-\\ufefc\\u{10800}-\\u{10fff}\\u{1e800}-\\u{1efff}';
const RIGHT_TO_LEFT_WORDS = new RegExp(`[${RIGHT_TO_LEFT}]+(?: [${RIGHT_TO_LEFT}]+)*`, 'gu');

/** A line of text for an SVG. Without a left-to-right mark after a Hebrew or Arabic name, "720 × 560" would read "560 × 720". */
export const svgText = (text: string): string => printable(text).replace(RIGHT_TO_LEFT_WORDS, '$&\u200e');
