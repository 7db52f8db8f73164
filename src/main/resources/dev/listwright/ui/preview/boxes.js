// Measures drawn elements for the canvas, and tries styles on them while a handle is dragged.
const HOSTS = "td, .lw-tile, .lw-board-card, .lw-callout, .lw-group";
const SIDES = ["top", "right", "bottom", "left"];
// These are read for every element of a region, and the others only on request.
const FLOW_STYLES = ["display", "position", "flex-direction"];
const OTHER_STYLES = [
  ...["margin-*", "border-*-width", "padding-*"].flatMap((name) => SIDES.map((side) => name.replace("*", side))),
  "flex-wrap", "box-sizing", "row-gap", "column-gap", "border-top-left-radius",
  "font-size", "font-weight", "overflow-y", "max-height", "color", "background-color", "box-shadow",
];
const triedStyles = new Map();

const regionNamed = (key) => document.querySelector(`[data-k="${CSS.escape(key)}"]`);
const stylesOf = (element, names) => ((style) => names.map((name) => name + ":" + style.getPropertyValue(name)))(getComputedStyle(element));
const sidesOf = (box) => [box.left, box.top, box.width, box.height].join(" ");

// The anchors of the elements at a point, the topmost first. Beside a region's elements, there is only its key.
window.anchorsAt = function (x, y) {
  const stack = document.elementsFromPoint(x, y);
  if (!stack.length) return "";
  const region = stack[0].closest("[data-k]") || stack[0].closest(HOSTS)?.querySelector("[data-k]");
  if (!region) return "";
  return [region.dataset.k, ...stack.filter((element) => element.dataset.e && region.contains(element)).map(anchorOf)].join("\n");
};

// The scroll bars count too.
window.hasControlAt = (x, y) => x >= document.documentElement.clientWidth || y >= document.documentElement.clientHeight
  || Boolean(document.elementFromPoint(x, y)?.closest(".lw-check, .lw-chevron, .lw-failure, .lw-heading, [data-field]"));

// The column whose cell is at a point.
window.columnAt = function (x, y) {
  const cell = document.elementFromPoint(x, y)?.closest(".lw-row > td");
  return (cell && document.querySelector("thead tr").cells[cell.cellIndex]?.firstChild?.dataset?.column) || "";
};

// Rows that float side by side have no box of their own.
const boundsOf = (region) => (region.offsetParent || !region.firstElementChild ? region : region.firstElementChild).getBoundingClientRect();

// A line for the region, and one for each element: its parent's position, its box, the box of its text, and styles.
window.measureRegion = function (key) {
  const region = regionNamed(key);
  if (!region) return "";
  const elements = Array.from(region.querySelectorAll("[data-e]"));
  const positions = new Map(elements.map((element, position) => [element, position]));
  const tile = region.parentElement.matches(".lw-tile") && region.parentElement;
  const content = document.createRange();
  const lines = elements.map((element) => {
    content.selectNodeContents(element);
    return [
      positions.get(element.parentElement) ?? -1,
      sidesOf(element.getBoundingClientRect()),
      sidesOf((element.lastElementChild?.dataset.e ? element : content).getBoundingClientRect()),
      ...stylesOf(element, FLOW_STYLES),
    ].join("\t");
  });
  return [sidesOf(boundsOf(region)) + "\t" + Boolean(tile), ...lines].join("\n");
};

window.stylesAt = function (anchor) {
  const element = elementAt(anchor);
  return element ? stylesOf(element, OTHER_STYLES).join("\n") : "";
};

window.regionsInSight = () => Array.from(document.querySelectorAll("[data-k]"))
  .filter((region) => (({ top, bottom }) => top >= 0 && bottom <= innerHeight)(boundsOf(region)))
  .map((region) => region.dataset.k)
  .join("\n");

window.scrollToRegion = (key) => regionNamed(key)?.scrollIntoView({ block: "nearest", inline: "nearest" });

// A patch expects the markup that Java last sent, so it ends the trial.
function tryStyles(element, declarations) {
  if (!triedStyles.has(element)) triedStyles.set(element, element.getAttribute("style"));
  element.setAttribute("style", (triedStyles.get(element) ?? "") + ";" + declarations);
  return sidesOf(element.getBoundingClientRect());
}

// A row is lifted over those below it, which would otherwise all be painted again for each move of the pointer.
function lift(region) {
  if (!region.matches(".lw-rows:not(.lw-floating) .lw-row-formatted") || triedStyles.has(region)) return;
  const { width, height } = region.getBoundingClientRect();
  tryStyles(region.parentElement, `position:relative;vertical-align:top;height:${height}px`);
  tryStyles(region, `position:absolute;z-index:5;width:${width}px;background:var(--white)`);
}

window.tryOnElement = function (anchor, declarations) {
  const element = elementAt(anchor);
  lift(element.closest("[data-k]"));
  return tryStyles(element, declarations);
};

window.tryOnTile = (key, declarations) => tryStyles(regionNamed(key).parentElement, declarations);

window.endTrial = function () {
  triedStyles.forEach((style, element) => (style === null ? element.removeAttribute("style") : element.setAttribute("style", style)));
  triedStyles.clear();
};

// For each tile, the height that its content would take if it were free to.
window.freeTileHeights = function () {
  const tiles = Array.from(document.querySelectorAll(".lw-tile"));
  tiles.forEach((tile) => triedStyles.set(tile, tile.getAttribute("style")));
  tiles.forEach((tile) => tile.setAttribute("style", "align-self:start"));
  const heights = tiles.map((tile) => Math.ceil(tile.getBoundingClientRect().height));
  endTrial();
  return heights.join("\n");
};

const reportMove = () => designing() && listwright.moved();
addEventListener("scroll", reportMove, true);
addEventListener("resize", reportMove);
document.fonts.addEventListener("loadingdone", reportMove);
