import { listMethods } from '../../../solver/methods/index.ts';
import { InputError } from '../../../solver/model/input-error.ts';
import type { MethodSettings } from '../../../solver/model/options.ts';
import { phrase } from '../../../solver/model/phrase.ts';
import { type Context, EXIT, type ExitStatus } from '../context.ts';

const KINDS = {
  bar: phrase('bars', 'barras'),
  panel: phrase('panels', 'chapas'),
  coil: phrase('coils', 'bobinas'),
};

/** Refuses a wrong `--method` or `--option` once, before any job is read. */
export function checkMethod(name: string | undefined, settings: MethodSettings): void {
  if (name === undefined)
    throw new InputError(phrase('--option needs --method', '--option precisa de --method'));
  const method = listMethods().find((known) => known.name === name);
  if (!method)
    throw new InputError(
      phrase(
        `--method: there is no method "${name}"; "offcut methods" lists them`,
        `--method: não existe o método "${name}"; "offcut methods" mostra a lista`,
      ),
    );
  const names = method.options.map((option) => option.name).join(', ');
  for (const [given, value] of Object.entries(settings)) {
    const option = method.options.find((known) => known.name === given);
    if (!option)
      throw new InputError(
        phrase(
          `--option: ${name} has no option "${given}"; it has ${names || 'none'}`,
          `--option: ${name} não tem a opção "${given}"; ${names ? `tem ${names}` : 'não tem nenhuma'}`,
        ),
      );
    const { min, max, whole } = option;
    if (value < min || value > max || (whole && !Number.isInteger(value)))
      throw new InputError(
        phrase(
          `--option: ${given} must be a ${whole ? 'whole ' : ''}number from ${min} to ${max}`,
          `--option: ${given} deve ser um número ${whole ? 'inteiro ' : ''}de ${min} a ${max}`,
        ),
      );
  }
}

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
