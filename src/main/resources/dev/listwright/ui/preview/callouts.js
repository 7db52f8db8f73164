// Places open cards beside the elements that opened them.
const BEAK = 8;

const placeCallouts = () => document.querySelectorAll(".lw-callout").forEach(place);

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

addEventListener("scroll", placeCallouts);
addEventListener("resize", placeCallouts);
