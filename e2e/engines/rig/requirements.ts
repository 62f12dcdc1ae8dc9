import { requirePrograms } from "../../support/requirements.ts";

export default function checkRequirements() {
  requirePrograms({
    "chromium-driver": "chromedriver",
    "firefox-esr": "firefox-esr",
    "webkit2gtk-driver": "WebKitWebDriver",
  });
}
