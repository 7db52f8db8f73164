// The page around a mockup. The frame has no allow-scripts, so only this side runs.
const frame = document.createElement('iframe');
frame.setAttribute('sandbox', 'allow-same-origin');
frame.style.cssText = 'position:fixed;inset:0;width:100%;height:100%;border:0';
// Only now, since a frame takes its sandbox when it joins the page.
document.body.append(frame);
const outline = document.body.appendChild(document.createElement('div'));

function show(page) {
  outline.style.cssText = '';
  // Written in place: unlike a load, this cannot be overtaken by an earlier page, and the view stays where it was.
  const { scrollX, scrollY } = frame.contentWindow;
  frame.contentDocument.open();
  frame.contentDocument.write(page);
  frame.contentDocument.close();
  frame.contentWindow.scrollTo(scrollX, scrollY);
  // The formatter is a still, and shows where each animation ends.
  frame.contentDocument.getAnimations().filter(one => one.effect.getTiming().iterations !== Infinity).forEach(one => one.finish());
}

function outlineBox(box) {
  outline.style.cssText = !box ? '' : `position:fixed;left:${box.left}px;top:${box.top}px;width:${box.width}px;height:${box.height}px;`
    + 'outline:1px dashed #e3008c;outline-offset:1px;pointer-events:none';
}

// The nearest box that has a look of its own, or else the element itself. Null for the page.
function part(x, y) {
  const body = frame.contentDocument.body;
  const hit = frame.contentDocument.elementFromPoint(x, y);
  const start = hit?.closest('svg')?.parentElement ?? hit;
  for (let element = start; element && element !== body && body.contains(element); element = element.parentElement) {
    const style = frame.contentWindow.getComputedStyle(element);
    const painted = style.backgroundColor !== 'rgba(0, 0, 0, 0)' || style.backgroundImage !== 'none' || style.boxShadow !== 'none' || style.borderWidth !== '0px';
    if (element.matches('tr, li') || (painted && !element.matches('td, th') && element.textContent.trim())) {
      return element;
    }
  }
  return start !== body && body.contains(start) ? start : null;
}

function partAt(x, y) {
  const steps = [];
  for (let element = part(x, y); element && element !== frame.contentDocument.body; element = element.parentElement) {
    const like = [...element.parentElement.children].filter(other => other.localName === element.localName);
    steps.unshift(`${element.localName.replace(':', '|')}:nth-of-type(${like.indexOf(element) + 1})`);
  }
  return steps.length ? ['body', ...steps].join(' > ') : '';
}

function mark(selector) {
  const page = frame.contentDocument;
  const style = page.getElementById('lw-part') ?? page.head?.appendChild(Object.assign(page.createElement('style'), { id: 'lw-part' }));
  if (style) {
    style.textContent = selector && `${selector}{outline:2px solid #e3008c!important;outline-offset:-1px!important}`;
  }
}

function textAt(x, y, attribute) {
  const page = frame.contentDocument;
  const node = page?.caretRangeFromPoint(x, y)?.startContainer;
  outlineBox(page?.body && part(x, y)?.getBoundingClientRect());
  if (node?.nodeType !== Node.TEXT_NODE) {
    return '';
  }
  const index = [...node.parentNode.childNodes].filter(other => other.nodeType === Node.TEXT_NODE).indexOf(node);
  const source = (node.parentNode.getAttribute(attribute) ?? '').split(' ')[index] ?? '';
  const range = page.createRange();
  range.selectNodeContents(node);
  const box = range.getBoundingClientRect();
  if (!/^\d{1,9}:\d{1,9}$/.test(source) || x < box.left || x > box.right || y < box.top || y > box.bottom) {
    return '';
  }
  outlineBox(box);
  return source + ':' + node.data.trim().replace(/\s+/g, ' ');
}
