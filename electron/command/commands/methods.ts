import { listMethods } from '../../../solver/methods/index.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { type Context, EXIT, type ExitStatus } from '../context.ts';

const KINDS = {
  bar: phrase('bars'),
  panel: phrase('panels'),
  coil: phrase('coils'),
};

export function methods({ terminal }: Context, flags: { json?: boolean }): ExitStatus {
  const listed = listMethods().map(({ description, options, ...method }) => ({
    ...method,
    description: terminal.text(description),
    options: options.map((option) => ({ ...option, description: terminal.text(option.description) })),
  }));
  if (flags.json) terminal.json(listed);
  else
    for (const { name, kinds, description, source, options } of listed) {
      terminal.say(`${name} (${kinds.map((kind) => terminal.text(KINDS[kind])).join(', ')})`);
      terminal.say(`  ${description}\n  ${source}`);
      terminal.table(
        options.map((option) => [
          `--option ${option.name}=${option.default}`,
          `${option.min}–${option.max}`,
          option.description,
        ]),
      );
      terminal.say();
    }
  return EXIT.done;
}
