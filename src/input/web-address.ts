/** The link as a whole address, if it is an http or https one. */
export function webAddress(link: string | null | undefined, base?: string): string | undefined {
  const url = link && URL.canParse(link, base) ? new URL(link, base) : undefined;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}
