// The library runs in its user's own Node, which may be Node 20: this adds the built-ins that came after it.
import 'core-js/es/iterator/index.js';
import 'core-js/es/map/group-by.js';
import 'core-js/es/object/group-by.js';
import 'core-js/es/set/index.js';

export * from '../solver/index.ts';
