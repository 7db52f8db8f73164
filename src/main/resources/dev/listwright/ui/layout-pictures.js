// Shows the first row or card of several pages, each scaled to fit a box. A shadow root keeps each page's rules to itself.
const sharedRules = document.querySelector("style").textContent.replace(/@font-face\s*{[^}]*}/g, "");

window.showPicture = function (index, html, css, width, height, left, top, boxWidth, boxHeight) {
  document.getElementById("used").textContent = css;
  document.getElementById(`picture${index}`)?.remove();
  const host = document.body.appendChild(document.createElement("div"));
  host.id = `picture${index}`;
  const shadow = host.attachShadow({ mode: "open" });
  shadow.innerHTML = html;
  const drawing = shadow.querySelector(".lw-card-formatted, .lw-row-formatted");
  if (!drawing) return host.remove();
  const rules = document.createElement("style");
  rules.textContent = sharedRules + css.replaceAll("html body ", ":host ");
  shadow.replaceChildren(rules, ...shadow.querySelectorAll(".lw-defs"), drawing);
  if (height) drawing.style.height = `${height}px`;
  host.style.cssText = `position:absolute;display:flow-root;width:${width}px;transform-origin:0 0`;
  const scale = Math.min(1, boxWidth / width, boxHeight / host.offsetHeight);
  host.style.left = `${Math.round(left + (boxWidth - width * scale) / 2)}px`;
  host.style.top = `${Math.round(top + (boxHeight - host.offsetHeight * scale) / 2)}px`;
  host.style.transform = `scale(${scale})`;
};
