// Steel detailing files for tests, written from the descriptions of their formats.

interface DstvPart {
  mark: string;
  length: number;
  quantity?: number;
  code?: string;
  /** The header's web start, web end, flange start and flange end. */
  cuts?: readonly number[];
  /** The angles that the outline of the front face shows, as DSTV counts them. */
  outline?: readonly [start: number, end: number];
  holes?: number;
}

const HEIGHT = 120;

/** A part of RHS 120x60x4 in S355J2H. */
export function dstvText({
  mark,
  length,
  quantity = 2,
  code = 'M',
  cuts = [0, 0, 0, 0],
  outline = [0, 0],
  holes = 1,
}: DstvPart): string {
  const [start, end] = outline.map((angle) => HEIGHT * Math.tan((angle * Math.PI) / 180));
  const corners = [
    [Math.max(0, start), 0],
    [length + Math.min(0, end), 0],
    [length - Math.max(0, end), HEIGHT],
    [Math.max(0, -start), HEIGHT],
    [Math.max(0, start), 0],
  ];
  const figures = [length, HEIGHT, 60, 4, 4, 8, 10.5, 0.35, ...cuts].map((value) =>
    value.toFixed(2).padStart(10),
  );
  const header = [
    'J-77',
    'G-3',
    '1',
    mark,
    'S355J2H',
    quantity,
    'RHS120x60x4',
    code,
    ...figures,
    '',
    '',
    '',
    '',
  ];
  return [
    ...['ST', `** ${mark}.nc1`, ...header.map((text) => `  ${text}`), 'AK'],
    ...corners.map(
      ([x, y], at) => `  ${at ? ' ' : 'v'} ${x.toFixed(2)}${at ? '' : 'u'} ${y.toFixed(2)} 0.00 0.00 0.00`,
    ),
    ...['BO', ...Array.from({ length: holes }, (_, at) => `  v ${200 + at * 50}.00u 60.00 14.00`), 'EN', ''],
  ].join('\r\n');
}

/** A record with its checksum. */
export function bvbsLine(body: string): string {
  const summed = `${body}C`;
  return `${summed}${96 - ([...summed].reduce((total, letter) => total + letter.charCodeAt(0), 0) % 32)}@`;
}
