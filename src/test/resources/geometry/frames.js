// Puts the boxes of each frame's page in its place.
addEventListener("load", async () => {
  for (const frame of document.querySelectorAll("iframe")) {
    void frame.contentDocument.body.offsetHeight;
    await frame.contentDocument.fonts.ready;
    frame.replaceWith(Object.assign(document.createElement("pre"), { textContent: allBoxes(frame.contentDocument) }));
  }
});
