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
}

function textAt(x, y, attribute) {
  const page = frame.contentDocument;
  const node = page?.caretRangeFromPoint(x, y)?.startContainer;
  outline.style.cssText = '';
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
  outline.style.cssText = `position:fixed;left:${box.left}px;top:${box.top}px;width:${box.width}px;height:${box.height}px;`
    + 'outline:1px dashed #e3008c;outline-offset:1px;pointer-events:none';
  return source + ':' + node.data.trim().replace(/\s+/g, ' ');
}
