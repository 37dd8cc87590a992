// Defaults for the import dialog, set by the screen behind it.

/** `enquiry` is true while the list of enquiries is shown, so that an import there makes an enquiry. */
export const importDefaults = $state({ enquiry: false });
