// Reports clicks and hovering.
const HOVER_DELAY = 250;
let hoverTimer = 0;

const send = (command, argument = "") => listwright.command(command + ":" + argument, 0, 0, 0, 0);
const boxOf = (element) => ["left", "top", "width", "height"].map((side) => element.getBoundingClientRect()[side]);
const calloutAround = (element) => element.closest(".lw-callout")?.dataset.anchor || "";

document.addEventListener("click", (event) => {
  event.preventDefault();
  if (justResized || event.target.closest(".lw-grip, [data-field]")) return;
  document.activeElement.blur();
  const control = event.target.closest("[data-do]");
  const active = !designing() && event.target.closest("[data-click]");
  const element = active || event.target.closest("[data-e]");
  if (control) listwright.command(control.dataset.do, ...boxOf(control));
  else if (active) listwright.act(anchorOf(active), ...boxOf(active));
  else if (element) listwright.pick(anchorOf(element));
  else if (!event.target.closest(".lw-overlays")) send(PageCommand.SHOW_ROW, event.target.closest("[data-row]")?.dataset.row);
}, true);

document.addEventListener("mouseover", (event) => {
  clearTimeout(hoverTimer);
  if (designing()) return;
  const opener = event.target.closest("[data-hover]");
  const anchor = opener ? anchorOf(opener) : calloutAround(event.target);
  hoverTimer = setTimeout(() => listwright.hover(anchor), HOVER_DELAY);
});

for (const name of ["auxclick", "dragstart", "submit"]) document.addEventListener(name, (event) => event.preventDefault(), true);
document.addEventListener("keydown", (event) => event.key === "Escape" && send(PageCommand.CLOSE));
