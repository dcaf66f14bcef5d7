/** Leading bytes, read as Latin-1, of the files that people most often mistake for text. */
const SIGNATURES: [start: string, kind: string][] = [
  ["%PDF-", "a PDF"],
  ["{\\rtf", "a Rich Text (RTF) file"],
  ["\xd0\xcf\x11\xe0", "a Word, Excel or Outlook file"],
  ["PK\x03\x04", "a ZIP archive"],
  ["\x89PNG", "a PNG image"],
  ["\xff\xd8\xff", "a JPEG image"],
  ["GIF87a", "a GIF image"],
  ["GIF89a", "a GIF image"],
  ["\x1f\x8b", "gzip data"],
  ["\x28\xb5\x2f\xfd", "a Zstandard archive"],
  ["\xfd7zXZ", "an xz archive"],
  ["7z\xbc\xaf", "a 7-Zip archive"],
  ["PAR1\x15", "a Parquet file"],
  ["Obj\x01", "an Avro file"],
  ["SQLite format 3\0", "an SQLite database"],
];

const ZIP_MEMBERS: [member: string, kind: string][] = [
  ["word/", "a Word file"],
  ["xl/", "an Excel file"],
  ["ppt/", "a PowerPoint file"],
  ["vnd.oasis.opendocument", "an OpenDocument file"],
];

/** Names the format that these first bytes announce, such as "a PDF". */
export function announcedBinary(head: Buffer): string | undefined {
  const start = head.toString("latin1", 0, 8192);
  if (start.startsWith("ustar\0", 257) || start.startsWith("ustar  \0", 257)) return "a tar archive";
  const member = start.startsWith("PK\x03\x04") && ZIP_MEMBERS.find(([name]) => start.includes(name));
  return member ? member[1] : SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
}

/** A stray control character turns up in real text; many of them, or a leading zero byte, do not. */
export function looksBinary(head: Buffer): boolean {
  const sample = head.subarray(0, 4096);
  let controls = 0;
  for (const byte of sample) if (byte < 9 || (byte > 13 && byte < 26)) controls++;
  return sample[0] === 0 || controls > Math.max(2, sample.length / 100);
}
