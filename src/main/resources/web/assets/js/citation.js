/** Offers to copy the citation, where the browser allows it: over HTTPS, or on localhost. */

import { byId, show } from "./dom.js";
import { t } from "./messages.js";

const button = byId("copy-citation");
button.hidden = !navigator.clipboard;
button.addEventListener("click", async () => {
  const citation = byId("citation").textContent.replace(/\s+/g, " ").trim();
  const copied = await navigator.clipboard.writeText(citation).then(
    () => true,
    () => false,
  );
  show(button, copied ? t("Copied") : t("The browser refused. Select the citation to copy it."));
});
