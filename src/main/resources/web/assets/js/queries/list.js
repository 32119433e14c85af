/** The saved queries, each with a link to its page. */

import { get } from "../api.js";
import { byId, element, stamp } from "../dom.js";
import { t } from "../messages.js";
import { link, shownRelease } from "../site.js";
import { empty, load } from "../states.js";

load(byId("queries"), async () => {
  /** @type {{queries: import("../types.js").SavedQuery[]}} */
  const { queries } = await get("/queries", shownRelease);
  const entries = queries.map(({ name, summary, description }) =>
    stamp("listed", {
      summary: {
        content: summary || name,
        href: link(`/app/queries/${encodeURIComponent(name)}`, shownRelease),
      },
      description: description || null,
    }),
  );
  return entries.length > 0
    ? element("ul", entries, { class: "plain query-list", lang: "" })
    : empty(t("Nothing here"), t("This model has no saved queries."));
});
