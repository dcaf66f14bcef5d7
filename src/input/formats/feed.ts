import { type AnyFeed, parseFeed } from "feedsmith";
import { messageOf, OfftakeError } from "../../errors.js";
import { dateOrNothing } from "../dates.js";
import { hashedId, headlineFirst, makeDocument, withinIdLimit } from "../document.js";
import { htmlToText, withoutMarkup } from "../markup.js";
import { attempt, type Outcome } from "../reading.js";
import { webAddress } from "../web-address.js";

export interface Feed {
  /** As the feed declares it, such as "en-GB". */
  language?: string;
  items: Outcome[];
  /** Links that can't serve as ids, since several items with no guid have them. */
  sharedLinks: Set<string>;
}

interface Entry {
  guid?: string;
  title?: string;
  link?: string;
  html?: string;
  text?: string;
  date?: string;
  source?: string;
}

interface Channel {
  title?: string;
  home?: string;
  language?: string;
  entries: Entry[];
}

const alternate = (links?: { href?: string; rel?: string }[]) =>
  links?.find(({ rel }) => !rel || rel === "alternate")?.href;

function toChannel({ format, feed }: AnyFeed): Channel {
  if (format === "json") {
    const entries = (feed.items ?? []).map((item) => ({
      ...{ guid: item.id, title: item.title, link: item.url ?? item.external_url },
      ...{ html: item.content_html, text: item.content_text ?? item.summary },
      date: item.date_published ?? item.date_modified,
    }));
    return { title: feed.title, home: feed.home_page_url, language: feed.language, entries };
  }
  if (format === "atom") {
    const entries = (feed.entries ?? []).map((entry) => {
      const body = entry.content?.value ? entry.content : entry.summary;
      return {
        ...{ guid: entry.id, title: entry.title?.value, link: alternate(entry.links) },
        [body?.type?.includes("html") ? "html" : "text"]: body?.value,
        date: entry.published ?? entry.updated,
      };
    });
    return { title: feed.title?.value, home: alternate(feed.links), language: feed.xml?.lang, entries };
  }
  const entries = (feed.items ?? []).map((item) => {
    const rss = "guid" in item || "pubDate" in item || "source" in item ? item : undefined;
    return {
      ...{ guid: rss?.guid?.value, title: item.title, link: item.link ?? webAddress(rss?.guid?.value) },
      html: item.content?.encoded ?? item.description,
      date: rss?.pubDate ?? item.dc?.dates?.[0],
      source: rss?.source?.title,
    };
  });
  const language = (format === "rss" ? feed.language : undefined) ?? feed.dc?.languages?.[0];
  return { title: feed.title, home: feed.link, language, entries };
}

/** A guid such as "17" is unique only within its feed, and must not replace another feed's story. */
function idOf(guid: string | undefined, link: string | undefined, scope: string): string | undefined {
  const id = guid && !/^(https?|urn|tag):/i.test(guid) ? `${hashedId(scope).slice(0, 8)}:${guid}` : (guid ?? link);
  return id && withinIdLimit(id);
}

const contentOf = ({ title, html, text, date }: Entry) => JSON.stringify([title, html, text, date]);

function parseChannel(text: string): Channel {
  try {
    return toChannel(parseFeed(text.trim()));
  } catch (error) {
    throw new OfftakeError(`This can't be read as RSS, Atom or JSON Feed (${messageOf(error).toLowerCase()}).`);
  }
}

function sharedLinksOf(entries: Entry[], base: string | undefined, wasShared: (link: string) => boolean): Set<string> {
  const firstWith = new Map<string, string>();
  const shared = new Set<string>();
  for (const entry of entries) {
    const link = entry.guid ? undefined : webAddress(entry.link, base);
    if (!link) continue;
    if (!firstWith.has(link)) firstWith.set(link, contentOf(entry));
    if (firstWith.get(link) !== contentOf(entry) || wasShared(link)) shared.add(link);
  }
  return shared;
}

/**
 * RSS, RDF, Atom or JSON Feed. `address` is where it was fetched from, if it was, and `wasShared` knows the shared
 * links of its earlier readings.
 */
export function readFeed(text: string, address?: string, wasShared = (_link: string) => false): Feed {
  const { title: name, home, language, entries } = parseChannel(text);
  const base = address ?? webAddress(home);
  const homeLink = webAddress(home, base);
  const sharedLinks = sharedLinksOf(entries, base, (link) => link === homeLink || wasShared(link));
  const items = entries.map((entry, index) =>
    attempt({ item: index + 1 }, () => {
      const title = withoutMarkup(entry.title ?? "").replace(/\s+/g, " ");
      const body = entry.html ? htmlToText(entry.html) : withoutMarkup(entry.text ?? "");
      const url = webAddress(entry.link, base);
      const ownLink = url && sharedLinks.has(url) ? `${url}#${hashedId(contentOf(entry))}` : url;
      return makeDocument({
        id: idOf(entry.guid, ownLink, base ?? name ?? ""),
        text: headlineFirst(title, body),
        title,
        url,
        source: entry.source ?? (name ? withoutMarkup(name) : base && new URL(base).hostname),
        publishedAt: dateOrNothing(entry.date),
      });
    }),
  );
  return { language, items, sharedLinks };
}
