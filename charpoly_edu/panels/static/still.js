// An exported page.

import { unfoldToPrint, wireCourseTools } from "./bar.js";
import { explainWords } from "./meanings.js";
import { Place, isReturn } from "./place.js";
import { showRoute, takeRouteFromAddress } from "./routes.js";

const bar = document.querySelector(".cp-bar");
const footer = document.querySelector(".cp-onward");
takeRouteFromAddress();
wireCourseTools(bar.parentElement);
if (footer) showRoute(footer.parentElement);
explainWords(document);

const place = new Place(bar.dataset.slug, bar);
if (isReturn() || !location.hash) place.restore();

unfoldToPrint(() => {
  const wanted = Boolean(document.querySelector("[data-print-solutions]")?.checked);
  return [...document.querySelectorAll(".cp-exercise details")].map((fold) => [fold, wanted]);
});
