/** What a form changed since it opened. Sending only this keeps what another window has saved meanwhile. */
export const changedFields = <Fields extends object>(opened: Fields, edited: Fields): Partial<Fields> =>
  Object.fromEntries(
    Object.entries(edited).filter(([key, value]) => value !== opened[key as keyof Fields]),
  ) as Partial<Fields>;
