// Runs in the preview. It patches in the pages that Java draws, places cards, and reports what the pointer does.
// It decides nothing about formatters, and no text from a formatter or a list ever reaches it as code.
(function () {
  const HOVER_DELAY = 250;
  const BEAK = 8;
  const used = document.getElementById("used");
  const highlight = document.head.appendChild(document.createElement("style"));
  let hoverTimer = 0;
  let fadeTimer = 0;
  let reportedChunks = "";

  function morph(target, source) {
    let old = target.firstChild;
    for (const fresh of Array.from(source.childNodes)) {
      if (!old) {
        target.appendChild(fresh);
        continue;
      }
      const next = old.nextSibling;
      if (old.nodeName !== fresh.nodeName) target.replaceChild(fresh, old);
      else if (old.nodeType !== Node.ELEMENT_NODE) {
        if (old.data !== fresh.data) old.data = fresh.data;
      } else if (!old.isEqualNode(fresh)) {
        morphAttributes(old, fresh);
        morph(old, fresh);
      }
      old = next;
    }
    while (old) {
      const next = old.nextSibling;
      old.remove();
      old = next;
    }
  }

  function morphAttributes(old, fresh) {
    for (const name of old.getAttributeNames()) if (!fresh.hasAttribute(name)) old.removeAttribute(name);
    for (const name of fresh.getAttributeNames()) {
      const value = fresh.getAttribute(name);
      if (old.getAttribute(name) !== value) old.setAttribute(name, value);
    }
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

  const chunks = () => Array.from(document.querySelectorAll("[data-chunk]"));

  function afterMoving() {
    document.querySelectorAll(".lw-callout").forEach(place);
    const all = chunks();
    const near = all.length < 2 ? [] : all.filter((chunk) => {
      const box = chunk.getBoundingClientRect();
      return box.bottom > -innerHeight / 4 && box.top < innerHeight * 1.25;
    });
    const wanted = near.map((chunk) => chunk.dataset.chunk).join(",") || "0";
    if (wanted !== reportedChunks || near.some((chunk) => chunk.querySelector(":scope > .lw-gap"))) listwright.chunks((reportedChunks = wanted));
  }

  // Gaps stand for rows that are not drawn, so they take the height of those that are.
  function sizeGaps() {
    const drawn = document.querySelector(".lw-gap") && chunks().find((chunk) => !chunk.querySelector(":scope > .lw-gap"));
    // A row may have no height, but a gap with none would put every chunk in sight at once.
    const height = drawn && Math.max(8, Math.round(drawn.offsetHeight / drawn.dataset.bands));
    if (height) document.documentElement.style.setProperty("--band-height", height + "px");
  }

  window.patch = function (html, css, fromTop) {
    if (css !== null) used.textContent = css;
    const landmark = scrollY > 0 && !fromTop && chunks().find((chunk) => chunk.getBoundingClientRect().bottom > 0);
    const top = landmark && landmark.getBoundingClientRect().top;
    const template = document.createElement("template");
    template.innerHTML = html;
    morph(document.body, template.content);
    sizeGaps();
    if (fromTop) scrollTo(0, 0);
    else if (landmark && landmark.isConnected && landmark.dataset.chunk > 0) scrollBy(0, landmark.getBoundingClientRect().top - top);
    afterMoving();
    // Laid out now, the change is painted in the next frame. Left to WebKit's own timer, it can miss that frame.
    void document.body.offsetHeight;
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
