// Takes one step of the simulation on a shop file, and is killed after a given number of statements.
import { writeSync } from 'node:fs';
import { openStore } from '../../file/open.ts';
import { stepsOn } from './steps.ts';

const [file, lastStatement, name, a, b] = process.argv.slice(2);
const store = openStore(file);
// Without a cache, changed pages reach the file long before the commit.
store.database.pragma('cache_size = 1');

let statements = 0;
const prototype = Object.getPrototypeOf(store.database.prepare('SELECT 1'));
const { run } = prototype;
prototype.run = function (...values) {
  if (++statements === Number(lastStatement)) process.kill(process.pid, 'SIGKILL');
  return run.apply(this, values);
};

store.write(() => {
  stepsOn(store)[name](Number(a), Number(b));
  writeSync(1, String(statements));
});
if (lastStatement === 'wait') setInterval(() => {}, 1000);
