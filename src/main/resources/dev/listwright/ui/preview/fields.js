// Reports what is typed into a form.
document.addEventListener("input", (event) => send(PageCommand.SET_FIELD, event.target.dataset.field + ":" + event.target.value));

// A field that has been typed in no longer follows its markup. The one with the caret is ahead of it.
function syncFields() {
  for (const field of document.querySelectorAll("[data-field]:not(:focus)")) field.value = field.defaultValue;
}
