// Runs in the preview. It patches in the pages that Java draws, places cards, and reports what the pointer does.
// It decides nothing about formatters, and no text from a formatter or a list ever reaches it as code.
(function () {
  const HOVER_DELAY = 250;
  const BEAK = 8;
  // WebKit cannot scroll further than about 33 million pixels.
  const TALLEST_PAGE = 3e7;
  const used = document.getElementById("used");
  const highlight = document.head.appendChild(document.createElement("style"));
  const gapRule = document.head.appendChild(document.createElement("style"));
  const template = document.createElement("template");
  let hoverTimer = 0;
  let fadeTimer = 0;
  let reportedChunks = "";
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

  function place(callout) {
    const opener = elementAt(callout.dataset.anchor);
    if (!opener) return;
    const [, hinted, edge] = /^(top|bottom|left|right)(.*)/.exec(callout.dataset.hint) || ["", "bottom", "AutoEdge"];
    const box = opener.getBoundingClientRect();
    const beak = callout.querySelector(":scope > .lw-beak");
    const gap = beak ? BEAK + 2 : 2;
    const { offsetWidth: width, offsetHeight: height } = callout;
    const { clientWidth, clientHeight } = document.documentElement;
    const spare = {
      top: box.top - height - gap,
      bottom: clientHeight - box.bottom - height - gap,
      left: box.left - width - gap,
      right: clientWidth - box.right - width - gap,
    };
    const opposite = { top: "bottom", bottom: "top", left: "right", right: "left" }[hinted];
    const side = [hinted, opposite, "bottom", "top", "right", "left"].find((name) => spare[name] >= 0) || hinted;
    const upright = side === "top" || side === "bottom";
    const along = (start, end, size) =>
      edge === "Center" || upright !== /top|bottom/.test(hinted) ? (start + end - size) / 2 : /^(Right|Bottom)/.test(edge) ? end - size : start;
    const within = (value, most) => Math.max(4, Math.min(value, most - 4));
    const x = within(upright ? along(box.left, box.right, width) : side === "left" ? spare.left : box.right + gap, clientWidth - width);
    const y = within(upright ? (side === "top" ? spare.top : box.bottom + gap) : along(box.top, box.bottom, height), clientHeight - height);
    Object.assign(callout.style, { left: x + "px", top: y + "px" });
    callout.dataset.side = side;
    if (!beak) return;
    const beakX = upright ? within((box.left + box.right) / 2 - x - BEAK, width - 2 * BEAK) : (side === "left" ? width : 0) - BEAK;
    const beakY = upright ? (side === "top" ? height : 0) - BEAK : within((box.top + box.bottom) / 2 - y - BEAK, height - 2 * BEAK);
    Object.assign(beak.style, { left: beakX + "px", top: beakY + "px" });
  }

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

  function afterMoving() {
    document.querySelectorAll(".lw-callout").forEach(place);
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

  window.patch = function (changes, css, fromTop) {
    const landmark = scrollY > 0 && !fromTop ? chunksBetween(0, innerHeight)[0]?.number : 0;
    const top = landmark && topOf(landmark);
    if (css !== null) used.textContent = css;
    if (changes) changes.split("\n").forEach(apply);
    sizeGaps();
    if (fromTop) scrollTo(0, 0);
    else if (landmark) scrollBy(0, (topOf(landmark) ?? top) - top);
    afterMoving();
    // Laid out now, the change is painted in the next frame. Left to WebKit's own timer, it can miss that frame.
    void document.body.offsetHeight;
    if (!reportedWhole) document.fonts.ready.then(() => listwright.whole());
    reportedWhole = true;
  };

  // Outside Inspect mode the outline soon goes again, so that it does not spoil the look.
  window.highlight = function (mark, inspecting) {
    document.documentElement.dataset.selected = mark;
    document.documentElement.classList.toggle("lw-inspecting", inspecting);
    highlight.textContent = mark && `[data-e="${mark}"]{outline:2px solid #e3008c!important;outline-offset:-1px!important}`;
    clearTimeout(fadeTimer);
    if (!inspecting) fadeTimer = setTimeout(() => (highlight.textContent = ""), 1200);
  };

  window.anchorAt = function (x, y) {
    const target = document.elementFromPoint(x, y);
    const element = target?.closest("[data-e]") || target?.closest("td, .lw-tile")?.querySelector("[data-e]");
    return element ? anchorOf(element) : "";
  };

  const inspecting = () => document.documentElement.classList.contains("lw-inspecting");
  const calloutAround = (element) => element.closest(".lw-callout")?.dataset.anchor || "";

  document.addEventListener("click", (event) => {
    event.preventDefault();
    const control = event.target.closest("[data-do]");
    const active = !inspecting() && event.target.closest("[data-click]");
    const element = active || event.target.closest("[data-e]");
    if (control) listwright.command(control.dataset.do);
    else if (active) {
      const box = active.getBoundingClientRect();
      listwright.act(anchorOf(active), box.left, box.top, box.width, box.height);
    } else if (element) listwright.pick(anchorOf(element));
    else if (!event.target.closest(".lw-overlays")) listwright.command("show:" + (event.target.closest("[data-row]")?.dataset.row || ""));
  }, true);

  document.addEventListener("mouseover", (event) => {
    clearTimeout(hoverTimer);
    if (inspecting()) return;
    const opener = event.target.closest("[data-hover]");
    const anchor = opener ? anchorOf(opener) : calloutAround(event.target);
    hoverTimer = setTimeout(() => listwright.hover(anchor), HOVER_DELAY);
  });

  for (const name of ["auxclick", "dragstart", "submit"]) document.addEventListener(name, (event) => event.preventDefault(), true);
  document.addEventListener("keydown", (event) => event.key === "Escape" && listwright.command("close:"));
  addEventListener("scroll", afterMoving);
  addEventListener("resize", afterMoving);
})();
