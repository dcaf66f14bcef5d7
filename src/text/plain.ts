const NEEDS_WORK = /[^ -%'-~]/;
const ESCAPES: Record<string, string> = { amp: "&", quot: '"', apos: "'", "#39": "'", lt: "<", gt: ">" };

/** The HTML escapes that survive in feeds' and posts' text. */
export const ESCAPE = `&(${Object.keys(ESCAPES).join("|")});`;
const EVERY_ESCAPE = new RegExp(ESCAPE, "g");

/** A word as its plainest spelling: straight quotes and hyphens, composed accents, nothing invisible. */
export function plain(word: string): string {
  if (!NEEDS_WORK.test(word)) return word;
  return (word.replace(/\p{Cf}/gu, "") || word)
    .replace(EVERY_ESCAPE, (_, name: string) => ESCAPES[name]!)
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐‑−]/g, "-")
    .normalize("NFC");
}

export function plainLower(word: string): string {
  return plain(word).toLowerCase();
}
