/** Records by year, to scale. */

import { element, find, show, stamp } from "../dom.js";
import { records } from "../format.js";
import { t } from "../messages.js";

/** @import { Profile, Timeline } from "../types.js" */

const LABEL_STEPS = [1, 2, 5, 10];
const LABELS_AT_MOST = 8;

/**
 * Many years scroll, from the middle of the records, so this fills a region that is already in the page.
 * @param {HTMLElement} region
 * @param {Profile} profile
 * @param {Timeline} timeline
 * @param {(year: number) => import("../dom.js").Setup} linkTo the attributes of a link to a year's records
 */
export function drawTimeline(region, profile, { years, undated }, linkTo) {
  const first = years[0]?.year ?? 0;
  const span = (years.at(-1)?.year ?? -1) - first + 1;
  const most = Math.max(...years.map(({ count }) => count));
  /** @type {(year: number, part: HTMLElement) => HTMLElement} */
  const placed = (year, part) => {
    part.style.gridColumn = `${year - first + 1}`;
    return part;
  };
  const bars = years.map(({ year, count }) => {
    const title = `${year}: ${records(count, profile)}`;
    const bar = element("a", [], { ...linkTo(year), title, "aria-label": title });
    bar.style.setProperty("--share", `${count / most}`);
    return placed(year, bar);
  });
  const step = LABEL_STEPS.find((each) => span / each <= LABELS_AT_MOST) ?? 10;
  const labels = Array.from({ length: span }, (_, index) => first + index)
    .filter((year) => year % step === 0)
    .map((year) => placed(year, element("span", year, { "aria-hidden": "true" })));
  const view = stamp("timeline", {
    years: [...bars, ...labels],
    caption: [
      years.length > 0 &&
        t(
          "The tallest column is {0}. A span of years counts in each of them.",
          records(most, profile),
        ),
      undated > 0 && ` ${t("Without a date: {0}.", records(undated, profile))}`,
    ],
  });
  find(".timeline", HTMLElement, view).style.setProperty("--years", `${span}`);
  show(region, view);
  const scroller = find(".scroll", HTMLElement, view);
  const tallest = bars[years.findIndex(({ count }) => count === most)];
  scroller.scrollLeft = (tallest?.offsetLeft ?? 0) - scroller.clientWidth / 2;
}
