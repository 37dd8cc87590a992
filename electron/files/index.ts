// Reading of parts lists, stock lists and jobs.
export { checkUnpacked, isSystemFile } from './read/archive.ts';
export type { NamedFile } from './read/exchange/index.ts';
export { ignoredColumns, readingAsJson, readOptionsFromFlags, readWithoutQuestions } from './read/command.ts';
export { decodeText } from './read/sources/decode-text.ts';
export { checkFileSize } from './read/read-list.ts';
export { IMPORT_LIMITS, type Reading, type ReadOptions, type Row } from './reading.ts';
