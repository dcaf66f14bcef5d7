const NOT_ASCII = /[^ -~]/;

/** A word as its plainest spelling: straight quotes and hyphens, composed accents, nothing invisible. */
export function plain(word: string): string {
  if (!NOT_ASCII.test(word)) return word;
  return (word.replace(/\p{Cf}/gu, "") || word)
    .replace(/[‘’]/g, "'")
    .replace(/[“”]/g, '"')
    .replace(/[‐‑−]/g, "-")
    .normalize("NFC");
}

export function plainLower(word: string): string {
  return plain(word).toLowerCase();
}
