// Tells Java which stretches of a long list are in sight, and sizes the gaps that stand for the others.
// WebKit cannot scroll further than about 33 million pixels.
const TALLEST_PAGE = 3e7;
const gapRule = document.head.appendChild(document.createElement("style"));
let reportedChunks = "";

// A run is one chunk that is drawn, or a gap that stands for several.
function runs() {
  return Array.from(document.querySelectorAll("[data-chunk]"), (element) => {
    const { top, height } = element.getBoundingClientRect();
    const { chunk, bands, stride } = element.dataset;
    const isGap = element.firstElementChild?.className === "lw-gap";
    return { first: +chunk, count: Math.ceil(bands / stride), bands: +bands, top, height, isGap, step: (height / bands) * stride };
  });
}

// The chunks between two heights in the window.
function chunksBetween(from, to) {
  return runs().filter((run) => run.top + run.height > from && run.top < to).flatMap((run) => {
    const at = (y) => (run.isGap ? Math.max(0, Math.min(run.count - 1, Math.floor((y - run.top) / run.step))) : 0);
    return Array.from({ length: at(to) - at(from) + 1 }, (_, index) => at(from) + index)
      .map((within) => ({ number: run.first + within, isGap: run.isGap }));
  });
}

function topOf(number) {
  const run = runs().find(({ first, count }) => first <= number && number < first + count);
  return run && run.top + (number - run.first) * run.step;
}

function reportChunks() {
  const near = chunksBetween(-innerHeight / 4, innerHeight * 1.25);
  const wanted = near.map((chunk) => chunk.number).join(",") || "0";
  if (wanted !== reportedChunks || near.some((chunk) => chunk.isGap)) listwright.chunks((reportedChunks = wanted));
}

// Gaps stand for rows that are not drawn, so they take the height of those that are.
function sizeGaps() {
  const all = runs();
  const drawn = all.find((run) => !run.isGap);
  if (!drawn || !all.some((run) => run.isGap)) return;
  const bands = all.reduce((sum, run) => sum + run.bands, 0);
  // A row may have no height, but a gap with none would put every chunk in sight at once.
  const height = Math.max(8, Math.round(Math.min(drawn.height / drawn.bands, TALLEST_PAGE / bands)));
  const rule = `.lw-gap{--band-height:${height}px}`;
  // On the gaps alone: a variable of the root would restyle every element.
  if (gapRule.textContent !== rule) gapRule.textContent = rule;
}

addEventListener("scroll", reportChunks);
addEventListener("resize", reportChunks);
