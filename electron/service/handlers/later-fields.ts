/**
 * A call that replaces a record must not erase what its caller has never heard of. So the fields that came after the
 * first release keep their stored values where `given` lacks them.
 */
export function keeping<Row extends object>(stored: object | undefined, later: object, given: Row): Row {
  const kept = Object.entries(stored ?? {}).filter(([key]) => key in later);
  return { ...Object.fromEntries(kept), ...given };
}
