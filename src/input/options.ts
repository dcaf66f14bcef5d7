import type { DateOrder } from "./dates.js";

/** How records become documents. A field's name may be a path, as in "article.body". */
export interface InputOptions {
  textField?: string;
  idField?: string;
  dateField?: string;
  /** Settles dates such as 03/04/2025. */
  dateOrder?: DateOrder;
  /** For text in neither Unicode nor Windows-1252, such as "windows-1251". */
  encoding?: string;
}
