// Finds drawn elements, and outlines the selected one.
const highlightRule = document.head.appendChild(document.createElement("style"));
let fadeTimer = 0;

const inspecting = () => document.documentElement.classList.contains("lw-inspecting");

// An anchor is a region's key, "#", and the element's position in that region.
function anchorOf(element) {
  const region = element.closest("[data-k]");
  return region.dataset.k + "#" + Array.prototype.indexOf.call(region.querySelectorAll("[data-e]"), element);
}

function elementAt(anchor) {
  const hash = anchor.lastIndexOf("#");
  const region = document.querySelector(`[data-k="${CSS.escape(anchor.slice(0, hash))}"]`);
  return region && region.querySelectorAll("[data-e]")[anchor.slice(hash + 1)];
}

// Outside Inspect mode the outline soon goes again, so that it does not spoil the look.
window.highlight = function (mark, inspecting) {
  document.documentElement.dataset.selected = mark;
  document.documentElement.classList.toggle("lw-inspecting", inspecting);
  highlightRule.textContent = mark && `[data-e="${mark}"]{outline:2px solid #e3008c!important;outline-offset:-1px!important}`;
  clearTimeout(fadeTimer);
  if (!inspecting) fadeTimer = setTimeout(() => (highlightRule.textContent = ""), 1200);
};

window.anchorAt = function (x, y) {
  const target = document.elementFromPoint(x, y);
  const element = target?.closest("[data-e]") || target?.closest("td, .lw-tile")?.querySelector("[data-e]");
  return element ? anchorOf(element) : "";
};
