// Patches in the pages that Java draws.
const used = document.getElementById("used");
const template = document.createElement("template");
let reportedWhole = false;

function morph(old, fresh) {
  if (old.nodeName !== fresh.nodeName) old.replaceWith(fresh);
  else if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.data !== fresh.data) old.data = fresh.data;
  } else if (!old.isEqualNode(fresh)) {
    morphAttributes(old, fresh);
    const olds = Array.from(old.childNodes);
    const freshes = Array.from(fresh.childNodes);
    freshes.forEach((child, index) => (olds[index] ? morph(olds[index], child) : old.appendChild(child)));
    olds.slice(freshes.length).forEach((child) => child.remove());
  }
}

function morphAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  for (const name of fresh.getAttributeNames()) {
    const value = fresh.getAttribute(name);
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

// A change is a path of positions below the body, "=" for a whole element or ":" for its attributes, and HTML.
function apply(change) {
  const head = /^[\d.]+/.exec(change)[0];
  const path = head.split(".");
  const position = path.pop();
  const parent = path.reduce((outer, index) => outer.children[index], document.body);
  const html = change.slice(head.length + 1);
  const inDrawing = parent instanceof SVGElement;
  template.innerHTML = inDrawing ? `<svg>${html}` : html;
  const fresh = inDrawing ? template.content.firstChild.firstChild : template.content.firstChild;
  const old = parent.children[position];
  if (!old) parent.appendChild(fresh);
  else if (change[head.length] === "=") morph(old, fresh);
  else morphAttributes(old, fresh);
}

window.patch = function (changes, css, fromTop) {
  const landmark = scrollY > 0 && !fromTop ? chunksBetween(0, innerHeight)[0]?.number : 0;
  const top = landmark && topOf(landmark);
  endTrial();
  if (css !== null) used.textContent = css;
  if (changes) changes.split("\n").forEach(apply);
  sizeGaps();
  if (fromTop) scrollTo(0, 0);
  else if (landmark) scrollBy(0, (topOf(landmark) ?? top) - top);
  revealFormattedColumn();
  placeCallouts();
  reportChunks();
  syncFields();
  reportClippingSoon();
  // Laid out now, the change is painted in the next frame. Left to WebKit's own timer, it can miss that frame.
  void document.body.offsetHeight;
  if (!reportedWhole) document.fonts.ready.then(() => listwright.whole());
  reportedWhole = true;
};
