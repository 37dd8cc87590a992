// What the screen behind the import dialog suggests for it.

/** `enquiry` is true while the list of enquiries is shown, so that an import there makes an enquiry. */
export const importDefaults = $state({ enquiry: false });
