import { expect, test } from "vitest";
import { parseDate } from "../../src/input/dates.js";

test.each([
  ...["2025-03-14", "2025/3/14", "20250314", "14/03/2025", "3/14/2025", "3/14/25", "14.03.2025", "14-Mar-25"],
  ...["14 March 2025", "March 14th, 2025", "Friday, 14 Mar. 2025", "14th of March 2025", "2025-Mar-14", "14MAR2025"],
  ...[45730, 1741910400, 1741910400000, "1741910400000000000"],
])("reads the day %s", (date) => {
  expect(parseDate(date)).toBe("2025-03-14T00:00:00.000Z");
});

test.each([
  ...["2025-03-14T13:30:00Z", "2025-03-14 13:30", "2025-03-14T15:30:00.000+02:00", "2025-03-14T19:00+0530"],
  ...["Fri, 14 Mar 2025 08:30:00 -0500", "Fri, 14 Mar 2025 09:30:00 EDT", "March 14, 2025 at 9:30 a.m. ET"],
  ...["3/14/2025 1:30:00 PM", "20250314T133000Z", "20250314133000", "Fri Mar 14 13:30:00 +0000 2025", 45730.5625],
  ...["Fri Mar 14 2025 14:30:00 GMT+0100 (Central European Standard Time)", "2025-03-14 13:30:00+00"],
  ...["202503141330", "20250314T1330Z", "14 March 2025, 14:30 (CET)", "14 March 2025 2:30 pm (UTC+1)"],
  ...["2025-03-14T14:30:00+01:00 (CET)", "14 March 2025 13:30 (updated)"],
])("reads the moment %s", (date) => {
  expect(parseDate(date)).toBe("2025-03-14T13:30:00.000Z");
});

test("asks for the order where it is in doubt, and then follows it", () => {
  expect(() => parseDate("03/04/2025")).toThrow(/"03\/04\/2025" is ambiguous.*--date-order/);
  expect(parseDate("03/04/2025", "dmy")).toMatch("2025-04-03");
  expect(parseDate("03/04/2025", "mdy")).toMatch("2025-03-04");
  expect(() => parseDate("14/03/2025", "mdy")).toThrow("not a date in the order mdy");
});

test.each(["yesterday", "2025-02-30", "2025", "March 2025", "2025-03-14 25:61", "2025-03-14 10:00 XYZ", 7])(
  "refuses %s",
  (date) => expect(() => parseDate(date)).toThrow("is not a date"),
);
