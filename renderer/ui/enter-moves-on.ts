import { tick } from 'svelte';

/**
 * For fields that are filled one after the other, by hand or by a scanner: Enter goes to the next and does not send the
 * form. After the last it goes to the form's button.
 */
export function enterMovesOn(area: HTMLElement): () => void {
  async function onkeydown(event: KeyboardEvent): Promise<void> {
    const field = event.target;
    if (event.key !== 'Enter' || event.ctrlKey || event.metaKey || !(field instanceof HTMLInputElement))
      return;
    event.preventDefault();
    // Leaving the field reads it, which may add a row or find a fault.
    field.blur();
    await tick();
    const fields = [...area.querySelectorAll<HTMLInputElement>('input:enabled:not([type=checkbox])')];
    const next = field.validity.customError ? field : fields[fields.indexOf(field) + 1];
    (next ?? field.form?.querySelector<HTMLElement>('[type=submit]'))?.focus();
    next?.select();
  }
  area.addEventListener('keydown', onkeydown);
  return () => area.removeEventListener('keydown', onkeydown);
}
