// Finds drawn elements, and outlines the selected one.
const highlightRule = document.head.appendChild(document.createElement("style"));
let fadeTimer = 0;

const designing = () => document.documentElement.classList.contains("lw-designing");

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

// The canvas draws the selection itself, and this marks its twins in other rows.
// In Interact mode the outline soon goes again, so that it does not spoil the look.
window.highlight = function (mark, designing) {
  const outline = designing ? "1px solid #0969da4d" : "2px solid #0969da";
  document.documentElement.dataset.selected = mark;
  document.documentElement.classList.toggle("lw-designing", designing);
  highlightRule.textContent = mark && `[data-e="${mark}"]{outline:${outline}!important;outline-offset:-1px!important}`;
  clearTimeout(fadeTimer);
  if (!designing) fadeTimer = setTimeout(() => (highlightRule.textContent = ""), 1200);
};
