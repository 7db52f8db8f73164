// Lets columns be dragged wider, and reports those that clip their content.
const CLIPPING_DELAY = 400;
const WIDENINGS = 12;
let clippingTimer = 0;
let reportedClipping = "";
let revealedColumn = null;
let justResized = false;

const resize = (heading, width) => send(PageCommand.RESIZE_COLUMN, width + ":" + heading.dataset.column);

// Gives back the function that undoes it, since a patch expects the markup that Java last sent.
function tryWidths(heading) {
  const style = heading.getAttribute("style");
  const fitted = [heading, ...cellsUnder(heading)].filter((box) => box.classList.contains("lw-fit")).map((box) => [box, box.className]);
  fitted.forEach(([box]) => box.classList.remove("lw-fit", "lw-stretching"));
  return () => {
    if (style === null) heading.removeAttribute("style");
    else heading.setAttribute("style", style);
    fitted.forEach(([box, classes]) => (box.className = classes));
  };
}

function cellsUnder(heading) {
  const position = heading.parentElement.cellIndex + 1;
  return position ? Array.from(document.querySelectorAll(`.lw-row > td:nth-child(${position}) > .lw-cell`)) : [];
}

document.addEventListener("mousedown", (down) => {
  const heading = down.button === 0 && down.target.closest(".lw-grip")?.parentElement;
  if (!heading) return;
  const start = heading.offsetWidth;
  let undo = null;
  let width = start;
  const move = (event) => {
    width = Math.round(Math.max(ColumnWidth.NARROWEST, Math.min(ColumnWidth.WIDEST, start + event.clientX - down.clientX)));
    if (!undo && Math.abs(width - start) < 2) return;
    undo ??= tryWidths(heading);
    heading.style.width = width + "px";
  };
  const drop = (event) => {
    removeEventListener("mousemove", move);
    move(event);
    if (!undo) return;
    undo();
    resize(heading, width);
    // Wherever the button is let go, a click follows.
    justResized = true;
    setTimeout(() => (justResized = false));
  };
  addEventListener("mousemove", move);
  addEventListener("mouseup", drop, { once: true });
});

document.addEventListener("dblclick", (event) => {
  const grip = event.target.closest(".lw-grip");
  if (grip) resize(grip.parentElement, ColumnWidth.FIT);
});

// A formatter's own column is scrolled into the window when it first appears.
function revealFormattedColumn() {
  const cell = document.querySelector(".lw-custom.lw-fit");
  const name = cell && document.querySelector("thead tr").cells[cell.parentElement.cellIndex].firstChild.dataset.column;
  if (name && name !== revealedColumn) {
    const { left, right } = cell.getBoundingClientRect();
    scrollBy(Math.max(0, Math.min(right - document.documentElement.clientWidth, left)), 0);
  }
  revealedColumn = name;
}

// A plain value ends in an ellipsis of its own; what a formatter draws is cut by the cell.
function overflowOf(cells) {
  const boxes = cells.flatMap((cell) => [cell, ...cell.querySelectorAll(":scope > :not(.lw-formatted)")]);
  return Math.max(0, ...boxes.map((box) => (box.clientWidth ? box.scrollWidth - box.clientWidth : 0)));
}

// Nothing if the content fits, or if it grows with the column, so that no width would do.
function widthThatFits(heading) {
  const cells = cellsUnder(heading);
  let overflow = overflowOf(cells);
  if (overflow <= 1) return 0;
  let width = heading.offsetWidth;
  const undo = tryWidths(heading);
  for (let turn = 0; turn < WIDENINGS && overflow > 1 && width < ColumnWidth.WIDEST; turn++) {
    width = Math.ceil((width + overflow + 2) / 10) * 10;
    heading.style.width = width + "px";
    overflow = overflowOf(cells);
  }
  undo();
  return overflow > 1 || width > ColumnWidth.WIDEST ? 0 : width;
}

// Measuring lays the page out again, so it waits for a pause in the typing.
function reportClippingSoon() {
  clearTimeout(clippingTimer);
  clippingTimer = setTimeout(() => {
    const lines = Array.from(document.querySelectorAll("th > .lw-heading:not(.lw-fit)"), (heading) => widthThatFits(heading) + ":" + heading.dataset.column);
    const clipping = lines.filter((line) => !line.startsWith("0:")).join("\n");
    if (clipping !== reportedClipping) listwright.clipped((reportedClipping = clipping));
  }, CLIPPING_DELAY);
}
