// "left top width height" of a match; of its first letter, with the baseline for the top, if the selector ends in " text".
function measure(page, selector, index) {
  const element = page.querySelectorAll(selector.replace(/ text$/, ""))[index];
  if (!selector.endsWith(" text")) {
    const box = element.getBoundingClientRect();
    return [box.left, box.top, box.width, box.height].join(" ");
  }
  const text = page.createTreeWalker(element, NodeFilter.SHOW_TEXT).nextNode();
  const range = page.createRange();
  range.selectNode(text);
  const box = range.getClientRects()[0];
  const ascent = 1.079 * parseFloat(page.defaultView.getComputedStyle(text.parentElement).fontSize);
  return [box.left, box.top + ascent, box.width, box.height].join(" ");
}

// Every box that is laid out, a line each. Outlines within drawings are left out: engines bound their strokes differently.
function allBoxes(page) {
  return Array.from(page.querySelectorAll(".lw-page *:not(svg *, br)"), (element) => {
    const box = element.getBoundingClientRect();
    const sides = box.width && box.height ? [box.left, box.top, box.width, box.height] : [0, 0, 0, 0];
    return sides.map((side) => side.toFixed(1)).join(" ") + " " + element.localName + "." + (element.classList[0] ?? "");
  }).join("\n");
}
