"use strict";

// data-confirm on a form or button asks first; data-autosubmit on a control sends its form.
document.addEventListener("submit", (event) => {
  const question = event.submitter?.dataset.confirm ?? event.target.dataset.confirm;
  if (question && !window.confirm(question)) event.preventDefault();
});

document.addEventListener("change", (event) => {
  if (event.target.matches("[data-autosubmit]")) event.target.form.requestSubmit();
});

document.addEventListener("click", (event) => {
  const button = event.target.closest("[data-copy]");
  if (button) {
    const field = document.getElementById(button.dataset.copy);
    field.select();
    navigator.clipboard?.writeText(field.value).then(() => (button.textContent = "Copied"));
  }
  for (const menu of document.querySelectorAll("details.menu[open]")) {
    if (!menu.contains(event.target)) menu.open = false;
  }
});

document.addEventListener("keydown", (event) => {
  const menu = document.querySelector("details.menu[open]");
  if (event.key === "Escape" && menu) {
    menu.open = false;
    menu.querySelector("summary").focus();
  }
});

// A background request that fails says so, unless its element has data-own-errors.
document.addEventListener("htmx:afterRequest", ({ detail }) => {
  const notice = document.getElementById("request-failed");
  notice.hidden = Boolean(detail.successful || detail.elt.closest("[data-own-errors]"));
  if (notice.hidden) return;
  const explained = detail.xhr.getResponseHeader("Content-Type")?.startsWith("text/plain");
  notice.textContent = explained ? detail.xhr.responseText : "The server cannot be reached.";
});

// A table that scrolls sideways must be reachable by keyboard.
document.addEventListener("htmx:load", () => {
  for (const frame of document.querySelectorAll(".scroll")) frame.tabIndex = 0;
});
