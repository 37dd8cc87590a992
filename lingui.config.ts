import { defineConfig } from '@lingui/conf';
import { formatter } from '@lingui/format-json';
import { extractor, SOURCES, UNTRANSLATED } from './build/messages/extractor.ts';
import { LANGUAGES } from './solver/model/phrase.ts';

export default defineConfig({
  locales: LANGUAGES.filter((language) => language !== 'en'),
  catalogs: [{ path: '<rootDir>/locales/{locale}', include: SOURCES, exclude: UNTRANSLATED }],
  format: formatter({ style: 'minimal' }),
  extractors: [extractor],
  orderBy: 'messageId',
});
