// The fields of a PTX record. Saws are known to read ASCII only, and some split a line at every comma, quoted or not.
import { fromExact, toExact } from '../../../../solver/model/size.ts';

export type Field = string | number | undefined;

// prettier-ignore
const SPELT: Readonly<Record<string, string>> = {
  ß: 'ss', æ: 'ae', Æ: 'AE', œ: 'oe', Œ: 'OE', ø: 'o', Ø: 'O', ł: 'l', Ł: 'L', đ: 'd', Đ: 'D', ı: 'i',
  '×': 'x', '⁄': '/', '–': '-', '—': '-', '·': '-', '‘': "'", '’': "'", '′': "'", '"': "''", '“': "''", '”': "''",
};

/** At most `most` characters, none of which can end a field or a record. */
export const safeText = (text: string | undefined, most = 50): string =>
  !text
    ? ''
    : text
        .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' ')
        .normalize('NFKD')
        .replace(/\p{M}/gu, '')
        .replace(/(?<=\d),(?=\d)/g, '.')
        .replace(/[\s,;\p{Cc}]+/gu, ' ')
        .replace(/[^ -~]|"/gu, (letter) => SPELT[letter] ?? '?')
        .trim()
        .slice(0, most)
        .trim();

/** Text fields must have passed through `safeText`. */
export const record = (name: string, ...fields: Field[]): string =>
  [name, ...fields.map((field) => (typeof field === 'number' ? fromExact(toExact(field)) : (field ?? '')))]
    .join(',')
    .replace(/,+$/, '');
