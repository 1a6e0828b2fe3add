/** A file that was opened or dropped on the page, until the import dialog has taken it. */
export const offered: { file?: File } = {};
