// Judges a drop by what the page shows before and after it, knowing nothing of how its place was chosen.
let before = null;

const relative = (box, region) => {
  const origin = region.getBoundingClientRect();
  return { left: box.left - origin.left, right: box.right - origin.left, top: box.top - origin.top, bottom: box.bottom - origin.top };
};

// Whether some of a box is left by everything around it that clips.
function isVisible(box, element) {
  let { left, right, top, bottom } = box;
  for (let outer = element; outer !== document.body; outer = outer.parentElement) {
    if (getComputedStyle(outer).overflowX === "visible") continue;
    const clip = outer.getBoundingClientRect();
    [left, right] = [Math.max(left, clip.left), Math.min(right, clip.right)];
    [top, bottom] = [Math.max(top, clip.top), Math.min(bottom, clip.bottom)];
  }
  return right - left >= Math.min(6, box.width) && bottom - top >= Math.min(8, box.height) && box.width > 0 && box.height > 0;
}

// The texts and pictures of a region, in order.
function landmarks(region, except) {
  const found = [];
  const walker = document.createTreeWalker(region, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode;
    const isText = node.nodeType === Node.TEXT_NODE;
    const element = isText ? node.parentElement : node;
    if ((isText ? !node.data.trim() : !node.matches("img, svg")) || except.some((own) => own.contains(element))) continue;
    const range = document.createRange();
    range.selectNode(node);
    const box = (isText ? range : node).getBoundingClientRect();
    let floats = false;
    for (let outer = element; outer !== region; outer = outer.parentElement) floats ||= getComputedStyle(outer).position === "absolute";
    found.push({ text: isText ? node.data : "", floats, isVisible: isVisible(box, element), ...relative(box, region) });
  }
  return found;
}

// A point in a random region that is wholly in sight, from three numbers between 0 and 1.
function pointIn(which, across, down) {
  const boxes = Array.from(document.querySelectorAll("[data-k]"), (region) => region.getBoundingClientRect())
    .filter((box) => box.height > 0 && box.top > 24 && box.bottom < innerHeight - 24 && box.left >= 0 && box.left < innerWidth - 200);
  const box = boxes[Math.floor(which * boxes.length)];
  return box ? [Math.round(box.left + 1 + across * (Math.min(box.right, innerWidth - 20) - box.left - 2)), Math.round(box.top + 1 + down * (box.height - 2))].join(" ") : "";
}

const regionAt = (x, y) => document.elementsFromPoint(x, y).map((element) => element.closest("[data-k]")).find(Boolean);
const isHiddenAt = (x, y) => Boolean(regionAt(x, y)) && getComputedStyle(regionAt(x, y).firstElementChild).display === "none";

function noteIndicator(x, y, indicator, container) {
  const region = regionAt(x, y);
  before = { key: region.dataset.k, marks: landmarks(region, []), line: relative(indicator, region), container: relative(container, region) };
}

// What is wrong with the drop of the element with this mark; nothing if all is well.
function judge(mark) {
  const region = document.querySelector(`[data-k="${before.key}"]`);
  const drawings = Array.from(region?.querySelectorAll(`[data-e="${mark}"]`) ?? []);
  if (!drawings.length) return "the new element is not in the region";
  // All of them are new in a loop. Of several references to one column, only one is.
  const faults = [drawings, ...drawings.map((one) => [one])].map((added) => faultOf(added, region));
  return faults.includes("") ? "" : faults[0];
}

function faultOf(drawings, region) {
  const marks = landmarks(region, drawings);
  const texts = (all) => all.map((own) => own.text).join("|");
  if (texts(marks) !== texts(before.marks)) return `the texts were ${texts(before.marks)}, and are ${texts(marks)}`;
  const lost = before.marks.find((own, index) => own.text && own.isVisible && !marks[index].isVisible);
  if (lost) return `"${lost.text}" can no longer be seen`;
  const faults = drawings.map((drawing) => misplacement(drawing, region, marks));
  return faults.includes("") ? "" : faults[0];
}

function misplacement(drawing, region, marks) {
  const { line, container } = before;
  const onPage = drawing.getBoundingClientRect();
  const box = relative(onPage, region);
  if (onPage.width > 0 && onPage.height > 0 && !isVisible(onPage, drawing.parentElement)) return "the new element is cut off";
  const isUpright = line.right - line.left < 1;
  const isBox = !isUpright && line.bottom - line.top >= 1;
  const [start, end, crossStart, crossEnd] = isUpright ? ["left", "right", "top", "bottom"] : ["top", "bottom", "left", "right"];
  const middle = (own) => (own[start] + own[end]) / 2;
  const reach = Math.max(onPage.width, onPage.height) + 16;
  if (box.right < container.left - reach || box.left > container.right + reach || box.bottom < container.top - reach || box.top > container.bottom + reach) {
    return "the new element is away from the box that was marked";
  }
  // Whatever the line passed by must be on the same side of the new element as it was of the line.
  const passed = before.marks.findIndex((own, index) => {
    const isAlong = own[crossStart] < line[crossEnd] - 1 && own[crossEnd] > line[crossStart] + 1;
    const isWithin = middle(own) > container[start] && middle(own) < container[end];
    const side = own[end] <= line[start] + 1 ? -1 : own[start] >= line[start] - 1 ? 1 : 0;
    // In a row that wraps, what does not fit goes on to the next line, and so still comes later.
    const nextLine = marks[index][crossStart] >= box[crossEnd] - 1 ? 1 : marks[index][crossEnd] <= box[crossStart] + 1 ? -1 : 0;
    const now = isUpright && nextLine && wraps(drawing.parentElement) ? nextLine : Math.sign(middle(marks[index]) - middle(box));
    return !isBox && own.isVisible && !own.floats && isAlong && isWithin && side !== 0 && side !== now;
  });
  return passed < 0 ? "" : `"${before.marks[passed].text}" is on the other side of the new element than of the line`;
}

const wraps = (element) => getComputedStyle(element).flexWrap !== "nowrap";
