import { Readability } from "@mozilla/readability";
import { parseHTML } from "linkedom";
import { OfftakeError } from "../../errors.js";
import type { Document } from "../../records.js";
import { dateOrNothing } from "../dates.js";
import { headlineFirst, makeDocument } from "../document.js";
import { grouped, LIMITS } from "../limits.js";
import { htmlToText } from "../markup.js";
import { webAddress } from "../web-address.js";

/** The part of the DOM that is used here; the DOM's own types would bring the browser's globals with them. */
interface PageElement {
  textContent: string;
  getAttribute(name: string): string | null;
  remove(): void;
}
interface Page {
  querySelectorAll(selector: string): PageElement[];
}

const oneLine = (text: string | null | undefined) => text?.replace(/\s+/g, " ").trim() || undefined;

/** A page's article without its menus and adverts. Also gives the body apart, for a feed that has its own headline. */
export function readPage(html: string): { document: Document; body: string } {
  let deep = 0;
  const visible = htmlToText(html, (depth) => {
    if (depth <= LIMITS.deepLevel || ++deep <= LIMITS.deepElements) return;
    throw new OfftakeError(
      `The page is over the limit of ${grouped(LIMITS.deepElements)} elements nested past ${LIMITS.deepLevel} levels: save its article as plain text.`,
    );
  });
  const elements = html.match(/<[a-z]/gi)?.length ?? 0;
  if (elements > LIMITS.pageElements) {
    throw new OfftakeError(
      `The page has ${grouped(elements)} elements, over the limit of ${grouped(LIMITS.pageElements)}: save its article as plain text.`,
    );
  }
  const whole = /<html[\s>]/i.test(html) && /<body[\s>]/i.test(html) ? html : `<html><body>${html}</body></html>`;
  const page: Page = parseHTML(whole).document;
  const attribute = (selector: string, name: string) => page.querySelectorAll(selector)[0]?.getAttribute(name);
  const url = webAddress(attribute("link[rel=canonical]", "href") ?? attribute('meta[property="og:url"]', "content"));
  const shownDate = attribute("[itemprop=datePublished]", "content") ?? attribute("article time[datetime]", "datetime");
  const headings = page.querySelectorAll("h1").flatMap((heading) => oneLine(heading.textContent) ?? []);
  for (const furniture of page.querySelectorAll("nav, aside, footer")) furniture.remove();
  const article = new Readability(page as ConstructorParameters<typeof Readability>[0]).parse();
  // A page's title tends to carry the site's name, and its first heading may be nothing else.
  const site = oneLine(article?.siteName);
  const named = oneLine(article?.title)?.replace(/ [-|–—] ([^-|–—]+)$/, (ending, name) =>
    name === site ? "" : ending,
  );
  const isHeadline = (heading: string) => !named || (named.includes(heading) && heading.length > named.length / 3);
  const title = headings.find(isHeadline) ?? named;
  const body = article?.content ? htmlToText(article.content) : visible;
  const source = url ? new URL(url).hostname.replace(/^www\./, "") : site;
  const publishedAt = dateOrNothing(article?.publishedTime) ?? dateOrNothing(shownDate);
  return { body, document: makeDocument({ text: headlineFirst(title, body), title, url, source, publishedAt }) };
}
