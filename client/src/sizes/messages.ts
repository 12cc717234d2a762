/** A notification turns `[label](command:…)` into a link, and the names in ours come from users' code and output. */
export const inert = (text: string): string => text.replaceAll('](', '] (');
