const IRREGULAR: Record<string, string[]> = {
  be: ["is", "are", "was", "were", "been"],
  become: ["became"],
  begin: ["began", "begun"],
  break: ["broke", "broken"],
  bring: ["brought"],
  build: ["built"],
  burn: ["burnt"],
  buy: ["bought"],
  choose: ["chose", "chosen"],
  come: ["came"],
  draw: ["drew", "drawn"],
  drive: ["drove", "driven"],
  feed: ["fed"],
  find: ["found"],
  fly: ["flew", "flown"],
  foot: ["feet"],
  forbid: ["forbade", "forbidden"],
  freeze: ["froze", "frozen"],
  get: ["got", "gotten"],
  give: ["gave", "given"],
  go: ["went", "gone"],
  grow: ["grew", "grown"],
  have: ["has", "had"],
  hold: ["held"],
  keep: ["kept"],
  lead: ["led"],
  leave: ["left"],
  lend: ["lent"],
  lose: ["lost"],
  make: ["made"],
  mean: ["meant"],
  meet: ["met"],
  overtake: ["overtook", "overtaken"],
  pay: ["paid"],
  resell: ["resold"],
  rise: ["rose", "risen"],
  run: ["ran"],
  say: ["said"],
  see: ["saw", "seen"],
  seek: ["sought"],
  sell: ["sold"],
  send: ["sent"],
  show: ["shown"],
  strike: ["struck"],
  take: ["took", "taken"],
  tell: ["told"],
  think: ["thought"],
  undertake: ["undertook", "undertaken"],
  win: ["won"],
  wind: ["wound"],
  withhold: ["withheld"],
};

/**
 * The spellings that a word may have. Rules match these and not the network's lemmas, which can be wrong for just
 * the words of the trade. Some are no English ("shiped"), which does no harm.
 */
export function inflect(base: string, kind: "noun" | "verb" = "verb"): string[] {
  const stem = /[^aeiou]y$/.test(base) ? `${base.slice(0, -1)}i` : base;
  const irregular = Object.hasOwn(IRREGULAR, base) ? IRREGULAR[base]! : [];
  const forms = [base, `${base}s`, ...(/(s|x|z|ch|sh|o|i)$/.test(stem) ? [`${stem}es`] : [])];
  if (kind === "noun") return base === "foot" ? [...forms, ...irregular] : forms;
  const endings = base.endsWith("e") ? [`${base}d`, `${base.slice(0, -1)}ing`] : [`${stem}ed`];
  const doubled = /[^aeiou][aeiou][^aeiouwxy]$/.test(base) ? ["ed", "ing"].map((end) => base + base.at(-1) + end) : [];
  return [...forms, `${base}ing`, ...endings, ...doubled, ...irregular];
}

/** All spellings of some words, which are parted by white space. */
export function formsOf(bases: string, kind: "noun" | "verb" = "verb"): ReadonlySet<string> {
  return new Set(bases.split(/\s+/).flatMap((base) => inflect(base, kind)));
}
