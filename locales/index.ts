// One line for each language but English, in which the code states its messages.
export { default as de } from './de.json' with { type: 'json' };
export { default as es } from './es.json' with { type: 'json' };
export { default as fr } from './fr.json' with { type: 'json' };
export { default as pt } from './pt.json' with { type: 'json' };
