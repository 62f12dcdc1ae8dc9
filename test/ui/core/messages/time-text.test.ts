import { expect, test } from "vitest";
import { messagesFor } from "../../../../src/ui/core/messages/messages.ts";
import { shownTime, spokenTime } from "../../../../src/ui/core/messages/time-text.ts";

test.each([
  [1, "0:01.0", "1 second"],
  [1 / 24, "0:00.0", "0.04 seconds"],
  [59.999, "1:00.0", "1 minute 0 seconds"],
  [125.5, "2:05.5", "2 minutes 5.5 seconds"],
])("%d seconds", (seconds, shown, spoken) => {
  const messages = messagesFor("en");
  expect([shownTime(seconds, messages), spokenTime(seconds, messages)]).toEqual([shown, spoken]);
});
